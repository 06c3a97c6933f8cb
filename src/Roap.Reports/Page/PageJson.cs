using System.Text;
using System.Text.Json;

namespace Roap.Reports;

/// <summary>
/// Writes places and lines for the page, as whole numbers that are at most 100,000 across the drawing.
/// </summary>
internal sealed class PageJson(Utf8JsonWriter json, Box bounds)
{
    private const string Digits = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_";

    public Utf8JsonWriter Json => json;

    public Viewport World { get; } = Viewport.Fit(bounds, new(0, 0, 100_000, 100_000));

    public int[] Whole(Point point)
    {
        Point shown = World.Show(point);
        return [(int)Math.Round(shown.X), (int)Math.Round(shown.Y)];
    }

    /// <summary>Writes x and y of each point in one array.</summary>
    public void Points(string name, IEnumerable<Point> points) => json.WriteNumbers(name, points.SelectMany(Whole));

    /// <summary>
    /// Writes many lines as one string of numbers: each line's count of points, and then each point as a step from the
    /// last. A number is base-64 digits of five bits, the lowest first, with 32 added to all but the last; its lowest
    /// bit is the sign. <c>unpack</c> in the page's script reads them.
    /// </summary>
    public void Lines(string name, IEnumerable<IReadOnlyList<Point>> lines)
    {
        StringBuilder text = new();
        int[] last = [0, 0];
        foreach (IReadOnlyList<Point> line in lines)
        {
            Append(text, line.Count);
            for (int i = 0; i < line.Count; i++)
            {
                int[] next = Whole(line[i]);
                Append(text, next[0] - last[0]);
                Append(text, next[1] - last[1]);
                last = next;
            }
        }

        json.WriteString(name, text.ToString());
    }

    private static void Append(StringBuilder text, int number)
    {
        uint rest = (uint)((number << 1) ^ (number >> 31));
        for (; rest >= 32; rest >>= 5)
            text.Append(Digits[32 + (int)(rest & 31)]);
        text.Append(Digits[(int)rest]);
    }
}
