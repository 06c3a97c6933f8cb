using System.CommandLine;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

/// <summary>The flags that say what to make short, and for whom.</summary>
internal sealed class ObjectiveFlags
{
    private static readonly Setting FreeCenter = Flag.LeftOut("--center").To("anywhere");

    private readonly Option<Objective?> measure = Flag.Choice(
        "--objective",
        "From a facility: the worst trip (radius, the default), the mean trip, or the people beyond --within "
            + "(coverage). Between stops: the same three, as diameter, mean-pairs and coverage-pairs.",
        ("radius", Objective.Radius),
        ("diameter", Objective.Diameter),
        ("mean", Objective.Mean),
        ("mean-pairs", Objective.MeanPairs),
        ("coverage", Objective.Coverage),
        ("coverage-pairs", Objective.CoveragePairs)
    );

    private readonly Option<double?> within = Flag.Number(
        "--within",
        "TRIP",
        "The longest trip that is within reach: minutes with --travel, else a length. In a mean, a longer trip counts "
            + "as this long."
    );

    private readonly Option<bool> toward = Flag.Switch(
        "--toward",
        "Trips run to the facility, as to a school. By default they run from it. It matters on one-way legs."
    );

    private readonly Option<TripOrigin?> center = Flag.Choice(
        "--center",
        "Where the facility may go. By default anywhere, also on a leg or the link. To fix it, use --facility.",
        ("anywhere", TripOrigin.Anywhere),
        ("stop", TripOrigin.Stop)
    );

    private readonly Option<string[]> facility = Flag.Repeated(
        "--facility",
        "STOP",
        "A facility already stands at this stop: a name, an id, a number or LAT,LON. It may be repeated."
    );

    private readonly Option<string?> facilities = Flag.Text(
        "--facilities",
        Flag.File,
        "Existing facilities, as points or as a list of stops. Each stop uses the nearest."
    );

    private readonly Option<string?> weight = Flag.Text(
        "--weight",
        "COLUMN",
        "The column of people, among the stops, in --demand or in --journeys. Stops with none do not count."
    );

    private readonly Option<string?> demand = Flag.Text(
        "--demand",
        Flag.File,
        "Points or areas where people live. Each counts at its nearest stop."
    );

    private readonly Option<string?> destinations = Flag.Text(
        "--destinations",
        Flag.File,
        "Jobs, shops or clinics, as points or areas. The trips between stops then run from the people to these."
    );

    private readonly Option<string?> destinationWeight = Flag.Text(
        "--destination-weight",
        "COLUMN",
        "The column of --destinations that says how many there are at each."
    );

    private readonly Option<string?> journeys = Flag.Text(
        "--journeys",
        Flag.File,
        "An origin-destination table, whose rows are then the trips between stops. --weight names its counts."
    );

    private readonly Option<string?> zones = Flag.Text(
        "--zones",
        Flag.File,
        "Points or areas with the codes that --journeys uses. Each is at the stop nearest to its centroid."
    );

    /// <summary>Only the commands that give one answer add it.</summary>
    public Option<bool> Continuous { get; } =
        Flag.Switch(
            "--continuous",
            "With --objective diameter: every point of the lines counts, and the link may end along a leg."
        );

    public Option[] Goal => [measure, within, center, facility, facilities, toward];

    public Option[] People => [weight, demand, destinations, destinationWeight, journeys, zones];

    /// <summary>A stop that the call names. An unknown one is a fault of the call, not of the file.</summary>
    public static int Find(StopFinder stops, string text, string place)
    {
        try
        {
            return stops.Find(text);
        }
        catch (InputException error)
        {
            // A flag's mend is to leave this value out, or to put a near name in its place.
            Message subject = place.StartsWith('-')
                ? (Message)$"{Flag.LeftOut(place).To(text).Pick("", stops.NamesNear(text))}"
                : $"{place}";
            throw new UsageException("no-such-stop", $"{subject}: {error.Diagnostic}");
        }
    }

    /// <summary>Refuses flags that conflict, before any file is read.</summary>
    public void Check(ParseResult call)
    {
        Objective asked = call.GetValue(measure) ?? Objective.Radius;
        call.Forbid(asked.Kind != ObjectiveKind.Diameter, [Continuous], flag =>
            $"{flag} is offered only for the diameter. Add {Flag.Of("--objective").To("diameter")}."
        );
        CheckTrips(call, asked);
        call.Forbid(call.GetValue(center) == TripOrigin.Anywhere, [facility, facilities], flag =>
            $"{flag} fixes the center, and {FreeCenter} frees it. Give one of them."
        );
    }

    /// <summary>Whether the facility is fixed, or has to go at a stop.</summary>
    public bool LimitsCenter(ParseResult call) =>
        call.FirstGiven(facility, facilities) is not null || call.GetValue(center) == TripOrigin.Stop;

    /// <summary>The column of weights, if it is to be found among the stops.</summary>
    public string? StopWeights(ParseResult call) =>
        call.FirstGiven(demand, journeys) is null ? call.GetValue(weight) : null;

