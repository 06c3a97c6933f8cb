using System.Text.Json;

namespace Roap.Benchmarks;

/// <summary>What a program takes: its median time from hyperfine, and its peak resident memory from GNU time.</summary>
internal sealed record Usage(double Seconds, double Bytes)
{
    public static Usage Of(int runs, params string[] command)
    {
        using var scratch = new Scratch();
        string log = scratch.NewPath();
        Scratch.Output(["/usr/bin/time", "-f", "%M", "-o", log, .. command]);
        return new(Median(runs, command), 1024 * double.Parse(File.ReadAllText(log), null));
    }

    /// <summary>The yardstick for OpenStreetMap: reading a file, and writing it as text to nowhere.</summary>
    public static Usage OfOsmium(int runs, string file) =>
        Of(runs, "osmium", "cat", "-F", "pbf", "-f", "opl", "-O", "-o", "/dev/null", file);

    /// <summary>The seconds of a command that is meant to fail.</summary>
    public static double OfRefusal(int runs, params string[] command) => Median(runs, command, "--ignore-failure");

    private static double Median(int runs, string[] command, params string[] flags)
    {
        using var scratch = new Scratch();
        string log = scratch.NewPath();
        string[] timing = ["--shell=none", "--style=none", $"--runs={runs}", $"--export-json={log}"];
        Scratch.Output(["hyperfine", .. timing, .. flags, string.Join(' ', command)]);
        using var json = JsonDocument.Parse(File.ReadAllText(log));
        return json.RootElement.GetProperty("results")[0].GetProperty("median").GetDouble();
    }
}
