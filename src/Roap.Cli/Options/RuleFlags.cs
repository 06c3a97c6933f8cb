using System.CommandLine;
using Roap.IO;

namespace Roap.Cli;

/// <summary>The flags that say which links may be built, and how long they are.</summary>
internal sealed class RuleFlags
{
    private static readonly Dictionary<string, Allowed> Allowances = new(StringComparer.OrdinalIgnoreCase)
    {
        ["buildings"] = Allowed.Buildings,
        ["crossings"] = Allowed.Crossings,
        ["any-end"] = Allowed.AnyEnd,
    };

    private readonly Option<string[]> avoid = Flag.Repeated(
        "--avoid",
        Flag.File,
        "Areas or lines that a link may not touch, or a tag such as waterway=river. It may be repeated."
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

    private readonly Option<double?> linkSpeed = Flag.Number(
        "--link-speed",
        "KMH",
        "With --travel: the speed on a link. By default 5, 15 or 30."
    );

    private readonly Option<double?> minDetour = Flag.Number(
        "--min-detour",
        "F",
        "The way between a link's ends must now be at least F times the straight line. With --travel, 1.5."
    );

    private readonly Option<bool> noCrossing = Flag.Switch(
        "--no-crossing",
        "A link may not cross a leg on the ground. With --travel, this is the default."
    );

    private readonly Option<string[]> elevation = Flag.Repeated(
        "--elevation",
        Flag.File,
        "Heights, as an SRTM .hgt tile or a GeoTIFF, to bar steep links. It may be repeated."
    );

    private readonly Option<double?> maxGrade = Flag.Number(
        "--max-grade",
        "PERCENT",
        "With --elevation: the steepest link. By default 30 for walking, else 10."
    );

    private readonly Option<string[]> allow = Flag.Repeated(
        "--allow",
        string.Join('|', Allowances.Keys),
        "Lifts a default of --travel: a link may then touch buildings, cross legs, or end in a tunnel, on a bridge or "
            + "on a motorway. It may be repeated."
    );

    public Option<string?> Candidates { get; } =
        Flag.Text("--candidates", Flag.File, "Only these links: rows of from,to[,length][,cost], or drawn lines.");

    public Option[] All =>
        [avoid, minDetour, noCrossing, elevation, maxGrade, allow, Candidates, factor, extra, linkSpeed];

    /// <summary>Whether links get a length that needs no coordinates.</summary>
    public bool NeedsNoPlaces(ParseResult call) => call.GetValue(factor) == 0 || call.GetValue(Candidates) is not null;

    /// <summary>Whether links get another length than the straight line.</summary>
    public bool SetsLengths(ParseResult call) => call.FirstGiven(factor, extra, Candidates) is not null;

    /// <summary>Refuses the flags that need a mode of travel. The library checks the others.</summary>
    public void Check(ParseResult call)
    {
        Lifted(call);
        call.Forbid(!call.Gives("--travel"), [linkSpeed, allow], flag =>
            $"{flag} goes with a mode of travel. Add {Settings.AnyTravel}, or leave it out."
        );
    }

    public Buildable Resolve(ParseResult call, Dataset dataset, SideFiles files)
    {
        Buildable given = FromFiles(call, dataset.Network.Space, files);
        SearchOptions options = new StreetRules
        {
            MinDetour = call.GetValue(minDetour),
            NoCrossing = call.GetValue(noCrossing),
            Heights = call.GetValue(elevation) is [_, ..] paths ? files.Heights(paths) : null,
            MaxGrade = call.GetValue(maxGrade),
            Allowed = Lifted(call),
            LinkSpeed = call.GetValue(linkSpeed),
        }.For(dataset, given.Rules);
        return given with { Rules = options.Rules, UsualMaxLink = options.MaxLink };
    }

    private Allowed Lifted(ParseResult call) =>
        (call.GetValue(allow) ?? []).Aggregate(Allowed.None, (all, word) =>
            Allowances.TryGetValue(word, out Allowed one)
                ? all | one
                : throw new UsageException(
                    $"{Settings.Allow.Pick("", Allowances.Keys)} cannot be \"{word}\". Use one of {allow.HelpName}."
                )
        );

    private Buildable FromFiles(ParseResult call, Space space, SideFiles files)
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
    /// <summary>The longest link where the call names none.</summary>
    public double UsualMaxLink { get; init; } = double.PositiveInfinity;

    /// <summary>The headers of the user's own columns for the candidates.</summary>
    public IReadOnlyList<string> Columns { get; init; } = [];

    public IReadOnlyList<IReadOnlyList<string>> Cells { get; init; } = [];
}
