using System.CommandLine;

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

    protected InputFlags Input { get; } = new();

    public abstract void Run(ParseResult call, Shell shell);

    /// <summary>Adds the command's own flags, and then those for reading.</summary>
    protected void AddTopics(params Topic[] topics)
    {
        Topics = [.. topics, new("Reading the file", Input.All)];
        foreach (Option flag in Topics.SelectMany(topic => topic.Flags))
            Add(flag);
    }
}

/// <summary>Flags that belong together, the common ones first.</summary>
internal sealed record Topic(string Title, Option[] Flags);
