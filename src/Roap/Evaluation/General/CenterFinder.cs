namespace Roap;

/// <summary>
/// The center of any network: the stop, or the point, whose longest trip is shortest. The distances from a few far
/// stops, the witnesses, bound every place from below. The place with the least bound is searched from, and if some
/// stop lies farther than its bound, that stop becomes a witness. Roads take about ten searches, and the worst case n.
/// </summary>
/// <remarks>One finder serves many searches of one network, one at a time.</remarks>
internal sealed class CenterFinder(Network network, Objective objective)
{
    private const int MostWitnessesGiven = 8;

    private readonly Demand demand = objective.Demand;
    private readonly double[] floors = new double[network.Count];
    private readonly double[] row = new double[network.Count];
    private readonly HashSet<int> probed = [];
    private readonly List<int> witnesses = [];
    private readonly ChainWatch chains = new(objective.Demand);
    private double[]? legFloors;
    private double[]? fromFirst;
    private double[]? fromSecond;
    private Site best;

    /// <summary>What a better center must be below.</summary>
    private double Better => Tolerance.Rounding.Below(best.Radius);

    /// <summary>
    /// The center and its radius, or the ceiling if none is below it. The hints are stops with people. The witnesses
    /// that it gives are the last few that it needed.
    /// </summary>
    public Measurement Find(Paths paths, int[] hints, double ceiling = double.PositiveInfinity)
    {
        objective.ClearFloors(floors);
        legFloors.AsSpan().Clear();
        chains.Reset();
        probed.Clear();
        witnesses.Clear();
        best = new(Center.AtStop(network.Space, floors.IndexOfMin()), ceiling);
        foreach (int hint in hints)
            Probe(paths, hint);
        for (int stop = floors.IndexOfMin(); floors[stop] < Better; stop = floors.IndexOfMin())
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
        paths.Reversed().From(stop, row);
        floors.RaiseTo(row);
        return true;
    }

    private void TryStop(Paths paths, int stop)
    {
        paths.From(stop, row);
        int farthest = demand.Farthest(row);
        double radius = row[farthest];
        if (radius < Better)
            best = new(Center.AtStop(network.Space, stop), radius);
        bool isSpoiled = radius > Tolerance.Rounding.Above(floors[stop]) || witnesses.Count == 0;
        floors[stop] = Math.Max(floors[stop], radius);
        if (isSpoiled)
            Probe(paths, farthest);
        Watch(paths, stop);
    }

    private void Watch(Paths paths, int stop)
    {
        if (chains.Note(paths, stop, best.Radius) is not { } chain)
            return;
        legFloors ??= new double[network.LegCount];
        for (int k = 0; k < chain.Stops.Count; k++)
            floors[chain.Stops[k]] = Math.Max(floors[chain.Stops[k]], chain.At(k));
        for (int k = 0; k < chain.Legs.Count; k++)
            legFloors[chain.Legs[k]] = chain.FloorAfter(k);
    }

    private void TryEdges(Paths paths)
    {
        Leg[] legs = network.Adjacency.Legs;
        double Floor(int number)
        {
            // The longest trip changes by at most the way moved, so no point of an edge beats this.
            Leg edge = number < legs.Length ? legs[number] : paths.EdgeAt(number);
            double floor = (floors[edge.From] + floors[edge.To] - edge.Length) / 2;
            return number < legFloors?.Length ? Math.Max(floor, legFloors[number]) : floor;
        }

        // This pass over all legs is worth writing out.
        List<int> open = [];
        double twice = 2 * Better;
        for (int number = 0; number < legs.Length; number++)
        {
            if (floors[legs[number].From] + floors[legs[number].To] - legs[number].Length < twice)
                open.Add(number);
        }
        open.AddRange(Enumerable.Range(legs.Length, paths.Links.Length));
        open.RemoveAll(number => Floor(number) >= Better);

        while (open.Count > 0)
        {
            int next = open.MinBy(Floor);
            TryEdge(paths, next);
            Watch(paths, paths.EdgeAt(next).From);
            open.RemoveAll(number => number == next || Floor(number) >= Better);
        }
    }

    /// <summary>
    /// Takes the point that is best for the witnesses, until no other stop spoils it. If a few more witnesses do not
    /// settle that, it takes all stops.
    /// </summary>
    private void TryEdge(Paths paths, int number)
    {
        const int MostRounds = 4;
        Leg edge = paths.EdgeAt(number);
        double[] first = fromFirst ??= new double[network.Count];
        double[] second = fromSecond ??= new double[network.Count];
        paths.From(edge.From, first);
        paths.From(edge.To, second);
        for (int round = 0; ; round++)
        {
            List<int> stops = round < MostRounds ? witnesses : Rivals(first, second);
            (double offset, double floor) = EdgeCenter.Find(
                [.. stops.Select(stop => first[stop])],
                [.. stops.Select(stop => second[stop])],
                edge.Length
            );
            if (floor >= Better)
                return;
            Array.Fill(row, double.PositiveInfinity);
            row.LowerTo(first, offset);
            row.LowerTo(second, edge.Length - offset);
            int farthest = demand.Farthest(row);
            if (round == MostRounds || row[farthest] <= Tolerance.Rounding.Above(floor) || !Probe(paths, farthest))
            {
                best = new(paths.PointOn(number, offset, floor), floor);
                return;
            }
        }
    }

    /// <summary>
    /// The stops that can matter on an edge: not those nearer to both ends than the farthest from one end is.
    /// </summary>
    private List<int> Rivals(double[] first, double[] second)
    {
        List<int> rivals = [demand.Farthest(first), demand.Farthest(second)];
        for (int stop = 0; stop < first.Length; stop++)
        {
            if (first[stop] > first[rivals[1]] && second[stop] > second[rivals[0]] && demand.IsServed(stop))
                rivals.Add(stop);
        }

        return rivals;
    }
}
