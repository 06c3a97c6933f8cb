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

    protected InputFlags Input { get; } = new();

    public abstract void Run(ParseResult call, Shell shell);

    /// <summary>Adds the command's own flags, and then those for reading.</summary>
    protected void AddFlags(params Option[] flags)
    {
        foreach (Option flag in flags.Concat(Input.All))
            Add(flag);
    }
}
