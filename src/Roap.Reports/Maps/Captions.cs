using static Roap.Reports.Numbers;

namespace Roap.Reports;

/// <summary>The words that the figure and the page share, with users' names made fit to show. Not escaped.</summary>
internal sealed class Captions(Report report, int nameLimit, CancellationToken cancellationToken = default)
{
    private readonly Dataset dataset = report.Dataset;

    public Sentences Say { get; } = new(report, new(report, cancellationToken), nameLimit);

    public string Headline => field ??= Say.Headline();

    /// <summary>The headline, in which a browser cannot part a figure from its unit.</summary>
    public string UnbrokenHeadline =>
        string.Concat(Headline.Select((c, at) => c == ' ' && char.IsAsciiDigit(Headline[at - 1]) ? '\u00A0' : c));

    /// <summary>The text's other sentences that a map does not show by itself; may be empty.</summary>
    public string[] Remarks =>
        field ??= Array.FindAll(
            [Say.NewFacility(), Say.Benefit(), Say.Ground(), Say.Bargain(), Say.Ranking(), Say.Proof()],
            each => each != ""
        );

    public double? Budget => report.LinkLimit;

    /// <summary>The unit of the scale bar. On the Earth it is a length, also where legs are times.</summary>
    public string? ScaleUnit =>
        dataset.Network.Space.IsGeographic ? new Dataset(dataset.Network).Unit : Places.Shown(dataset.Unit);

    public bool IsContinuous => report.Solution.Objective.Kind == ObjectiveKind.ContinuousDiameter;

    public string Title =>
        new PlaceNames(dataset, 120).Shown(string.IsNullOrWhiteSpace(report.Title) ? dataset.Name : report.Title)
        ?? (
            report.Steps is not null ? "What a budget buys"
            : report.Solution.Links.Count > 1 ? Count(report.Solution.Links.Count, "new link")
            : report.IsQuery ? "Your link"
            : !report.Solution.IsExact ? "One new link"
            : "The best new link"
        ) + Whereabouts;

    /// <summary>Such as "25 stops · 1,755.8 km", or "On foot · 1,401 km of streets".</summary>
    public string Subtitle
    {
        get
        {
            string length = Say.Lengths.Whole(dataset.Network.Length);
            string?[] parts =
            [
                ModeWords.Of(dataset).Heading,
                Places.IsStreets ? null : Count(dataset.Network.Count, "stop"),
                dataset.Unit is null ? $"length {length}"
                : Places.IsStreets ? $"{length} of streets"
                : length,
                Budget is { } budget ? $"links up to {Say.Lengths.Given(budget)}" : null,
                report.Budget is { } total ? $"a budget of {Say.Price(total)}" : null,
            ];
            return string.Join(" · ", parts.OfType<string>());
        }
    }

    /// <summary>The link of the text's second sentence. Without prices, only its length is known to be less.</summary>
    public string BargainName => report.HasPrices ? "Cheaper link" : "Shorter link";

    public string NetworkName =>
        dataset.Network is Route ? "Route"
        : dataset.Network.PieceCount > 1 ? "Largest piece"
        : dataset.Travel is not null && Places.IsStreets ? $"Open to {ModeWords.Of(dataset).Travelers}"
        : Places.IsStreets ? "Streets"
        : "Network";

    private PlaceNames Places => Say.Places;

    private string Whereabouts =>
        report is { Steps: null, Solution.Links: [var link] } && Places.Neighborhood(link.Link.From) is { } near
            ? $", near {near}"
            : "";

    /// <summary>A value of the objective, as precise as in the headline.</summary>
    public string Value(double value) => Say.Values.Text(value);

    public bool HasName(int stop) => Places.Name(stop) is not null;

    /// <summary>What stands beside an ordinary stop on a map.</summary>
    public string Label(int stop) => Places.Name(stop) ?? Places.Id(stop);

