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
        var truth = new BruteForce(network, solution.Link);
        bool isDiameter = solution.Objective.Kind == ObjectiveKind.Diameter;
        Same(network, new BruteForce(network, null).Value(solution.Objective), solution.Before);
        Same(network, truth.Value(solution.Objective), solution.After);
        Same(network, solution.Before, solution.WithoutLink().After);

        Center center = solution.Center;
        double[] trips = truth.Trips(EdgeOf(network, solution), center.Offset);
        Same(network, solution.Radius, trips.Max());
        Same(network, isDiameter ? truth.Value(Objective.Radius) : solution.After, solution.Radius);
        if (solution.Objective.Kind is ObjectiveKind.RadiusFromStop or ObjectiveKind.RadiusFromFacility)
            Assert.Equal((CenterPlace.Stop, solution.Objective.Facility ?? center.From), (center.On, center.From));

        var farthest = solution.Farthest;
        var stops = Enumerable.Range(0, network.Count);
        if (isDiameter)
            Same(network, solution.After, truth.D[farthest[0], farthest[1]]);
        else
            Assert.Equal(stops.Where(s => trips[s] >= trips.Max() - network.Length * 1e-12), farthest);

        double[] lengths = solution.TripLengths();
        foreach (int stop in stops)
        {
            Same(network, isDiameter ? truth.Eccentricity(stop) : trips[stop], lengths[stop]);
            Trace(network, solution, stop, isDiameter ? truth.D[farthest[0], stop] : trips[stop]);
        }
    }

    private static Link EdgeOf(Network network, Solution solution)
    {
        Center center = solution.Center;
        if (center.On == CenterPlace.Stop)
        {
            Assert.Equal((center.From, 0), (center.To, center.Offset));
            return new(center.From, center.To, 0);
        }

        Link edge =
            center.On == CenterPlace.Leg
                ? new(network.Parent(center.To), center.To, network.LegLength(center.To))
                : solution.Link.Value.Ordered;
        Assert.Equal((edge.From, edge.To), (center.From, center.To));
        Assert.InRange(center.Offset, double.Epsilon, edge.Length);
        return edge;
    }

    private static void Trace(Network network, Solution solution, int stop, double expected)
    {
        Trip trip = solution.TripTo(stop);
        Same(network, expected, trip.Length);
        Assert.Equal(stop, trip.Stops[^1]);
        Center center = solution.Center;
        double walked =
            solution.Objective.Kind == ObjectiveKind.Diameter ? 0
            : trip.Stops[0] == center.From ? center.Offset
            : EdgeOf(network, solution).Length - center.Offset;
        foreach (var (a, b) in trip.Stops.Zip(trip.Stops.Skip(1)))
        {
            bool byLink =
                trip.UsesLink
                && solution.Link.Value.Ordered is var link
                && (link.From, link.To) == (Math.Min(a, b), Math.Max(a, b));
            Assert.True(byLink || network.Parent(a) == b || network.Parent(b) == a);
            walked += byLink ? solution.Link.Value.Length : network.LegLength(network.Parent(a) == b ? a : b);
        }

        Same(network, expected, walked);
    }
}
