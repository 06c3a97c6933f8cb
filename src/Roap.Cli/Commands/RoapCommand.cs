using System.CommandLine;
using Roap.Reports;

namespace Roap.Cli;

/// <summary>A command that reads one file.</summary>
internal abstract class RoapCommand : Command
{
    protected RoapCommand(string name, string description)
        : base(name, description)
    {
        Add(Input.File);

        // The parser wants an action on every command. CommandLine calls Run itself, with the shell.
        SetAction(_ => 0);
    }

    /// <summary>The flags, as the help lists them.</summary>
    public IReadOnlyList<Topic> Topics { get; private set; } = [];

    public Option<ReportFormat?> Messages { get; } =
        Flag.Choice(
            "--messages",
            "How warnings, errors and progress go to standard error. With json, each is one line, with its mends.",
            ("text", ReportFormat.Text),
            ("json", ReportFormat.Json)
        );

    protected InputFlags Input { get; } = new();

    public abstract void Run(ParseResult call, Shell shell);

    /// <summary>Adds the command's own flags, and then those for reading.</summary>
    protected void AddTopics(params Topic[] topics)
    {
        Topics = [.. topics, new("Reading the file", [.. Input.All]), new("For programs", [Messages])];
        foreach (Option flag in Topics.SelectMany(topic => topic.Flags))
            Add(flag);
    }
}

/// <summary>Flags that belong together, the common ones first.</summary>
internal sealed record Topic(string Title, Option[] Flags);