    /// <summary>What stands beside a stop of the answer; null where only a meaningless number could.</summary>
    public string? Major(int stop) =>
        Places.Name(stop) ?? (Places.HidesIds ? Places.Street(stop) : $"stop {Places.Id(stop)}");

    public string Between(PlannedLink link)
    {
        string start = Short(link.Start),
            end = Short(link.End);
        return !Places.HidesIds ? $"{start} – {end}"
            : start == Places.Coordinates(link.Start.From) && end == Places.Coordinates(link.End.From) ? $"at {start}"
            : start == end || start == $"near {end}" ? start
            : end == $"near {start}" ? end
            : $"{start} – {end}";
    }

    /// <summary>The trip that a link spares those who take it.</summary>
    public string[] OldWay(LinkView[] views) =>
        views is [{ OldWay.Length: var old, Link.Trip: var trip }]
            ? [$"Old way round, {Say.Trips.Text(old)}", $"against {Say.Trips.Text(trip)} by the link"]
            : ["Old ways round", ""];

    /// <summary>Each link with what it costs, and among several, what it saves.</summary>
    public IEnumerable<(string Title, string Detail)> Links(Solution solution)
    {
        double?[] gains = [.. solution.Links.Select((_, index) => Say.Facts.Saves(solution, index))];
        string ofWhat = solution.Objective.IsMean && report.IsStreetMap ? " of the mean" : "";
        string Title(PlannedLink link, double? gain) =>
            gains.Length > 1 && gain is not null
                ? $"{Size(link)}, {Say.Words.Saves} {Say.Values.Gain(gain.Value, gains.Max())}{ofWhat}"
                : $"New link, {Size(link)}";
        string Site(Link link) => gains.Length > 1 && Say.SiteOf(link).Summary is not "" and var it ? $"; {it}" : "";
        return solution.Links.Zip(gains, (link, gain) => (Title(link, gain), Between(link) + Site(link.Link)));
    }

    /// <summary>One link and what it achieves, such as "105.9 km gives 792.5 km (−31%)".</summary>
    public string Offer(Solution solution) => $"{Size(solution.Links[0])} {Say.Values.Offer(solution)}";

    /// <summary>The end of a trade-off's axis.</summary>
    public string Price(Solution step) =>
        report.HasPrices ? $"cost {Amount(step.Cost)}" : $"link of {Say.Lengths.Text(step.Link?.Length ?? 0)}";

    /// <summary>A link's length, and its price if it has one.</summary>
    public string Size(PlannedLink link) =>
        Say.Lengths.Text(link.Link.Length) + (report.HasPrices ? $" at a cost of {Amount(link.Cost)}" : "");

    public string TripTitle(Trace trace, int index) =>
        (
            IsContinuous ? "Farthest apart"
            : index == 0 ? $"Longest {Say.Words.Trip}"
            : "Longest the other way"
        ) + $", {Value(trace.Length)}";

    public string TripEnds(Trace trace, Solution solution) =>
        IsContinuous ? string.Join(" – ", solution.FarthestPoints.Select(Short))
        : trace.Stops is [var end]
            ? $"{(Say.Words.Way == "to" ? "from" : "to")} {Major(end) ?? Places.Whereabouts(end) ?? Short(end)}"
        : string.Join(" – ", trace.Stops.Select(Short));

    public string Site(Solution solution) =>
        $"{English.Capitalized(Say.Words.Facility)} {Places.Place(solution.Center)}";

    /// <summary>A stop in a few words, by anything that tells more than its number.</summary>
    public string Short(int stop) =>
        Major(stop)
        ?? (Places.Landmark(stop) is { } landmark ? $"near {landmark}" : null)
        ?? (dataset.Network.Space.IsGeographic ? Places.Coordinates(stop) : Places.Stop(stop));

    private string Short(Center place) =>
        place.On == CenterPlace.Stop ? Short(place.From)
        : place.On == CenterPlace.Link ? "a point of the link"
        : HasName(place.From) || HasName(place.To) ? Places.Point(place)
        : Places.Position(place) ?? Places.Point(place);
}
