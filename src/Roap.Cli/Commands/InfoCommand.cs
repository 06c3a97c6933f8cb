using System.CommandLine;
using System.Text.Json;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

internal sealed class InfoCommand : RoapCommand
{
    private const int ShortList = 20;

    private readonly Option<ReportFormat?> format = Flag.Choice(
        "--format",
        "What goes to standard output. By default text.",
        ("text", ReportFormat.Text),
        ("json", ReportFormat.Json)
    );

    public InfoCommand()
        : base("info", "Lists the routes or the network in a file, and how it was read.") =>
        AddTopics(new Topic("Output", [format]));

    public override void Run(ParseResult call, Shell shell)
    {
        ReadOptions options = InputFlags.Options(call, shell) with { AllowUnplaced = true };
        FileSummary summary = Input.Inspect(call, shell, options);
        shell.EndProgress();
        shell.Warn(summary.Diagnostics);
        if (call.GetValue(format) == ReportFormat.Json)
            WriteJson(summary, shell.Output);
        else
            WriteText(summary, shell);
    }

    private static void WriteText(FileSummary summary, Shell shell)
    {
        using StreamWriter text = Utf8Text.Open(shell.Output);
        IReadOnlyList<RouteSummary> routes = summary.Routes;
        string all = $"{Settings.Route.To("all")}";
        string? whole = summary.Details.FirstOrDefault(detail => detail.Key == all).Value;
        bool isNetwork = whole is not null && routes.Count > ShortList;
        if (isNetwork)
            text.WriteLine($"The {routes.Count:N0} routes of this file form {whole}. Give {all} to use it.\n");
        text.WriteLine($"format: {summary.Format}");
        foreach ((string key, string value) in summary.Details)
            text.WriteLine(Terminal.Printable($"{key}: {value}"));
        if (summary.Tags.Count > 0)
        {
            IEnumerable<TagCount> common = summary
                .Tags.Where(tag => tag.Key == "amenity")
                .Concat(summary.Tags)
                .Distinct();
            string list = string.Join(", ", common.Take(ShortList).Select(tag => $"{tag} ({tag.Count:N0})"));
            string more =
                summary.Tags.Count > ShortList ? $", and {summary.Tags.Count - ShortList:N0} more in the JSON" : "";
            text.WriteLine(Terminal.Printable($"tags: {list}{more}"));
        }

        text.WriteLine();

        int shown = isNetwork && shell.OutputIsTerminal ? ShortList : routes.Count;
        TextTable table = new TextTable(shown).Right("Route", row => $"{routes[row].Number}");
        if (routes.Any(route => route.Name is not null))
            table.Left("Name", row => routes[row].Name ?? "");
        if (routes.Any(route => route.Id is not null))
            table.Left("Id", row => routes[row].Id ?? "");
        table
            .Right("Stops", row => $"{routes[row].Stops}")
            .Right("Length", row => $"{routes[row].Length:G6} {routes[row].Unit}".Trim())
            .Left("", row => routes[row].Problem ?? Kind(routes[row]))
            .Write(text, shell.Interrupted);
        if (shown < routes.Count)
            text.WriteLine($"And {routes.Count - shown:N0} more. Send the output to a file or a pipe for them all.");
    }

    private static string Kind(RouteSummary route) =>
        route.HasCycles ? "a network with cycles"
        : route.IsTree ? "a tree"
        : "";

    private static void WriteJson(FileSummary summary, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, JsonFields.Options(indented: true));
        json.WriteStartObject();
        json.WriteNumber("schema", JsonQuestion.Schema);
        json.WriteString("format", summary.Format);
        json.WriteString("crs", summary.CoordinateSystem);
        json.WriteStartObject("details");
        foreach ((string key, string value) in summary.Details)
            json.WriteString(key, value);
        json.WriteEndObject();
        json.WriteObjects("routes", summary.Routes, route =>
        {
            json.WriteNumber("number", route.Number);
            json.WriteString("name", route.Name);
            json.WriteString("id", route.Id);
            json.WriteNumber("stops", route.Stops);
            json.WriteNumberOrNull("length", route.Length);
            json.WriteString("unit", route.Unit);
            json.WriteBoolean("tree", route.IsTree);
            json.WriteBoolean("cycles", route.HasCycles);
            json.WriteString("problem", route.Problem);
            json.WriteString("problemCode", route.Diagnostic?.Code);
        });
        json.WriteObjects("tags", summary.Tags, tag =>
        {
            json.WriteString("key", tag.Key);
            json.WriteString("value", tag.Value);
            json.WriteNumber("count", tag.Count);
        });
        json.WriteWarnings(summary.Diagnostics);
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    }
}
