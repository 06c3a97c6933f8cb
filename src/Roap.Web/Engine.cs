using System.Runtime.InteropServices.JavaScript;
using System.Text;
using System.Text.Json.Nodes;
using Roap.Cli;
using Roap.IO;
using Roap.Reports;

namespace Roap.Web;

/// <summary>
/// What the app's worker calls. It runs the command line itself, so the app's answers and refusals are those of the
/// command that it shows.
/// </summary>
internal static partial class Engine
{
    /// <summary>
    /// Up to so many stops, the charts of other links take too little time to be worth a second step.
    /// </summary>
    private const int MaxStopsChartedAtOnce = 60;

    private static readonly KeptNetwork Kept = new();

    private static Report? last;

    private static Report Last => last ?? throw new InvalidOperationException("There is no answer yet.");

    /// <summary>Whether the last answer has charts of other links that are left out until they are asked for.</summary>
    private static bool HasSlowCharts =>
        last?.Dataset.Network.Count > MaxStopsChartedAtOnce && ChartLinks.AreOffered(last.Solution);

    /// <summary>The commands and their flags, as JSON.</summary>
    [JSExport]
    public static string Flags() => DescribeOption.Json(CommandLine.Root());

    /// <summary>Writes a file, or with no content deletes it.</summary>
    [JSExport]
    public static void Store(string name, byte[]? content)
    {
        Kept.Forget(name);
        File.Delete(Path.GetFileName(name));
        if (content is not null)
            File.WriteAllBytes(Path.GetFileName(name), content);
    }

    /// <summary>
    /// Runs a command, and gives its status, its output and its lines of messages, as JSON. With them come the unit and
    /// the tags of its network, which a refused question has too, and the longest link that an answer allowed.
    /// </summary>
    [JSExport]
    public static string Run(string[] args)
    {
        using MemoryStream output = new(),
            errors = new();
        using Shell shell = new(() => Stream.Null, output, errors, CancellationToken.None)
        {
            Watcher = StageProgress.Begin,
            ReadNetwork = Kept.Read,
            Answered = report => last = report,
        };
        shell.SpeakJson();
        int status = CommandLine.Run(args, shell);
        IReadOnlyList<TagCount> tags = Kept.Current is { } dataset ? new SideFiles(new(dataset)).Tags : [];
        return new JsonObject
        {
            ["status"] = status,
            ["output"] = Encoding.UTF8.GetString(output.ToArray()),
            ["errors"] = Encoding.UTF8.GetString(errors.ToArray()),
            ["unit"] = Kept.Current?.Unit,
            ["tags"] = new JsonArray([
                .. from tag in tags
                select new JsonObject { ["key"] = tag.Key, ["value"] = tag.Value, ["count"] = tag.Count },
            ]),
            ["maxLink"] = last?.LinkLimit,
            ["meshStops"] = (Kept.Current?.Network as Graph)?.Count,
            ["hasSlowCharts"] = HasSlowCharts,
        }.ToJsonString();
    }

    /// <summary>The page of the last answer.</summary>
    [JSExport]
    public static string Page(bool withSlowCharts)
    {
        StageProgress.Begin("Drawing");
        using MemoryStream page = new();
        HtmlWriter.Write(Last, withSlowCharts || !HasSlowCharts, page, CancellationToken.None);
        return Encoding.UTF8.GetString(page.ToArray());
    }

    /// <summary>The last answer as the file that <c>-o</c> would write.</summary>
    [JSExport]
    public static byte[] Export(string extension)
    {
        StageProgress.Begin("Writing");
        string path = Path.Join(Path.GetTempPath(), $"answer.{extension}");
        Last.Save(path);
        byte[] content = File.ReadAllBytes(path);
        File.Delete(path);
        return content;
    }
}
