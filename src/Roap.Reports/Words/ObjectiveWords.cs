using static Roap.Reports.English;

namespace Roap.Reports;

/// <summary>What an objective and its parts are called, in every format. A new one needs only this table.</summary>
internal sealed class ObjectiveWords
{
    public ObjectiveWords(Report report, PlaceNames places)
    {
        Objective objective = report.Solution.Objective;
        bool countsStops = objective.Weights?.All(weight => weight is 0 or 1) ?? true;
        Trip = objective.Journeys is null ? ModeWords.Of(report.Dataset).Trip : "journey";
        People = places.Shown(report.Nouns.People)
            ?? (
                objective.Journeys is not null ? "journeys"
                : countsStops ? $"{places.StopNoun}s"
                : "people"
            );
        Destinations = objective.Destinations is null
            ? People
            : places.Shown(report.Nouns.Destinations) ?? "destinations";
        Facility = Singular(places.Shown(report.Nouns.Facilities) ?? "facilities");
        Within = $"within {(double.IsFinite(objective.Limit) ? places.Trips.Given(objective.Limit) : "reach")}";

        // Where the way back is the same, people think of their trip to a school, not of the one from it.
        bool isNamed =
                report.Nouns.Facilities is not null
                || (report.Dataset.Travel is not null && objective.Facilities is [_, ..]),
            isSeveral = objective.Facilities.Count > 1;
        Way = objective.IsTowardFacility || (isNamed && !report.Dataset.Network.IsDirected) ? "to" : "from";
        AFacility = isSeveral ? WithArticle(Facility) : $"the {Facility}";
        string nearest = $" {Way} the {(isSeveral ? "nearest " : "")}{Facility}",
            named = isNamed ? $" {Way} {AFacility}" : "",
            pairs = objective.Journeys is not null ? ""
            : objective.Destinations is not null ? $" to the {Destinations}"
            : objective.Kind == ObjectiveKind.ContinuousDiameter ? " between two points"
            : $" between two {places.StopNoun}s",
            moves = objective.Origin == TripOrigin.Facilities ? "" : ", whose best site moves with the link",
            itsTrip = $"Each {places.StopNoun}'s {Trip}{nearest}{moves}",
            its = $"each {places.StopNoun}'s";
        (Label, Subject, Measure, OfAStop) = objective.Kind switch
        {
            ObjectiveKind.Radius or ObjectiveKind.RadiusFromStop or ObjectiveKind.RadiusFromFacility =>
                OfTrips("worst", named, nearest, itsTrip),
            ObjectiveKind.Mean or ObjectiveKind.MeanFromFacility => OfTrips("mean", named, nearest, itsTrip),
            ObjectiveKind.Diameter or ObjectiveKind.ContinuousDiameter =>
                OfTrips("longest", pairs, pairs, $"The longest of {its} {Trip}s"),
            ObjectiveKind.MeanPairs => OfTrips("mean", pairs, pairs, $"The mean of {its} {Trip}s"),
            ObjectiveKind.Coverage or ObjectiveKind.CoverageFromFacility =>
                OfReach($"{People} {Within} of {AFacility}", itsTrip),
            ObjectiveKind.CoveragePairs when objective.Journeys is not null =>
                OfReach($"{People} {Within}", $"The share of {its} {People} that are {Within}"),
            ObjectiveKind.CoveragePairs => OfReach(
                $"{Destinations} {Within} of the average {Person}",
                $"The {Destinations} {Within} of each {places.StopNoun}"
            ),
        };
        (Saves, WithoutALink, StopsGain, StopsLose) = objective.Unit switch
        {
            ObjectiveUnit.Trip => (
                "saves",
                $"how much longer {Subject} would be",
                $"{Capitalized(Trip)} shorter",
                $"{Capitalized(Trip)} longer"
            ),
            ObjectiveUnit.Weight => (
                "brings",
                "how many fewer would be within reach",
                "Reach grows",
                $"No longer {Within}"
            ),
        };
    }

    /// <summary>"Trip", or the mode's own word, such as "walk".</summary>
    public string Trip { get; }

    /// <summary>What the weights count, in the plural.</summary>
    public string People { get; }

    public string Person => Singular(People);

    /// <summary>What trips between stops lead to, in the plural.</summary>
    public string Destinations { get; }

    public string Facility { get; }

    /// <summary>Such as "a school", or "the school" where there is one.</summary>
    public string AFacility { get; }

    /// <summary>Whether trips are said to run "to" or "from" the facility.</summary>
    public string Way { get; }

    /// <summary>Such as "within 10 minutes".</summary>
    public string Within { get; }

    /// <summary>The objective at the head of a column.</summary>
    public string Label { get; }

    /// <summary>The objective within a sentence.</summary>
    public string Subject { get; }

    /// <summary>The objective as a caption.</summary>
    public string Measure { get; }

    /// <summary>What the figure for one stop is, in a table.</summary>
    public string OfAStop { get; }

    /// <summary>The verb for what one link of a plan gains.</summary>
    public string Saves { get; }

    /// <summary>What that gain means.</summary>
    public string WithoutALink { get; }

    /// <summary>For a map's key, what becomes of the stops that gain.</summary>
    public string StopsGain { get; }

    public string StopsLose { get; }

    /// <summary>The objective in JSON, and after --objective.</summary>
    public static string Key(Objective objective) =>
        (objective.Score, objective.Origin == TripOrigin.EveryStop) switch
        {
            (TripScore.Worst, var isPairs) => isPairs ? "diameter" : "radius",
            (TripScore.Mean, var isPairs) => isPairs ? "mean-pairs" : "mean",
            (TripScore.Uncovered, var isPairs) => isPairs ? "coverage-pairs" : "coverage",
        };

    /// <summary>Where the trips start, in JSON; null where they run between all stops.</summary>
    public static string? CenterKey(Objective objective) =>
        objective.Origin switch
        {
            TripOrigin.Anywhere => "anywhere",
            TripOrigin.Stop => "stop",
            TripOrigin.Facilities => "fixed",
            TripOrigin.EveryStop => null,
        };

    /// <summary>The word for a point's place in JSON and CSV.</summary>
    public static string PlaceKey(CenterPlace place) =>
        place switch
        {
            CenterPlace.Stop => "stop",
            CenterPlace.Leg => "leg",
            CenterPlace.Link => "link",
        };

    private static (string, string, string, string) OfReach(string what, string ofAStop) =>
        ("Within reach", $"the {what}", Capitalized(what), ofAStop);

    private (string, string, string, string) OfTrips(string kind, string inSentence, string inCaption, string ofAStop)
    {
        string label = Capitalized($"{kind} {Trip}");
        return (label, $"the {kind} {Trip}{inSentence}", label + inCaption, ofAStop);
    }
}
