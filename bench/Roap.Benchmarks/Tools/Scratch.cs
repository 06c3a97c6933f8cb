using System.Diagnostics;

namespace Roap.Benchmarks;

/// <summary>A temporary folder of input files, and the running of programs on them.</summary>
internal sealed class Scratch : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("roap-bench-");
    private int files;

    /// <summary>Runs a program, which must succeed, and gives what it printed.</summary>
    public static string Output(params string[] command)
    {
        using Process process = Process.Start(
            new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true }
        )!;
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? output
            : throw new InvalidOperationException($"{string.Join(' ', command)} failed.");
    }

    /// <summary>Runs one of bench/peers, which prints its answer and the seconds that it took.</summary>
    public static (double Answer, double Seconds) Figures(params string[] command)
    {
        double[] figures = Array.ConvertAll(Output(command).Split(' '), double.Parse);
        return (figures[0], figures[1]);
    }

    public string Text(IEnumerable<string> lines)
    {
        string path = NewPath();
        File.WriteAllLines(path, lines);
        return path;
    }

    public string NewPath() => Path.Join(folder.FullName, $"{files++}.csv");

    public string Csv(string header, double[] first, double[] second, string format)
    {
        string path = NewPath();
        using var stream = File.Create(path);
        using var text = new StreamWriter(stream, bufferSize: 1 << 16) { NewLine = "\n" };
        text.WriteLine(header);
        for (int row = 0; row < first.Length; row++)
            text.WriteLine($"{first[row].ToString(format, null)},{second[row].ToString(format, null)}");

        // Left to the system, the writing would go on during the timing.
        text.Flush();
        stream.Flush(flushToDisk: true);
        return path;
    }

    public void Dispose() => folder.Delete(recursive: true);
}
