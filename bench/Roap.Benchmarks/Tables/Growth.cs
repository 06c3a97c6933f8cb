using System.Diagnostics;

namespace Roap.Benchmarks;

/// <summary>
/// How time and memory grow with a network. Each row runs in a process of its own, for its peak memory.
/// </summary>
internal static class Growth
{
    /// <summary>The argument that makes the program print one row, whose number follows.</summary>
    public const string RowFlag = "--growth-row";

    private static readonly (Func<int, bool, Layout> Make, int Stops, bool OnEarth)[] Inputs =
    [
        (Towns.Roads, 100_000, true),
        (Towns.Roads, 1_000_000, true),
        (Towns.Loop, 20_000, true),
        (Towns.Loop, 200_000, true),
        (Towns.Ring, 20_000, true),
        (Towns.Ring, 200_000, true),
        (Towns.Grid, 10_000, false),
        (Towns.Grid, 100_000, false),
        (Towns.Grid, 10_000, true),
        (Towns.Grid, 100_000, true),
    ];

    public static string Table() =>
        Markdown.Table(
            ["Network", ">Stops", .. Question.OnRoads.Select(each => each.Heading), ">Peak memory", ">Bytes a stop"],
            Enumerable
                .Range(0, Inputs.Length)
                .Select(row => Scratch.Output(Environment.ProcessPath!, RowFlag, $"{row}").Split('\t'))
        );

    public static string Row(int row)
    {
        long atStart = PeakBytes();
        (Func<int, bool, Layout> make, int stops, bool onEarth) = Inputs[row];
        Layout layout = make(stops, onEarth);
        var options = new SearchOptions { PreferCheapest = true, TimeLimit = Markdown.Patience };
        string Time(Question question)
        {
            (double seconds, Solution best) = Timing.Of(layout.Build, network =>
                network.BestLink(question.For(layout.Space), options)
            );
            return Markdown.Time<Solution[]>((seconds, [best]));
        }

        string[] times = [.. Question.OnRoads.Select(Time)];
        double bytes = PeakBytes() - atStart;
        string perStop = stops >= 100_000 ? $"{bytes / layout.Space.Count:N0}" : "";
        return string.Join('\t', [layout.Name, $"{layout.Space.Count:N0}", .. times, $"{bytes / 1e6:N0} MB", perStop]);
    }

    private static long PeakBytes()
    {
        using var process = Process.GetCurrentProcess();
        return process.PeakWorkingSet64;
    }
}
