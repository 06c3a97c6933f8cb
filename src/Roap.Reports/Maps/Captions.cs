using System.Collections;
using System.Globalization;
using static System.FormattableString;

namespace Roap.Reports;

/// <summary>The words that the figure and the page share, with users' names made fit to show. Not escaped.</summary>
internal sealed class Captions
{
    private readonly Report report;
    private readonly Dataset dataset;

    public Captions(Report report, int nameLimit)
    {
        this.report = report;
        Dataset given = report.Dataset;
        ShownTexts? Shown(IReadOnlyList<string?>? texts) => texts is null ? null : new(texts, nameLimit);
        string? title = string.IsNullOrWhiteSpace(report.Title) ? given.Name : report.Title;
        dataset = new Dataset(given.Network)
        {
            Name = string.IsNullOrWhiteSpace(title) ? null : DisplayText.Name(title, 120),
            StopNames = Shown(given.StopNames),
            StopIds = Shown(given.StopIds),
            Streets = Shown(given.Streets),
            Unit = given.Unit is null ? "" : DisplayText.Name(given.Unit, 16),
            Shapes = given.Shapes,
        };
        Phrases = new Phrases(dataset);
        Budget = report.MaxLink is { } budget && double.IsFinite(budget) ? budget : null;
        Headline = Phrases.Headline(report);
    }

    public Phrases Phrases { get; }

    public string Headline { get; }

    /// <summary>The headline, in which a browser cannot part a figure from its unit.</summary>
    public string UnbrokenHeadline =>
        Unit is null ? Headline : Headline.Replace($" {Unit}", $"\u00A0{Unit}", StringComparison.Ordinal);

    /// <summary>Who gains, and whether the answer is proven; may be empty.</summary>
    public string Remarks => $"{Phrases.Benefit(report)} {Phrases.Proof(report.Solution)}".Trim();

    public double? Budget { get; }

    public string? Unit => dataset.Unit;

    /// <summary>The unit of the scale bar. On the Earth it is a length, also where legs are times.</summary>
    public string? ScaleUnit => dataset.Network.Space.IsGeographic ? new Dataset(dataset.Network).Unit : Unit;

    public bool IsContinuous => report.Solution.Objective.Kind == ObjectiveKind.ContinuousDiameter;

    public string Title =>
        dataset.Name
        ?? (
            report.Steps is not null ? "What a budget buys"
            : report.Solution.Links.Count > 1 ? Count(report.Solution.Links.Count, "new link")
            : report.IsQuery || !report.Solution.IsExact ? "One new link"
            : "The best new link"
        );

    /// <summary>Such as "25 stops · 1,755.8 km".</summary>
    public string Subtitle =>
        Count(dataset.Network.Count, "stop")
        + (Unit is null ? " · length " : " · ")
        + Phrases.Length(dataset.Network.Length)
        + (Budget is { } budget ? $" · links up to {Phrases.Length(budget)}" : "");

    /// <summary>What the objective measures.</summary>
    public string Measure => ObjectiveWords.Of(report.Solution.Objective).Measure;

    public string NetworkName => dataset.Network is Route ? "Route" : "Network";

    /// <summary>Whether the stops are too many, and in too little order, to be found by their numbers.</summary>
    private bool GoesByStreets => dataset.Network is Graph { Count: > 1000 };

    public static string Number(int number) => number.ToString(CultureInfo.InvariantCulture);

