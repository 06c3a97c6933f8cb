using System.CommandLine;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

/// <summary>The flags that say where the answer goes.</summary>
internal sealed class OutputFlags
{
    private readonly Option<ReportFormat?> format = Flag.Choice(
        "--format",
        "What goes to standard output. By default text.",
        ("text", ReportFormat.Text),
        ("json", ReportFormat.Json),
        ("csv", ReportFormat.Csv),
        ("geojson", ReportFormat.GeoJson)
    );

    private readonly Option<string[]> files = Flag.Repeated(
        "--output",
        "PATH",
        "Also writes a .json, .csv, .geojson, .svg or .html file. It may be repeated.",
        "-o"
    );

    /// <summary>Only the commands that give one answer add it.</summary>
    public Option<bool> Trips { get; } = Flag.Switch("--trips", "Lists each stop's trip before and after.");

    public Option<string?> Title { get; } = Flag.Text("--title", "TEXT", "The title of the figure and the page.");

    public Option<string[]> Background { get; } =
        Flag.Repeated("--background", Flag.File, "Your own layer, to draw beneath the network. It may be repeated.");

    public Option[] All => [files, format, Title, Background];

    /// <summary>Whether the answer goes anywhere in one of the formats.</summary>
    public bool Includes(ParseResult call, params ReportFormat[] formats) =>
        Array.Exists(formats, each =>
            each == Format(call) || Array.Exists(Paths(call), path => ReportFile.FormatOf(path) == each)
        );

    /// <summary>Refuses, before the long work, a path that cannot be written or that is one of the inputs.</summary>
    public void Check(ParseResult call, string file)
    {
        // A side file's path may end in the name of a layer.
        string[] names = [file, .. call.InputFiles().Select(input => input.Path)];
        string[] inputs = [.. names.Select(name => SideInput.Split(name).File)];
        foreach (string path in Paths(call))
        {
            try
            {
                ReportFile.Check(path);
            }
            catch (Exception error) when (error is ArgumentException or IOException)
            {
                throw new UsageException($"{error.Message}");
            }

            UsageException.ThrowIf(
                Array.Exists(inputs, input =>
                    input.Length > 0 && RealPath.AreSame(input == InputFlags.StandardInput ? "/dev/stdin" : input, path)
                ),
                $"-o {path} would overwrite the input. Choose another name."
            );
        }
    }

    public void Deliver(ParseResult call, Shell shell, Report report)
    {
        shell.Answered?.Invoke(report);
        Deliver(call, shell, report.Diagnostics, report.Save, report.Write);
        shell.Warn(report.AllDiagnostics.Skip(report.Diagnostics.Count));
    }

    /// <summary>The files come first, so that standard output stays empty if one fails.</summary>
    public void Deliver(
        ParseResult call,
        Shell shell,
        IEnumerable<Diagnostic> warnings,
        Action<string, CancellationToken> save,
        Action<Stream, ReportFormat, CancellationToken> write
    )
    {
        shell.Warn(warnings);
        shell.Begin("Writing");
        foreach (string path in Paths(call))
            save(path, shell.Interrupted);
        if (shell.OutputIsTerminal)
            shell.EndProgress();
        try
        {
            write(shell.Output, Format(call), shell.Interrupted);
        }
        catch (IOException error)
        {
            throw new IOException($"Cannot write to standard output: {error.Message}. Send it elsewhere.", error);
        }
    }

    private ReportFormat Format(ParseResult call) => call.GetValue(format) ?? ReportFormat.Text;

    private string[] Paths(ParseResult call) => call.GetValue(files) ?? [];
}
