namespace Roap.Reports;

/// <summary>Chooses the trips that explain an answer.</summary>
internal static class LongestTrips
{
    /// <summary>
    /// For the diameter, the trip between the farthest pair. Else the longest trip from the facility, and the longest
    /// that sets out another way: the second longest of all would mostly be the first again, less its last leg.
    /// </summary>
    public static IEnumerable<Trip> Of(Network network, Solution solution, double[] lengths)
    {
        double tolerance = network.Length * 1e-11;
        if (solution.After <= tolerance)
            yield break;
        if (solution.Objective.Kind == ObjectiveKind.Diameter)
        {
            yield return solution.TripTo(solution.Farthest[^1]);
            yield break;
        }

        Trip longest = solution.TripTo(solution.Farthest[0]);
        yield return longest;

        int gate = longest.Stops.FirstOrDefault(stop => lengths[stop] > tolerance, longest.Stops[^1]);
        int other = -1;
        for (int stop = 0; stop < lengths.Length; stop++)
        {
            bool isLonger = lengths[stop] > (other < 0 ? 0 : lengths[other]) + tolerance;
            if (isLonger && lengths[stop] < lengths[gate] + FromGate(stop) - tolerance)
                other = stop;
        }

        if (other >= 0)
            yield return solution.TripTo(other);

        double FromGate(int stop) =>
            solution.Link is not { } link
                ? network.Along(gate, stop)
                : Math.Min(
                    network.Along(gate, stop),
                    link.Length
                        + Math.Min(
                            network.Along(gate, link.From) + network.Along(link.To, stop),
                            network.Along(gate, link.To) + network.Along(link.From, stop)
                        )
                );
    }
}
