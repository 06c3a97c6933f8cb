using System.CommandLine;
using System.Text.Json;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

internal sealed class InfoCommand : RoapCommand
{
    private readonly Option<ReportFormat?> format = Flag.Choice(
        "--format",
        "What goes to standard output. By default text.",
        ("text", ReportFormat.Text),
        ("json", ReportFormat.Json)
    );

    public InfoCommand()
        : base("info", "Lists the routes in a file, and how it was read.") => AddFlags(format);

    public override void Run(ParseResult call, Shell shell)
    {
        FileSummary summary = Input.Inspect(call, shell);
        shell.EndProgress();
        shell.Warn(summary.Warnings);
        if (call.GetValue(format) == ReportFormat.Json)
            WriteJson(summary, shell.Output);
        else
            WriteText(summary, shell);
    }

    private static void WriteText(FileSummary summary, Shell shell)
    {
        using StreamWriter text = Utf8Text.Open(shell.Output);
        text.WriteLine($"format: {summary.Format}");
        foreach ((string key, string value) in summary.Details)
            text.WriteLine(Terminal.Printable($"{key}: {value}"));
        text.WriteLine();

        string? Heading(string heading, Func<RouteSummary, object?> cell) =>
            summary.Routes.Any(route => cell(route) is not null) ? heading : null;
        TextTable.Write(
            text,
            [">Route", Heading("Name", route => route.Name), Heading("Id", route => route.Id), ">Stops", ">Length", ""],
            summary.Routes.Select(route =>
                new[]
                {
                    $"{route.Number}",
                    route.Name ?? "",
                    route.Id ?? "",
                    $"{route.Stops}",
                    $"{route.Length:G6} {route.Unit}".Trim(),
                    route.Problem ?? (route.IsTree ? "a tree" : ""),
                }
            ),
            shell.Interrupted
        );
    }

    private static void WriteJson(FileSummary summary, Stream stream)
    {
        using var json = new Utf8JsonWriter(stream, JsonReport.Options(indented: true));
        json.WriteStartObject();
        json.WriteNumber("schema", JsonReport.Schema);
        json.WriteString("format", summary.Format);
        json.WriteStartObject("details");
        foreach ((string key, string value) in summary.Details)
            json.WriteString(key, value);
        json.WriteEndObject();
        json.WriteStartArray("routes");
        foreach (RouteSummary route in summary.Routes)
        {
            json.WriteStartObject();
            json.WriteNumber("number", route.Number);
            json.WriteString("name", route.Name);
            json.WriteString("id", route.Id);
            json.WriteNumber("stops", route.Stops);
            json.WriteNumberOrNull("length", route.Length);
            json.WriteString("unit", route.Unit);
            json.WriteBoolean("tree", route.IsTree);
            json.WriteString("problem", route.Problem);
            json.WriteEndObject();
        }

        json.WriteEndArray();
        JsonReport.WriteWarnings(json, summary.Warnings);
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    }
}
