namespace Roap;

/// <summary>
/// Shortest paths in a network with some links built. Its edges are the legs, and then the links. Here and in all
/// searches, a <see cref="Link"/> has its trip for its length.
/// </summary>
internal record Paths(Network Network, Link[] Links, Effort Effort)
{
    /// <summary>From so many links and searches on, a new graph repays its building.</summary>
    private const int ManyLinks = 4,
        ManySearches = 16;

    /// <summary>Whether searches run against the legs' directions, and so give the trips to their sources.</summary>
    public bool IsReversed { get; init; }

    /// <summary>Where searches may stop. A trip beyond it may be given as longer than it is.</summary>
    public double Horizon { get; init; } = double.PositiveInfinity;

    /// <summary>Whether searches from single stops will be so few that preparing for them would not pay.</summary>
    public bool HasFewSearches { get; init; }

    public int Count => Network.Count;

    public int EdgeCount => Network.LegCount + Links.Length;

    /// <summary>The same paths, searched from their other ends.</summary>
    public Paths Reversed() => Network.IsDirected ? this with { IsReversed = !IsReversed } : this;

    public Paths With(Link link) => this with { Links = [.. Links, link] };

    /// <summary>
    /// The same trips for about so many searches. Each link takes a search of its own, so many links become legs.
    /// </summary>
    public Paths ForSearches(int searches) =>
        Links.Length >= ManyLinks && searches >= ManySearches ? WithLinksAsLegs() : this;

    /// <summary>The same trips, on a graph that has the links among its legs. O(n + m).</summary>
    public Paths WithLinksAsLegs()
    {
        Leg[] legs = [.. Enumerable.Range(0, EdgeCount).Select(EdgeAt).Where(edge => edge.From != edge.To)];
        LegTrips TripsOf(Leg edge, int k) => k < Network.LegCount ? Network.TripsOf(k) : new(edge.Length, edge.Length);
        var adjacency = new Adjacency(Count, legs, Network.HasOwnTrips ? [.. legs.Select(TripsOf)] : null);
        var graph = new Graph(Network.Space, adjacency.WithoutRepeats(), allowsPieces: true);
        return this with { Network = graph, Links = [] };
    }

    public Leg EdgeAt(int edge)
    {
        if (edge < Network.LegCount)
            return Network.LegAt(edge);
        (int from, int to, double length) = Links[edge - Network.LegCount].Ordered;
        return new(from, to, length);
    }

    public Center PointOn(int edge, double offset, double radius) =>
        Center.OnEdge(
            Network.Space,
            edge < Network.LegCount ? CenterPlace.Leg : CenterPlace.Link,
            EdgeAt(edge),
            offset,
            radius
        );

    /// <summary>Writes each stop's distance from one.</summary>
    public virtual void From(int stop, double[] distances)
    {
        Effort.Spend(Count);
        Array.Fill(distances, double.PositiveInfinity);
        if (Network is Graph graph && !HasFewSearches && double.IsInfinity(Horizon))
            graph.ChainsFor(IsReversed).From(stop, distances);
        else
            Network.Lower(distances, [new(stop, 0)], IsReversed, Horizon);
        CrossLinks(distances, null);
    }

    /// <summary>Each stop's distance from the best of the sources.</summary>
    public double[] From(ReadOnlySpan<Source> sources, List<Crossing>? crossings = null)
    {
        double[] distances = GC.AllocateUninitializedArray<double>(Count);
        Array.Fill(distances, double.PositiveInfinity);
        Lower(distances, sources, crossings);
        return distances;
    }

    /// <summary>Searches from a few stops side by side, each into its own row.</summary>
    public void From(int[] stops, double[][] rows)
    {
        Effort.Spend((long)stops.Length * Count);
        Work.For(
            stops.Length,
            stops.Length * Count >= Effort.PieceSize(Work.Grain),
            index => (this with { Effort = Effort.Unlimited() }).From(stops[index], rows[index]),
            Effort.CancellationToken
        );
    }

    /// <summary>Searches from many stops on all cores, and lends out their rows in order, with their indices.</summary>
    public void FromEach(int[] stops, Action<int, double[]> use)
    {
        Paths paths = ForSearches(stops.Length);
        int batch = Math.Min(stops.Length, Math.Clamp(4 * Work.Grain / Count, Work.Cores, 64));
        double[][] rows = [.. Enumerable.Range(0, batch).Select(_ => new double[Count])];
        for (int first = 0; first < stops.Length; first += batch)
        {
            int[] some = stops[first..Math.Min(stops.Length, first + batch)];
            paths.From(some, rows);
            for (int index = 0; index < some.Length; index++)
                use(first + index, rows[index]);
        }
    }

    /// <inheritdoc cref="Network.Lower"/>
    public void Lower(double[] distances, ReadOnlySpan<Source> sources, List<Crossing>? crossings = null)
    {
        Effort.Spend(Count);
        Network.Lower(distances, sources, IsReversed, Horizon);
        CrossLinks(distances, crossings);
    }

    /// <summary>
    /// A shortest way from the best of the sources to a stop, with no stops if there is none. It takes a link only
    /// where that gains.
    /// </summary>
    public (List<int> Stops, bool UsesLink, double Length) Trace(Source[] sources, int stop)
    {
        List<Crossing> crossings = [];
        double length = From(sources, crossings)[stop];
        List<int> stops = [];
        Paths backward = Reversed() with { Links = [] };
        for (int usable = crossings.Count; double.IsFinite(length);)
        {
            double[] rest = backward.From([new(stop, 0)]);
            double Whole(Source source) => source.Spent + rest[source.Stop];
            Source start = sources.MinBy(Whole);
            int taken = -1;
            for (int index = 0; index < usable; index++)
            {
                if (Whole(crossings[index].Arrival) < Tolerance.Value.Below(Whole(start)))
                    (taken, start) = (index, crossings[index].Arrival);
            }
            stops.InsertRange(
                0,
                IsReversed ? Network.Walk(stop, start.Stop).Reverse() : Network.Walk(start.Stop, stop)
            );
            if (taken < 0)
                return (stops, usable < crossings.Count, length);
            stop = crossings[taken].Entry;
            usable = taken;
        }
        return (stops, false, length);
    }

    /// <summary>The first of the links that would lower some distances.</summary>
    public Crossing? EarliestCrossing(double[] distances, double horizon)
    {
        Crossing? earliest = null;
        foreach ((int from, int to, double length) in Links)
        {
            (int entry, int exit) = distances[from] <= distances[to] ? (from, to) : (to, from);
            double arrival = distances[entry] + length;
            if (arrival < distances[exit] && arrival <= horizon && !(arrival >= earliest?.Arrival.Spent))
                earliest = new(entry, new(exit, arrival));
        }
        return earliest;
    }

    /// <summary>Links are crossed in order of arrival, as in Dijkstra's algorithm, so each once at most.</summary>
    private void CrossLinks(double[] distances, List<Crossing>? crossings)
    {
        while (EarliestCrossing(distances, Horizon) is { } crossing)
        {
            Effort.CancellationToken.ThrowIfCancellationRequested();
            crossings?.Add(crossing);
            Network.Lower(distances, [crossing.Arrival], IsReversed, Horizon);
        }
    }
}

/// <summary>A link taken from one stop, and the arrival at its other end.</summary>
internal readonly record struct Crossing(int Entry, Source Arrival);
