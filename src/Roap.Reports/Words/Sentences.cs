using static Roap.Reports.English;
using static Roap.Reports.Numbers;

namespace Roap.Reports;

/// <summary>
/// An answer in sentences, the same in every format. Each is empty where it has nothing to say, and each format
/// escapes them in its own way.
/// </summary>
/// <param name="report">The answer.</param>
/// <param name="facts">What more is known of it.</param>
/// <param name="nameLimit">For a map: the longest that a user's name may be.</param>
internal sealed class Sentences(Report report, SlowFacts facts, int? nameLimit = null)
{
    private readonly Solution answer = report.Solution;
    private readonly Objective objective = report.Solution.Objective;
    private readonly Dataset dataset = report.Dataset;

    public SlowFacts Facts => facts;

    public PlaceNames Places { get; } = new(report.Dataset, nameLimit);

    public ObjectiveWords Words => field ??= new(report, Places);

    public ObjectiveValues Values => field ??= new(answer, Words, Trips);

    public Quantity Lengths => Places.Lengths;

    public Quantity Trips => Places.Trips;

    /// <summary>The sentence on a cheaper link comes second, so later ones must say which they mean.</summary>
    private string TheLink => facts.Bargain is null ? "The link" : "The best link";

    public string Headline()
    {
        string links = answer.Links.Count switch
        {
            0 => $"no link{Limits()}",
            1 => One(answer.Links[0], byStreets: true),
            var count => $"{Count(count, "link")}, {(dataset.Unit is null ? "of length " : "")}"
                + $"{Lengths.Text(answer.Links.Sum(link => link.Link.Length))} in all,",
        };
        return Capitalized(Values.Headline(links));
    }

    /// <summary>A much cheaper link with most of the gain.</summary>
    public string Bargain()
    {
        if (facts.Bargain is not { Links: [var link] } bargain)
            return "";
        string gain = Percent((answer.Before - bargain.After) / (answer.Before - answer.After)),
            price = report.HasPrices
                ? $"{Percent(bargain.Cost / answer.Cost)} of the cost"
                : $"{Percent(link.Link.Length / answer.Links.Sum(each => each.Link.Length))} of the length";
        SiteWords site = SiteOf(link.Link);
        bool mayBeDearer = !report.HasPrices && site.Obstacles.Except(SiteOf(answer.Links[0].Link).Obstacles).Any();
        return Capitalized($"{One(link, byStreets: Places.IsStreets)} gives {gain} of the gain for {price}.")
            + (site.Summary == "" ? "" : $" That one {site.Summary}")
            + (mayBeDearer ? ", so it may be cheaper only in length." : site.Summary == "" ? "" : ".");
    }

    /// <summary>That the answer is not proven best, and how much of the best gain it is sure to have.</summary>
    public string Proof()
    {
        if (answer.IsExact)
            return "";
        if (answer.Bound <= 0)
            return "This is not proven best, and it is not known how much better an answer can be.";
        double share = (answer.Before - answer.After) / (answer.Before - answer.Bound);
        return $"This is not proven best. No answer can beat {Values.Bound}"
            + (share > 0 ? $", so it has at least {Percent(share)} of the best possible gain." : ".");
    }

    /// <summary>Why there are fewer links than were allowed.</summary>
    public string Fewer() =>
        report is { MostLinks: { } most, Budget: null }
        && answer is { IsExact: true, Links.Count: > 0 and var count }
        && count < most
            ? $"No plan of up to {Count(most, "link")} does better."
            : "";

    /// <summary>Where the one link's ends lie, if their names do not tell.</summary>
    public string Ends()
    {
        if (answer.Links is not [var link])
            return "";
        if (!JoinsStops(link))
            return $"It starts at {Located(link.Start)}, and ends at {Located(link.End)}.";
        if (Streets(link.Link) is not null)
            return $"{TheLink} runs from {Numbered(link.Start.From)} to {Numbered(link.End.From)}.";
        bool named = Places.Name(link.Start.From) is not null && Places.Name(link.End.From) is not null;
        return named || Places.Position(link.Start) is null
            ? ""
            : $"{TheLink} runs from {Places.Position(link.Start)} to {Places.Position(link.End)}.";
    }

