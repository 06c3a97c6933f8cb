using static System.FormattableString;

namespace Roap.Reports;

/// <summary>
/// An answer in sentences, the same in every format. Each is empty where it has nothing to say, and each format
/// escapes them in its own way.
/// </summary>
internal sealed class Phrases(Dataset dataset) : Terms(dataset)
{
    public string Headline(Report report) => Headline(report.Solution, report.MaxLink, Limits(report));

    /// <param name="solution">The answer.</param>
    /// <param name="maxLink">The longest link that was allowed.</param>
    /// <param name="limits">What else held the search back, such as " among the candidates".</param>
    public string Headline(Solution solution, double? maxLink = null, string limits = "")
    {
        string trip = ObjectiveWords.Of(solution.Objective).Trip;
        (string before, string after) = Lengths(solution.Before, solution.After);
        if (solution.Links.Count == 0)
        {
            string upTo = maxLink is double longest and < double.PositiveInfinity ? $" of up to {Length(longest)}" : "",
                none = $"No link{upTo}{limits}";
            return $"{none} {(solution.IsExact ? "shortens" : "was found to shorten")} {trip}, which stays {before}.";
        }

        bool several = solution.Links.Count > 1;
        string subject = several ? Several(solution) : One(solution.Links[0], byStreets: true);

        // The points of the link count for the continuous diameter, and may be the farthest.
        return solution.After > solution.Before ? $"{subject} lengthens {trip} from {before} to {after}."
            : solution.After == solution.Before
                ? $"{subject} {(several ? "do" : "does")} not shorten {trip}, which stays {before}."
            : $"{subject} {(several ? "cut" : "cuts")} {trip} from {before} to {after}.";
    }

    /// <summary>Where the one link's ends lie, if their names do not tell.</summary>
    public string Ends(Solution solution)
    {
        if (solution.Links is not [var link])
            return "";
        if (!JoinsStops(link))
            return $"It starts at {Located(link.Start)}, and ends at {Located(link.End)}.";
        if (Streets(link.Link) is not null)
            return $"The link runs from {Numbered(link.Start.From)} to {Numbered(link.End.From)}.";
        bool named = Dataset.NameOf(link.Start.From) is not null && Dataset.NameOf(link.End.From) is not null;
        return named || Position(link.Start) is null
            ? ""
            : $"The link runs from {Position(link.Start)} to {Position(link.End)}.";
    }

    /// <summary>What the links cost, if that is not their length.</summary>
    public static string Cost(Solution solution) =>
        solution.Links.All(link => link.Cost == link.Link.Length) ? ""
        : solution.Links.Count == 1 ? $"It costs {Amount(solution.Cost)}."
        : $"They cost {Amount(solution.Cost)} in all.";

    /// <summary>Where the facility goes, or the facilities stay.</summary>
    public string Site(Solution solution)
    {
        Objective objective = solution.Objective;
        if (objective.Origin == TripOrigin.EveryStop)
            return "";
        if (objective.Facilities.Count > 1)
            return Invariant($"Each trip starts at the nearest of the {objective.Facilities.Count:N0} facilities.");
        Center center = solution.Center;
        string verb = objective.Origin == TripOrigin.Facilities ? "stays" : "goes",
            link = center.On != CenterPlace.Link ? ""
            : solution.Links.Count > 1 ? " on a link"
            : " on the link";
        return center.On != CenterPlace.Stop && Position(center) is null
            ? $"The facility {verb}{(link.Length > 0 ? $"{link}," : "")} {Point(center)}."
            : $"The facility {verb}{link} at {Located(center)}.";
    }

    /// <summary>Who has the longest trip. A mean does not turn on that.</summary>
    public string Farthest(Solution solution)
    {
        Objective objective = solution.Objective;
        if (objective.IsMean)
            return "";
        if (objective.Kind == ObjectiveKind.ContinuousDiameter)
        {
            string[] points = [.. solution.FarthestPoints.Select(p => p.On == CenterPlace.Stop ? Point(p) : Within(p))];
            return $"The longest trip runs between {string.Join(" and ", points)}.";
        }

        IReadOnlyList<int> stops = solution.Farthest;
        string served = objective.Weights is null ? "" : " with people";
        return objective.Origin == TripOrigin.EveryStop ? $"The longest trip runs between {Stops(stops)}."
            : stops is [var only] ? $"The farthest stop{served} is {Stop(only)}{Whereabouts(only)}."
            : $"The farthest stops{served} are {Stops(stops)}.";
    }

