using System.Collections.Concurrent;
using System.Globalization;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Roap.Reports.Tests;

/// <summary>
/// A mock of a street map on this machine. Its tiles are white, but for a small red dot at one place.
/// </summary>
internal sealed class TileServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly Point mark;

    public TileServer(double longitude, double latitude)
    {
        mark = new((longitude + 180) / 360, 0.5 - Math.Log(double.TanPi(0.25 + latitude / 360)) / Math.Tau);
        listener.Start();
        _ = Listen();
    }

    public string Address => $"http://{listener.LocalEndpoint}/";

    public ConcurrentBag<string> Requests { get; } = [];

    public void Dispose() => listener.Dispose();

    private async Task Listen()
    {
        while (true)
            _ = Answer(await listener.AcceptTcpClientAsync());
    }

    private async Task Answer(TcpClient client)
    {
        using StreamReader reader = new(client.GetStream());
        string path = (await reader.ReadLineAsync()).Split(' ')[1];
        while (await reader.ReadLineAsync() is { Length: > 0 }) { }

        Requests.Add(path);
        int[] tile = [.. path.Split('/', '.')[1..4].Select(part => int.Parse(part, CultureInfo.InvariantCulture))];
        Point at = (mark * (1 << tile[0]) - new Point(tile[1], tile[2])) * 256;
        string reply = FormattableString.Invariant(
            $"""
            HTTP/1.1 200 OK
            Content-Type: image/svg+xml
            Connection: close

            <svg xmlns="http://www.w3.org/2000/svg" width="256" height="256">
            <rect width="256" height="256" fill="white"/><circle cx="{at.X}" cy="{at.Y}" r="3" fill="red"/></svg>
            """
        );
        await reader.BaseStream.WriteAsync(Encoding.ASCII.GetBytes(reply.ReplaceLineEndings("\r\n")));
    }
}
