namespace Roap;

/// <summary>
/// The center of any network: the stop, or the point, whose longest trip is shortest. The distances from a few far
/// stops, the witnesses, bound every place from below. The place with the least bound is searched from, and if some stop
/// lies farther than its bound, that stop becomes a witness. Roads take about ten searches, and a ring takes n.
/// </summary>
/// <remarks>One finder serves many searches of one network, one at a time.</remarks>
internal sealed class CenterFinder(Network network, Objective objective)
{
    private const int MostWitnessesGiven = 8;

    private readonly Demand demand = objective.Demand;
    private readonly double rounding = network.Tolerance / 8;
    private readonly double[] floors = new double[network.Count];
    private readonly double[] row = new double[network.Count];
    private readonly HashSet<int> probed = [];
    private readonly List<int> witnesses = [];
    private double[]? fromFirst;
    private double[]? fromSecond;
    private Site best;

    /// <summary>
    /// The center and its radius, or the ceiling if none is below it. The hints are stops with people. The witnesses
    /// that it gives are the last few that it needed.
    /// </summary>
    public Measurement Find(Paths paths, int[] hints, double ceiling = double.PositiveInfinity)
    {
        Array.Clear(floors);
        probed.Clear();
        witnesses.Clear();
        best = new(Center.AtStop(network.Space, 0), ceiling);
        foreach (int hint in hints)
            Probe(paths, hint);
        for (int stop = floors.IndexOfMin(); floors[stop] < best.Radius - rounding; stop = floors.IndexOfMin())
            TryStop(paths, stop);
        if (objective.Origin == TripOrigin.Anywhere)
            TryEdges(paths);
        return new(best.Radius, best, [.. witnesses.TakeLast(MostWitnessesGiven)]);
    }

    /// <summary>Makes a stop a witness, and tells whether it is a new one.</summary>
    private bool Probe(Paths paths, int stop)
    {
        if (!probed.Add(stop))
            return false;
        witnesses.Add(stop);
        paths.From(stop, row);
        floors.RaiseTo(row);
        return true;
    }

    private void TryStop(Paths paths, int stop)
    {
        paths.From(stop, row);
        int farthest = demand.Farthest(row);
        double radius = row[farthest];
        if (radius < best.Radius - rounding)
            best = new(Center.AtStop(network.Space, stop), radius);
        bool isSpoiled = radius > floors[stop] + rounding || witnesses.Count == 0;
        floors[stop] = Math.Max(floors[stop], radius);
        if (isSpoiled)
            Probe(paths, farthest);
    }

    private void TryEdges(Paths paths)
    {
        // The longest trip changes by at most the way moved, so no point of an edge beats this.
        double Floor(Leg edge) => (floors[edge.From] + floors[edge.To] - edge.Length) / 2;

        List<(int Number, Leg Edge)> open = [];
        for (int number = 0, count = paths.EdgeCount; number < count; number++)
        {
            Leg edge = paths.EdgeAt(number);
            if (Floor(edge) < best.Radius - rounding)
                open.Add((number, edge));
        }

        while (open.Count > 0)
        {
            int number = open.MinBy(each => Floor(each.Edge)).Number;
            TryEdge(paths, number);
            open.RemoveAll(each => each.Number == number || Floor(each.Edge) >= best.Radius - rounding);
        }
    }

    /// <summary>Takes the point that is best for the witnesses, until no other stop spoils it.</summary>
    private void TryEdge(Paths paths, int number)
    {
        Leg edge = paths.EdgeAt(number);
        double[] first = fromFirst ??= new double[network.Count];
        double[] second = fromSecond ??= new double[network.Count];
        paths.From(edge.From, first);
        paths.From(edge.To, second);
        while (true)
        {
            (double offset, double floor) = EdgeCenter.Find(
                [.. witnesses.Select(stop => first[stop])],
                [.. witnesses.Select(stop => second[stop])],
                edge.Length
            );
            if (floor >= best.Radius - rounding)
                return;
            Array.Fill(row, double.PositiveInfinity);
            row.LowerTo(first, offset);
            row.LowerTo(second, edge.Length - offset);
            int farthest = demand.Farthest(row);
            if (row[farthest] <= floor + rounding || !Probe(paths, farthest))
            {
                best = new(paths.PointOn(number, offset), floor);
                return;
            }
        }
    }
}