    public SiteWords SiteOf(Link link) => new(dataset, Places, link);

    /// <summary>What the one link crosses, and what it runs along.</summary>
    public string Ground() =>
        answer.Links is [var link] && SiteOf(link.Link).Summary is { Length: > 0 } site ? $"{TheLink} {site}." : "";

    /// <summary>What the links cost, if that is not their length.</summary>
    public string Cost() =>
        !report.HasPrices || answer.Links.Count == 0 ? ""
        : answer.Links.Count == 1 ? $"{(facts.Bargain is null ? "It" : TheLink)} costs {Amount(answer.Cost)}."
        : $"They cost {Amount(answer.Cost)} in all.";

    /// <summary>How links are ranked and priced, where that is not by their gain and their length alone.</summary>
    public string Ranking()
    {
        string added =
            report.FixedCost > 0 ? $"Each link's cost includes a fixed cost of {Price(report.FixedCost)}." : "";
        bool isPlan = answer.Links.Count != 1 || report.Budget is not null || report.MostLinks > 1;
        if (report.Options?.Ranking != LinkRanking.Value || report.IsQuery || isPlan)
            return added;
        Solution best = report.Steps?.MaxBy(step => (step.Before - step.After) / step.Cost) ?? answer;
        string subject = report.Steps is not null && best.Links is [var link] ? One(link, true) : "this link";
        string proven = best.IsExact ? "" : " of those found";
        return $"{Capitalized(subject)} has the most gain for its cost{proven}. {added}".Trim();
    }

    /// <summary>For a map, whose reader may not know the question: that the facility is a new one.</summary>
    public string NewFacility() =>
        objective.Origin is TripOrigin.Anywhere or TripOrigin.Stop
            ? $"Each {Words.Trip} runs {Words.Way} one new {Words.Facility}, at its best site before and after."
            : "";

    /// <summary>Where the facility goes, or the facilities stay.</summary>
    public string Site(Solution result)
    {
        if (objective.Origin == TripOrigin.EveryStop)
            return "";
        if (objective.Facilities.Count > 1)
        {
            // On streets, one facility may be reached at several stops.
            string which = dataset.Travel is null
                ? $"of the {Amount(objective.Facilities.Count)} {Plural(Words.Facility)}"
                : Words.Facility;
            return $"Each {Words.Trip} {(Words.Way == "to" ? "ends" : "starts")} at the nearest {which}.";
        }

        Center center = result.Center;
        string start = $"The {Words.Facility} {(objective.Origin == TripOrigin.Facilities ? "stays" : "goes")}",
            link = center.On != CenterPlace.Link ? ""
            : result.Links.Count > 1 ? " on a link"
            : " on the link";
        return center.On != CenterPlace.Stop && Places.Position(center) is null
            ? $"{start}{(link.Length > 0 ? $"{link}," : "")} {Places.Point(center)}."
            : $"{start}{link} at {Located(center)}.";
    }

    /// <summary>Who has the longest trip, or what becomes of long trips where they are summed.</summary>
    public string Farthest() => objective.Score == TripScore.Worst ? Worst() : Values.Beyond();

    /// <summary>Who gains. Where all that counts is which pieces are joined, their sizes tell it.</summary>
    public string Benefit()
    {
        Network network = answer.Network;
        if (
            !Values.IsAverage
            || answer is not { Objective.Limit: double.PositiveInfinity, Links: [{ Link: var (from, to, _) }] }
            || network.PieceOf(from) == network.PieceOf(to)
        )
            return Values.Benefit(facts);
        var sizes = Enumerable.Range(0, network.Count).CountBy(network.PieceOf).ToDictionary();
        string Piece(int end) => Count(sizes[network.PieceOf(end)], Places.StopNoun);
        return $"{TheLink} joins a piece of {Piece(from)} to one of {Piece(to)}.";
    }

