using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

/// <summary>All that a call's files and flags say, once they are read.</summary>
internal sealed record Question(
    Dataset Dataset,
    StopFinder Stops,
    SideFiles Files,
    Objective Objective,
    Buildable Buildable,
    IReadOnlyList<Shape> Background
)
{
    public Network Network => Dataset.Network;

    public LinkRules Rules => Buildable.Rules;

    /// <summary>Is cancelled when the time for the whole run is up.</summary>
    public CancellationTokenSource Clock { get; } = new();

    /// <summary>What the command itself has to warn of.</summary>
    public List<Diagnostic> OwnWarnings { get; } = [];

    public Diagnostic[] Warnings =>
        [.. Dataset.Diagnostics, .. Files.Diagnostics, .. Stops.Diagnostics, .. OwnWarnings];

    public void Warn(string code, Message message) => OwnWarnings.Add(new(code, message));

    /// <summary>A link's two stops, as the answers call them.</summary>
    public string EndsOf(Link link) => new PlaceNames(Dataset).Stops([link.From, link.To]);
}

/// <summary>What a command found.</summary>
internal sealed record Answer(Solution Solution, SearchOptions Options)
{
    public IReadOnlyList<Solution>? Steps { get; init; }

    public bool AllSteps { get; init; }

    public int? MostLinks { get; init; }

    public double? Budget { get; init; }

    public IReadOnlyList<Solution>? Alternatives { get; init; }

    public bool SeeksBargain { get; init; }

    public IReadOnlyList<PaperCandidate>? Configurations { get; init; }
}
