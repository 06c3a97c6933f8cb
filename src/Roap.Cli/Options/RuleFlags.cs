using System.CommandLine;
using Roap.IO;

namespace Roap.Cli;

/// <summary>The flags that say which links may be built, and how long they are.</summary>
internal sealed class RuleFlags
{
    private readonly Option<string[]> avoid = Flag.Repeated(
        "--avoid",
        Flag.File,
        "Areas or lines that a link may not touch. It may be repeated."
    );

    private readonly Option<double?> factor = Flag.Number(
        "--link-factor",
        "F",
        "A link's length is F times the straight line, for a detour or a speed. By default 1."
    );

    private readonly Option<double?> extra = Flag.Length(
        "--link-extra",
        "What is added to that length, such as a boarding time."
    );

    public Option<string?> Candidates { get; } =
        Flag.Text("--candidates", Flag.File, "Only these links: rows of from,to[,length][,cost], or drawn lines.");

    public Option[] All => [avoid, Candidates, factor, extra];

    /// <summary>Whether links get a length that needs no coordinates.</summary>
    public bool NeedsNoPlaces(ParseResult call) => call.GetValue(factor) == 0 || call.GetValue(Candidates) is not null;

    /// <summary>Whether links get another length than the straight line.</summary>
    public bool SetsLengths(ParseResult call) => call.FirstGiven(factor, extra, Candidates) is not null;

    public Buildable Resolve(ParseResult call, Space space, SideFiles files)
    {
        Shape[] shapes = [.. (call.GetValue(avoid) ?? []).SelectMany(files.Barriers)];
        Barriers? barriers = shapes.Length == 0 ? null : new Barriers(space, shapes);
        var rules = new LinkRules
        {
            Factor = call.GetValue(factor) ?? 1,
            Extra = call.GetValue(extra) ?? 0,
            Barrier = barriers,
        };
        if (call.GetValue(Candidates) is not { } path)
            return new(rules, shapes);

        // The list holds only what the barriers allow: a drawn line may go round a lake that the straight one crosses.
        CandidateList list = files.Candidates(path, rules);
        return new(rules with { Candidates = list.Links, Barrier = null }, shapes)
        {
            Columns = list.Columns,
            Cells = list.Cells,
        };
    }
}

/// <summary>The rules for links, with what the reports show of them.</summary>
internal sealed record Buildable(LinkRules Rules, IReadOnlyList<Shape> Barriers)
{
    /// <summary>The headers of the user's own columns for the candidates.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    public IReadOnlyList<IReadOnlyList<string>> Cells { get; init; } = [];
}