    private static bool JoinsStops(PlannedLink link) =>
        link.Start.On == CenterPlace.Stop && link.End.On == CenterPlace.Stop;

    private string Worst()
    {
        if (objective.Kind == ObjectiveKind.ContinuousDiameter)
            return $"The longest trip runs between {string.Join(" and ", answer.FarthestPoints.Select(Within))}.";
        IReadOnlyList<int> stops = facts.Farthest;
        string farthest = $"The farthest {Places.StopNoun}",
            served = Words.People == $"{Places.StopNoun}s" ? "" : $" with {Words.People}";
        return stops switch
        {
            [] => "",
            _ when objective.Origin == TripOrigin.EveryStop =>
                $"The longest {Words.Trip} runs between {Places.Stops(stops)}.",
            [var only] when Places.Name(only) is null && dataset.Network.Space.IsGeographic =>
                $"{farthest}{served} is {Places.Stop(only)} ({Places.Coordinates(only)}).",
            [var only] => $"{farthest}{served} is {Places.Stop(only)}.",
            _ => $"{farthest}s{served} are {Places.Stops(stops)}.",
        };
    }

    public string Price(double given) => report.HasPrices ? InFull(given) : Lengths.Given(given);

    private string Limits() =>
        (report.LinkLimit is { } longest ? $" of up to {Lengths.Given(longest)}" : "")
        + (report.Options?.Rules.Candidates is null ? "" : " among the candidates")
        + (report.Budget is { } budget ? $" within a budget of {Price(budget)}" : "")
        + (report.Barriers.Count == 0 ? "" : " that avoids the barriers");

    private string One(PlannedLink link, bool byStreets)
    {
        string length = Lengths.Text(link.Link.Length),
            what = Lengths.IsSymbol ? WithArticle($"{length} link")
            : dataset.Unit is null ? $"a link of length {length}"
            : $"a link of {length}";
        return !JoinsStops(link) ? what
            : byStreets && Streets(link.Link) is { } streets ? $"{what} {streets}"
            : Places.HidesIds && (Places.Name(link.Link.From) ?? Places.Name(link.Link.To)) is null ? what
            : $"{what} from {Places.Stop(link.Link.From)} to {Places.Stop(link.Link.To)}";
    }

    /// <summary>Such as "from High Street to Mill Lane", where those tell more than the stops' numbers.</summary>
    private string? Streets(Link link)
    {
        (string? Street, string? Words) End(int stop)
        {
            if (Places.Name(stop) is not null)
                return default;
            string? street = Places.Street(stop) ?? Places.Landmark(stop) ?? Places.NearbyStreet(stop);
            return (street, street is null ? null : Places.Street(stop) ?? $"a point near {street}");
        }

        var (start, end) = (End(link.From), End(link.To));
        return (start.Words, end.Words) switch
        {
            (null, null) => null,
            var (from, to) when from == to && from == Places.Street(link.From) => $"between two points of {from}",
            (null, _) or (_, null) when Places.HidesIds => $"at {start.Words ?? end.Words}",
            (not null, not null) when start.Street == end.Street => $"near {start.Street}",
            var (from, to) => $"from {from ?? Places.Stop(link.From)} to {to ?? Places.Stop(link.To)}",
        };
    }

    /// <summary>A stop with its coordinates, and without its street.</summary>
    private string Numbered(int stop) =>
        (Places.Name(stop) ?? Places.Number(stop)) + (Places.Coordinates(stop) is { Length: > 0 } at ? $" ({at})" : "");

    /// <summary>The position of a point between stops comes first, or it would pass for a stop's.</summary>
    private string Located(Center point) =>
        Places.Position(point) is not { } position ? Places.Point(point)
        : point.On == CenterPlace.Stop ? $"{Places.Point(point)} ({Places.Coordinates(point.From)})"
        : $"{position}, {Places.Point(point)}";

    private string Within(Center point) =>
        point.On == CenterPlace.Stop ? Places.Point(point)
        : point.On == CenterPlace.Link ? $"{Places.Position(point)} on the link"
        : $"{Places.Position(point)} ({Places.Point(point)})";
}