    public Objective Resolve(ParseResult call, Dataset dataset, StopFinder stops, SideFiles files)
    {
        // Some stop is always a best place for the mean, and coverage asks for one.
        Objective objective = call.GetValue(measure) ?? Objective.Radius;
        if (call.FirstGiven(facility, facilities) is not null)
            objective = From(objective.Score, Facilities(call, stops, files));
        else if (objective.Origin == TripOrigin.Anywhere && call.GetValue(center) == TripOrigin.Stop)
            objective = Objective.RadiusFromStop;
        else if (call.GetValue(Continuous))
            objective = Objective.ContinuousDiameter;
        UsageException.ThrowIf(
            call.GetValue(center) == TripOrigin.Anywhere && dataset.Network.HasOwnTrips,
            $"With one-way legs or a mode of travel, a new facility goes at a stop. Leave out {FreeCenter}."
        );
        if (call.GetValue(within) is { } limit)
            objective = objective.WithLimit(limit);
        if (call.GetValue(toward))
            objective = objective.TowardFacility();
        if (call.GetValue(journeys) is { } table)
            return objective.WithJourneys(files.Journeys(table, call.GetValue(weight), call.GetValue(zones)));
        if (call.GetValue(destinations) is { } places)
            objective = objective.WithDestinations(files.Destinations(places, call.GetValue(destinationWeight)));

        IReadOnlyList<double>? weights = call.GetValue(demand) is { } path
            ? files.Demand(path, call.GetValue(weight))
            : dataset.Weights;
        if (weights is null)
            return objective;
        int needed = objective is { Kind: ObjectiveKind.MeanPairs, Destinations: null } ? 2 : 1;
        if (weights.Where(people => people > 0).Take(needed).Count() == needed)
            return objective.WithWeights(weights);
        Setting column = Settings.Weight.Pick("");
        Message cause = needed == 1
            ? (Message)$"Every weight is 0, so nobody travels. Name another column with {column}."
            : $"A mean between stops needs people at two stops or more. Check {column}.";
        throw new InputException("nobody-travels", cause);
    }

    /// <summary>What the call's own words say that the people, the destinations and the facilities are.</summary>
    public Nouns NounsOf(ParseResult call) =>
        new()
        {
            People = call.GetValue(journeys) is null ? Counted.Of(call.GetValue(demand), call.GetValue(weight)) : null,
            Destinations = Counted.Of(call.GetValue(destinations), call.GetValue(destinationWeight)),
            Facilities = call.FirstGiven(facility) is null ? Counted.OfTag(call.GetValue(facilities)) : null,
        };

    private static Objective From(TripScore score, int[] facilities) =>
        score switch
        {
            TripScore.Worst => Objective.RadiusFrom(facilities),
            TripScore.Mean => Objective.MeanFrom(facilities),
            TripScore.Uncovered => Objective.CoverageFrom(facilities),
        };

    /// <summary>Refuses the flags for trips that the objective does not have, before any file is read.</summary>
    private void CheckTrips(ParseResult call, Objective asked)
    {
        bool isBetweenStops = asked.Origin == TripOrigin.EveryStop;
        bool isCoverage = asked.Kind is ObjectiveKind.Coverage or ObjectiveKind.CoveragePairs;
        bool hasLimit = call.GetValue(within) is not null;
        Setting objective = Flag.Of(measure.Name);
        call.Forbid(isBetweenStops, [center, facility, facilities, toward], flag =>
            $"An objective between stops has no facility, so {flag} means nothing with it. Leave it out."
        );
        call.Forbid(!isBetweenStops, [destinations, journeys], flag =>
            $"{flag} gives the trips of an objective between stops. Give "
            + $"{objective.To(isCoverage || hasLimit ? "coverage-pairs" : "mean-pairs")}, or leave it out."
        );
        call.Forbid(asked.Kind is ObjectiveKind.Radius or ObjectiveKind.Diameter, [within], flag =>
            $"A worst trip has no limit, so {flag} means nothing with it. Give "
            + $"{objective.To(isBetweenStops ? "coverage-pairs" : "coverage")}."
        );
        UsageException.ThrowIf(
            isCoverage && !hasLimit && !call.Gives("--all-pieces"),
            $"Coverage counts who is within a limit. Give {Flag.Of(within.Name).Pick("TRIP")}; or, to join the "
                + $"pieces of a network, {Settings.AllPieces}."
        );
        call.Needs(destinationWeight, destinations);
        call.Needs(zones, journeys);
        call.Forbid(call.GetValue(journeys) is not null, [demand, destinations], flag =>
            $"The rows of {Settings.Journeys.LeftOut()} say who goes where, so {flag} means nothing with it. Give one "
            + $"of them."
        );
    }

    private int[] Facilities(ParseResult call, StopFinder stops, SideFiles files) =>
        [
            .. (call.GetValue(facility) ?? [])
                .Select(text => Find(stops, text, facility.Name))
                .Union(call.GetValue(facilities) is { } path ? files.Facilities(path) : []),
        ];
}