    /// <summary>How many gain, and by how much.</summary>
    public string Benefit(Report report)
    {
        if (report.Benefit is not { People: > 0 } benefit)
            return "";
        Objective objective = report.Solution.Objective;
        string who = objective.Weights is null ? "stops" : "people",
            what = objective.Origin == TripOrigin.EveryStop ? "The mean trip" : "The trip",
            share = Percent(benefit.People / benefit.AllPeople),
            mean = Length(benefit.MeanSaving),
            most = Length(benefit.MostSaving);
        return $"{what} gets shorter for {Amount(benefit.People)} of {Amount(benefit.AllPeople)} {who} ({share}), by "
            + (mean == most ? $"{mean}." : $"{mean} on average and {most} at most.");
    }

    /// <summary>A much cheaper link with most of the gain.</summary>
    public string Bargain(Report report)
    {
        if (report.Bargain is not { Links: [var link] } bargain)
            return "";
        Solution best = report.Solution;
        string gain = Percent((best.Before - bargain.After) / (best.Before - best.After)),
            price = Percent(bargain.Cost / best.Cost),
            paid = Cost(bargain).Length + Cost(best).Length > 0 ? "cost" : "length";
        return $"{One(link, byStreets: false)} gives {gain} of the gain for {price} of the {paid}.";
    }

    /// <summary>That the answer is not proven best, and how far off it can be.</summary>
    public string Proof(Solution solution)
    {
        if (solution.IsExact)
            return "";
        (string bound, _) = Lengths(solution.Bound, solution.After);
        return $"This is not proven best. No answer can beat {bound}, so it is off by at most "
            + $"{Length(solution.After - solution.Bound)} ({Percent(1 - solution.Bound / solution.After)}).";
    }

    /// <summary>Why there are fewer links than were allowed.</summary>
    public static string Fewer(Report report) =>
        report is { MostLinks: { } most, Budget: null, Solution: { IsExact: true, Links.Count: > 0 } plan }
        && plan.Links.Count < most
            ? Invariant($"No plan of up to {most:N0} links does better.")
            : "";

    private static string Limits(Report report) =>
        (report.Options?.Rules.Candidates is null ? "" : " among the candidates")
        + (report.Budget is { } budget ? $" within a budget of {Amount(budget)}" : "")
        + (report.Barriers.Count == 0 ? "" : " that avoids the barriers");

    private static bool JoinsStops(PlannedLink link) =>
        link.Start.On == CenterPlace.Stop && link.End.On == CenterPlace.Stop;

    /// <summary>"An" goes before eight, eleven and eighteen, of units, thousands or millions.</summary>
    private static string Article(string number)
    {
        int digits = number.TakeWhile(char.IsAsciiDigit).Count();
        return number[0] == '8' || (digits % 3 == 2 && number[..2] is "11" or "18") ? "An" : "A";
    }

    private string One(PlannedLink link, bool byStreets)
    {
        string length = Length(link.Link.Length),
            what = Dataset.Unit is null ? $"A link of length {length}" : $"{Article(length)} {length} link";
        return !JoinsStops(link) ? what
            : byStreets && Streets(link.Link) is { } streets ? $"{what} {streets}"
            : $"{what} from {Stop(link.Link.From)} to {Stop(link.Link.To)}";
    }

    /// <summary>Such as "from High Street to Mill Lane", where those tell more than the stops' numbers.</summary>
    private string? Streets(Link link)
    {
        string? StreetOf(int stop) =>
            Dataset.NameOf(stop) is null && Dataset.Streets?[stop] is { Length: > 0 } street ? street : null;
        return (StreetOf(link.From), StreetOf(link.To)) switch
        {
            (null, null) => null,
            var (from, to) when from == to => $"between two points of {from}",
            var (from, to) => $"from {from ?? Stop(link.From)} to {to ?? Stop(link.To)}",
        };
    }

    /// <summary>A stop with its coordinates, and without its street.</summary>
    private string Numbered(int stop) =>
        (Dataset.NameOf(stop) ?? Number(stop)) + (Coordinates(stop) is { Length: > 0 } at ? $" ({at})" : "");

    private string Whereabouts(int stop) =>
        Dataset.NameOf(stop) is null && Dataset.Network.Space.IsGeographic ? $" ({Coordinates(stop)})" : "";

    private string Several(Solution solution)
    {
        string length = Length(solution.Links.Sum(link => link.Link.Length));
        return Invariant($"{solution.Links.Count} links, {(Dataset.Unit is null ? "of length " : "")}{length} in all,");
    }

    /// <summary>The position of a point between stops comes first, or it would pass for a stop's.</summary>
    private string Located(Center point) =>
        Position(point) is not { } position ? Point(point)
        : point.On == CenterPlace.Stop ? $"{Point(point)} ({Coordinates(point.From)})"
        : $"{position}, {Point(point)}";

    private string Within(Center point) =>
        point.On == CenterPlace.Link ? $"{Position(point)} on the link" : $"{Position(point)} ({Point(point)})";
}