    public static string Count(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The change that the links make, such as "−41%"; empty if they make none.</summary>
    public static string Gain(Solution solution)
    {
        double percent = 100 * (1 - solution.After / solution.Before);
        return percent >= 9.95 ? Invariant($"−{percent:0}%")
            : percent >= 0.05 ? Invariant($"−{percent:0.0}%")
            : "";
    }

    /// <summary>A round number for a scale, which the network's own number of digits may not fit.</summary>
    public static string RoundNumber(double value) =>
        value.ToString(
            value is 0 or (>= 1e-4 and < 1e9) ? "#,0.#########" : "0.######e0",
            CultureInfo.InvariantCulture
        );

    /// <summary>The first few warnings, cut to a length, and how many more there are.</summary>
    public static IEnumerable<string> Warnings(IReadOnlyList<string> warnings, int most, int letters) =>
        warnings
            .Take(most)
            .Select(warning => DisplayText.Name(warning, letters))
            .Concat(warnings.Count > most ? [$"{Count(warnings.Count - most, "more warning")} not shown."] : []);

    /// <summary>A value of the objective, as precise as in the headline.</summary>
    public string Value(double value) =>
        value == report.Solution.Before
            ? Phrases.Lengths(value, report.Solution.After).First
            : Phrases.Lengths(report.Solution.Before, value).Second;

    public bool HasName(int stop) => !string.IsNullOrWhiteSpace(report.Dataset.NameOf(stop));

    public string? Street(int stop) => dataset.Streets?[stop];

    /// <summary>The id or the number that a stop answers to.</summary>
    public string Id(int stop) => dataset.StopIds?[stop] ?? Number(stop + 1);

    /// <summary>What stands beside an ordinary stop on a map.</summary>
    public string Label(int stop) => dataset.NameOf(stop) ?? Id(stop);

    /// <summary>What stands beside a stop of the answer; null where only a meaningless number could.</summary>
    public string? Major(int stop) => dataset.NameOf(stop) ?? (GoesByStreets ? Street(stop) : $"stop {Id(stop)}");

    public string Between(PlannedLink link) =>
        GoesByStreets
        && Street(link.Start.From) is { } street
        && Short(link.Start) == street
        && Short(link.End) == street
            ? $"two points of {street}"
            : $"{Short(link.Start)} – {Short(link.End)}";

    /// <summary>Each link with what it costs, and among several, what it adds.</summary>
    public IEnumerable<(string Title, string Detail)> Links(Solution solution) =>
        solution.Links.Select(
            (link, index) =>
                (
                    solution.Links.Count == 1
                        ? $"New link, {Size(link)}"
                        : $"{Size(link)}, saves {Phrases.Length(report.Adds(solution, index))}",
                    Between(link)
                )
        );

    /// <summary>One link and what it achieves, such as "105.9 km gives 792.5 km (−31%)".</summary>
    public string Offer(Solution solution) =>
        $"{Size(solution.Links[0])} gives {Value(solution.After)}"
        + (Gain(solution) == "" ? "" : $" ({Gain(solution)})");

    /// <summary>The end of a trade-off's axis.</summary>
    public string Price(Solution step) =>
        step.Cost == step.Link?.Length ? $"link of {Phrases.Length(step.Cost)}" : $"cost {Terms.Amount(step.Cost)}";

    /// <summary>A link's length, and its cost if that is another.</summary>
    public string Size(PlannedLink link) =>
        Phrases.Length(link.Link.Length)
        + (link.Cost == link.Link.Length ? "" : $" at a cost of {Terms.Amount(link.Cost)}");

    public string TripTitle(Trace trace, int index) =>
        $"{(IsContinuous ? "Farthest apart" : index == 0 ? "Longest trip" : "Longest the other way")}, {Value(trace.Length)}";

    public string TripEnds(Trace trace, Solution solution) =>
        IsContinuous ? string.Join(" – ", solution.FarthestPoints.Select(Short))
        : trace.Stops is [var end] ? $"to {Short(end)}"
        : string.Join(" – ", trace.Stops.Select(Short));

    /// <summary>Where the facility goes, in a few words.</summary>
    public string Place(Center site) =>
        site.On == CenterPlace.Link ? (report.Solution.Links.Count > 1 ? "on a link" : "on the link")
        : GoesByStreets && !HasName(site.From) && Street(site.From) is { } street ? $"on {street}"
        : site.On == CenterPlace.Leg && Major(site.From) is null ? $"at {Short(site)}"
        : site.On == CenterPlace.Stop ? $"at {Short(site)}"
        : Phrases.Place(site);

    private string Short(int stop) =>
        Major(stop) ?? (dataset.Network.Space.IsGeographic ? Phrases.Coordinates(stop) : Phrases.Stop(stop));

    private string Short(Center place) =>
        place.On == CenterPlace.Stop ? Short(place.From)
        : place.On == CenterPlace.Link ? "a point of the link"
        : HasName(place.From) || HasName(place.To) ? Phrases.Point(place)
        : Phrases.Position(place) ?? Phrases.Point(place);

    /// <summary>Cleans a text only when it is asked for: few of a million are ever shown.</summary>
    private sealed class ShownTexts(IReadOnlyList<string?> texts, int limit) : IReadOnlyList<string?>
    {
        private readonly Dictionary<int, string> cleaned = [];

        public int Count => texts.Count;

        public string? this[int stop]
        {
            get
            {
                if (!cleaned.TryGetValue(stop, out string? shown))
                    cleaned[stop] = shown = DisplayText.Name(texts[stop] ?? "", limit);
                return shown == "" ? null : shown;
            }
        }

        public IEnumerator<string?> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(stop => this[stop]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
