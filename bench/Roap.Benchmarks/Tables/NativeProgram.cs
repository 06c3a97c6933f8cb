using System.Text.Json;

namespace Roap.Benchmarks;

/// <summary>The published program, timed as a whole by hyperfine, with its peak memory from GNU time.</summary>
internal static class NativeProgram
{
    private const string Roap = "artifacts/benchmarks/roap/roap",
        Empty = "artifacts/benchmarks/empty/Empty",
        Parser = "artifacts/benchmarks/parse";

    public static string Table()
    {
        using var scratch = new Scratch();
        List<string[]> rows = [];
        Usage Add(string work, Usage usage, Usage? against = null, string? what = null, double stops = 0)
        {
            rows.Add([
                work,
                Markdown.Time(usage.Seconds),
                against is null ? "" : $"{Markdown.Number(usage.Seconds / against.Seconds)} × {what}",
                $"{usage.Busy:F1}",
                $"{usage.Bytes / 1e6:N0} MB",
                stops > 0 ? $"{usage.Bytes / stops:F1}" : "",
            ]);
            return usage;
        }

        Usage Measure(int runs, params string[] command) => Usage.Of(command, runs, scratch.NewPath());

        const string Example = "examples/gulf-of-bothnia.csv";
        Usage empty = Add("Empty program", Measure(300, Empty, "solve", Example));
        Add("`solve`, 25 stops", Measure(300, Roap, "solve", Example), empty, "empty");

        (double[] x, double[] y) = Shapes.Points(Shape.Meander, 10_000_000);
        Usage Race(string digits, string file)
        {
            Usage parser = Add(
                $"C++ loop, 10M rows, {digits} ({new FileInfo(file).Length / 1e6:N0} MB)",
                Measure(9, Parser, file)
            );
            return Add("`solve`, the same file", Measure(9, Roap, "solve", file), parser, "C++", x.Length);
        }

        Race("17 digits", scratch.Csv("x,y", x, y, "R"));
        Usage planar = Race("3 decimals", scratch.Csv("x,y", x, y, "F3"));
        (double[] longitudes, double[] latitudes) = Shapes.Track(x, y);
        Add(
            "`solve`, 10M stops on WGS84",
            Measure(9, Roap, "solve", scratch.Csv("lat,lon", latitudes, longitudes, "F7")),
            planar,
            "planar",
            x.Length
        );
        (x, y) = Shapes.Points(Shape.Arc, 10_000_000);
        Race("an arc", scratch.Csv("x,y", x, y, "R"));
        (x, y) = Shapes.Points(Shape.Meander, 100_000_000);
        Add(
            "`solve`, 100M stops, 3 decimals",
            Measure(3, Roap, "solve", scratch.Csv("x,y", x, y, "F3")),
            planar,
            "10M",
            x.Length
        );

        (x, y) = Shapes.Points(Shape.Meander, 1_000_000);
        string route = scratch.Csv("x,y", x, y, "F3");
        var random = new Random(2);
        foreach (int millions in (int[])[1, 10])
        {
            double[] Stops() => [.. Enumerable.Range(0, millions * 1_000_000).Select(_ => 1.0 + random.Next(x.Length))];
            string pairs = scratch.Csv("from,to", Stops(), Stops(), "F0");
            Add(
                $"`query --pairs`, {millions}M pairs of 1M stops, as CSV",
                Measure(3, Roap, "query", route, "--pairs", pairs, "--format", "csv")
            );
        }

        return Markdown.Table(["Run", ">Time", ">Ratio", ">Cores busy", ">Peak memory", ">Bytes a stop"], rows);
    }

    private sealed record Usage(double Seconds, double Busy, double Bytes)
    {
        public static Usage Of(string[] command, int runs, string log)
        {
            Scratch.Output([
                "/bin/sh",
                "-c",
                "exec \"$@\" >/dev/null",
                "sh",
                "/usr/bin/time",
                "-f",
                "%M",
                "-o",
                log,
                .. command,
            ]);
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
            double Field(string name) => json.RootElement.GetProperty("results")[0].GetProperty(name).GetDouble();
            return new(Field("median"), (Field("user") + Field("system")) / Field("mean"), bytes);
        }
    }
}
