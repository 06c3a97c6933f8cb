using System.Collections.Concurrent;

namespace Roap.Reports;

/// <summary>An answer, ready to be written for people or programs. In every format, stops count from 1.</summary>
public sealed partial class Report
{
    private bool? hasPrices;

    /// <summary>A report on the best links, or on links that were evaluated.</summary>
    public Report(Dataset dataset, Solution solution)
        : this(dataset, solution, steps: null) { }

    /// <summary>A report on the steps of a trade-off.</summary>
    public Report(Dataset dataset, IReadOnlyList<Solution> tradeoff)
        : this(
            dataset,
            tradeoff is [.., var last]
                ? last
                : throw new ArgumentException("A trade-off has at least one step.", nameof(tradeoff)),
            tradeoff
        )
    { }

    internal Report(Dataset dataset, Solution solution, IReadOnlyList<Solution>? steps)
    {
        ArgumentNullException.ThrowIfNull(dataset);
        if (solution.Network != dataset.Network)
            throw new ArgumentException("The solution is for another network. Ask dataset.Network for it.");
        Dataset = dataset;
        Solution = solution;
        Steps = steps;
        Diagnostics = dataset.Diagnostics;
    }

    /// <summary>The options and the rules under which the answer was found.</summary>
    public SearchOptions? Options { get; init; }

    /// <summary>The longest link that was allowed, if there was a limit. By default, that of the options.</summary>
    public double? MaxLink
    {
        get => field ?? (Options is { MaxLink: < double.PositiveInfinity } ? Options.MaxLink : null);
        init;
    }

    /// <summary>How many links were allowed together, if that was asked.</summary>
    public int? MostLinks { get; init; }

    /// <summary>The most that all the links were allowed to cost, if there was a limit.</summary>
    public double? Budget { get; init; }

    /// <summary>The headers of the user's own columns for <see cref="LinkRules.Candidates"/>.</summary>
    public IReadOnlyList<string> CandidateColumns { get; init; } = [];

    /// <summary>For each of the rules' candidates, a cell for each of <see cref="CandidateColumns"/>.</summary>
    public IReadOnlyList<IReadOnlyList<string>> CandidateCells { get; init; } = [];

    /// <summary>What links had to avoid, for the maps to draw.</summary>
    public IReadOnlyList<Shape> Barriers { get; init; } = [];

    /// <summary>The user's own layer, for the maps to draw beneath the network.</summary>
    public IReadOnlyList<Shape> Background { get; init; } = [];

    /// <summary>The result of <c>TopLinks</c>: different links, best first, starting with the answer.</summary>
    public IReadOnlyList<Solution>? Alternatives { get; init; }

    /// <summary>A much cheaper link that buys most of the gain, for the text, the JSON and the maps to show.</summary>
    public Solution? Bargain { get; init; }

    /// <summary>Whether a <see cref="Bargain"/> is searched for, once a format would show it.</summary>
    internal bool SeeksBargain { get; init; }

    /// <summary>What to call the people, the destinations and the facilities.</summary>
    public Nouns Nouns { get; init; } = new();

    /// <summary>The title of the figure and the page, in place of the dataset's name.</summary>
    public string? Title { get; init; }

    /// <summary>The warnings to carry. By default, those of the dataset.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => [.. Diagnostics.Select(warning => warning.Text)];
        init => Diagnostics = Diagnostic.FromTexts(value, Diagnostics);
    }

    /// <summary>The <see cref="Warnings"/> as data. Set either one.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; }

    /// <summary>Whether text and JSON give every step of a trade-off, and not a dozen. CSV always does.</summary>
    public bool AllSteps { get; init; }

    /// <summary>Whether text, JSON, CSV and GeoJSON list each stop's trip before and after.</summary>
    public bool ListTrips { get; init; }

    /// <summary>The candidates of the paper's configurations, for text and JSON to show.</summary>
    public IReadOnlyList<PaperCandidate>? Candidates { get; init; }

    /// <summary>
    /// Once this is cancelled, what takes further searches, such as each stop's trip or a page's charts, is left out
    /// with a warning. The answer itself is always written.
    /// </summary>
    public CancellationToken Deadline { get; init; }

    /// <summary>What else was asked, for the JSON's <c>question</c>: numbers, texts and lists of texts.</summary>
    internal IReadOnlyDictionary<string, object> Asked { get; init; } = new Dictionary<string, object>();

    internal Dataset Dataset { get; }

    /// <summary>The answer, or the last step of a trade-off.</summary>
    internal Solution Solution { get; }

    /// <summary>Whether the link was given, and not searched for.</summary>
    internal bool IsQuery => Solution.Method == "query";

    internal bool IsStreetMap => Dataset.IsStreetMap();

    /// <summary><see cref="MaxLink"/>, unless it is infinite.</summary>
    internal double? LinkLimit => MaxLink < double.PositiveInfinity ? MaxLink : null;

    /// <summary>Whether costs are prices, and not lengths.</summary>
    internal bool HasPrices =>
        hasPrices ??= Options?.Rules.Candidates?.Any(candidate => candidate.Cost is not null)
            ?? Results.Any(result => result.Links.Any(link => link.Cost != link.Link.Length + FixedCost));

    internal double FixedCost => Options?.Rules.FixedCost ?? 0;

    internal IReadOnlyList<Solution>? Steps { get; }

    internal IReadOnlyList<Solution> ShownSteps =>
        Steps is null ? []
        : AllSteps ? Steps
        : StepThinning.Pick(Steps);

    /// <summary>The answers that a table lists: every step, the alternatives, or the one.</summary>
    internal IReadOnlyList<Solution> Results => Steps ?? (Alternatives is [_, ..] ? Alternatives : [Solution]);

    /// <summary>What is worked out for one format and kept for the next, by name.</summary>
    internal ConcurrentDictionary<string, object?> Facts { get; } = [];

    /// <summary>The names of what was left out for lack of time.</summary>
    internal ConcurrentQueue<string> LeftOut { get; } = [];

    /// <summary>The warnings, with one of what has been left out so far. Formats write them last.</summary>
    internal IReadOnlyList<Diagnostic> AllDiagnostics =>
        LeftOut.IsEmpty
            ? Diagnostics
            :
            [
                .. Diagnostics,
                new(
                    "extras-left-out",
                    $"The time ran out, so this is left out: {string.Join("; ", LeftOut.Distinct())}. "
                        + $"Give a longer {new Setting("time-limit")}."
                ),
            ];

    /// <summary>The user's cells for a link: empty ones, unless it is a candidate.</summary>
    internal IReadOnlyList<string> CellsOf(PlannedLink? link) =>
        link?.Candidate is { } index && index < CandidateCells.Count
            ? CandidateCells[index]
            : [.. CandidateColumns.Select(_ => "")];
}
