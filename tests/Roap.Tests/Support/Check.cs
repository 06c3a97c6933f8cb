namespace Roap.Tests;

/// <summary>The one invariant checker: a solution's figures are true, and its witnesses bear them out.</summary>
internal static class Check
{
    public static void Same(Network network, double expected, double actual) =>
        Assert.Equal(expected, actual, network.Length * 4e-12);

    /// <summary>Runs a property on seeds 0, 1, 2... ROAP_ROUNDS multiplies their number, for a longer soak.</summary>
    public static void ForSeeds(int count, Action<Random> property)
    {
        int rounds = int.TryParse(Environment.GetEnvironmentVariable("ROAP_ROUNDS"), out int factor) ? factor : 1;
        for (int seed = 0; seed < count * rounds; seed++)
        {
            try
            {
                property(new Random(seed));
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Seed {seed} fails.", error);
            }
        }
    }

    public static void Solution(Network network, Solution solution)
    {
        Objective objective = solution.Objective;
        var bare = new BruteForce(network, null);
        BruteForce truth = bare.With(solution.Links.Select(each => each.Link));
        Same(network, bare.Value(objective), solution.Before);
        Same(network, truth.Value(objective), solution.After);
        Same(network, solution.Before, solution.WithoutLink().After);
        Assert.Equal(solution.Link, solution.Links.Select(each => (Link?)each.Link).FirstOrDefault());

        double[] trips = CheckCenter(network, solution, truth);
        var farthest = solution.Farthest;
        var stops = Enumerable.Range(0, network.Count);
        double[] lengths = solution.TripLengths();
        if (objective.Origin == TripOrigin.EveryStop)
        {
            Objective diameter = objective.Weights is { } weights
                ? Objective.Diameter.WithWeights(weights)
                : Objective.Diameter;
            Same(network, truth.Value(diameter), truth.D[farthest[0], farthest[1]]);
            trips = truth.From([farthest[0]]);
        }
        else
        {
            double threshold = truth.Worst(objective, trips) - network.Length * 1e-12;
            Assert.Equal(stops.Where(s => trips[s] >= threshold && BruteForce.Weight(objective, s) > 0), farthest);
        }

        foreach (int stop in stops)
        {
            double expected = objective.Kind switch
            {
                ObjectiveKind.Diameter => truth.Eccentricity(stop, objective),
                ObjectiveKind.MeanPairs => truth.Mean(objective, truth.From([stop]), without: stop),
                _ => trips[stop],
            };
            Same(network, expected, lengths[stop]);
            Trace(network, solution, stop, trips[stop]);
        }
    }

    /// <summary>The center is where it may be, and reaches the figures. It gives the trips from there.</summary>
    private static double[] CheckCenter(Network network, Solution solution, BruteForce truth)
    {
        (Objective objective, Center center) = (solution.Objective, solution.Center);
        double[] trips =
            objective.Origin == TripOrigin.Facilities
                ? truth.From(objective.Facilities)
                : truth.Trips(EdgeOf(network, solution), center.Offset);
        Same(network, solution.Radius, truth.Worst(objective, trips));
        if (objective.Origin == TripOrigin.EveryStop)
            Same(network, truth.Radius(objective), solution.Radius);
        else
            Same(network, solution.After, objective.IsMean ? truth.Mean(objective, trips) : solution.Radius);
        if (objective.Origin is TripOrigin.Stop or TripOrigin.Facilities)
            Assert.Equal((CenterPlace.Stop, objective.Facility ?? center.From), (center.On, center.From));
        return trips;
    }

    private static Link EdgeOf(Network network, Solution solution)
    {
        Center center = solution.Center;
        if (center.On == CenterPlace.Stop)
        {
            Assert.Equal((center.From, 0), (center.To, center.Offset));
            return new(center.From, center.To, 0);
        }

        var (from, to, length) =
            center.On == CenterPlace.Leg
                ? network.LegAt(network.LegBetween(center.From, center.To))
                : LinksBetween(solution, center.From, center.To)
                    .Select(link => new Leg(link.From, link.To, link.Length))
                    .MinBy(leg => Math.Abs(leg.Length - center.EdgeLength));
        Assert.Equal((from, to), (center.From, center.To));
        Assert.InRange(center.Offset, double.Epsilon, length);
        return new(from, to, length);
    }

    private static IEnumerable<Link> LinksBetween(Solution solution, int a, int b) =>
        solution.Links.Select(each => each.Link.Ordered).Where(l => (l.From, l.To) == (Math.Min(a, b), Math.Max(a, b)));

    private static void Trace(Network network, Solution solution, int stop, double expected)
    {
        Trip trip = solution.TripTo(stop);
        Same(network, expected, trip.Length);
        Assert.Equal(stop, trip.Stops[^1]);
        Center center = solution.Center;
        double walked =
            solution.Objective.Origin is TripOrigin.EveryStop or TripOrigin.Facilities ? 0
            : trip.Stops[0] == center.From ? center.Offset
            : EdgeOf(network, solution).Length - center.Offset;
        foreach (var (a, b) in trip.Stops.Zip(trip.Stops.Skip(1)))
        {
            int leg = network.LegBetween(a, b);
            walked += LinksBetween(solution, a, b)
                .Where(_ => trip.UsesLink)
                .Select(link => link.Length)
                .Append(leg < 0 ? double.PositiveInfinity : network.LegAt(leg).Length)
                .Min();
        }

        Same(network, expected, walked);
    }
}
