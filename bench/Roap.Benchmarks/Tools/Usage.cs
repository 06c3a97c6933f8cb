using System.Text.Json;

namespace Roap.Benchmarks;

/// <summary>What a program takes: its median time from hyperfine, and its peak resident memory from GNU time.</summary>
internal sealed record Usage(double Seconds, double Bytes)
{
    /// <summary>The yardstick for OpenStreetMap: reading a file, and writing it as text to nowhere.</summary>
    public static string[] Osmium(string file) =>
        ["osmium", "cat", "-F", "pbf", "-f", "opl", "-O", "-o", "/dev/null", file];

    public static Usage Of(int runs, params string[] command)
    {
        using var scratch = new Scratch();
        string log = scratch.NewPath();
        Scratch.Output(["/usr/bin/time", "-f", "%M", "-o", log, .. command]);
        double bytes = 1024 * double.Parse(File.ReadAllText(log), null);
        Scratch.Output(
            "hyperfine",
            "--shell=none",
            "--style=none",
            $"--runs={runs}",
            $"--export-json={log}",
            string.Join(' ', command)
        );
        using var json = JsonDocument.Parse(File.ReadAllText(log));
        return new(json.RootElement.GetProperty("results")[0].GetProperty("median").GetDouble(), bytes);
    }
}
