namespace Roap;

/// <summary>Shortest paths in a network with some links built. Its edges are the legs, and then the links.</summary>
internal class Paths(Network network, Link[] links, Effort effort)
{
    public Network Network => network;

    public Link[] Links => links;

    public Effort Effort => effort;

    public int Count => network.Count;

    public int EdgeCount => network.LegCount + links.Length;

    public Leg EdgeAt(int edge)
    {
        if (edge < network.LegCount)
            return network.LegAt(edge);
        (int from, int to, double length) = links[edge - network.LegCount].Ordered;
        return new(from, to, length);
    }

    public Center PointOn(int edge, double offset) =>
        Center.OnEdge(network, edge < network.LegCount ? CenterPlace.Leg : CenterPlace.Link, EdgeAt(edge), offset);

    public Paths With(Link link) => new(network, [.. links, link], effort);

    /// <summary>Writes each stop's distance from one.</summary>
    public virtual void From(int stop, double[] distances)
    {
        Array.Fill(distances, double.PositiveInfinity);
        Lower(distances, [new(stop, 0)]);
    }

    /// <summary>Each stop's distance from the best of the sources.</summary>
    public double[] From(ReadOnlySpan<Source> sources, List<Crossing>? crossings = null)
    {
        double[] distances = GC.AllocateUninitializedArray<double>(Count);
        Array.Fill(distances, double.PositiveInfinity);
        Lower(distances, sources, crossings);
        return distances;
    }

    /// <summary>
    /// As <see cref="Network.Lower"/>. Links are crossed in order of arrival, as in Dijkstra's algorithm, so each is
    /// crossed once at most.
    /// </summary>
    public void Lower(double[] distances, ReadOnlySpan<Source> sources, List<Crossing>? crossings = null)
    {
        effort.Spend(Count);
        network.Lower(distances, sources);
        while (EarliestCrossing(distances) is { } crossing)
        {
            crossings?.Add(crossing);
            network.Lower(distances, [crossing.Arrival]);
        }
    }

    /// <summary>A shortest way from the best of the sources to a stop. It takes a link only where that gains.</summary>
    public (List<int> Stops, bool UsesLink, double Length) Trace(Source[] sources, int stop)
    {
        List<Crossing> crossings = [];
        double length = From(sources, crossings)[stop];
        List<int> stops = [];
        for (int usable = crossings.Count; ;)
        {
            double[] back = network.DistancesFrom(stop);
            Source start = sources.MinBy(source => source.Spent + back[source.Stop]);
            int taken = -1;
            for (int index = 0; index < usable; index++)
            {
                Source arrival = crossings[index].Arrival;
                if (arrival.Spent + back[arrival.Stop] < start.Spent + back[start.Stop] - network.Tolerance)
                    (taken, start) = (index, arrival);
            }

            stops.InsertRange(0, network.Walk(start.Stop, stop));
            if (taken < 0)
                return (stops, usable < crossings.Count, length);
            stop = crossings[taken].Entry;
            usable = taken;
        }
    }

    private Crossing? EarliestCrossing(double[] distances)
    {
        Crossing? earliest = null;
        foreach ((int from, int to, double length) in links)
        {
            (int entry, int exit) = distances[from] <= distances[to] ? (from, to) : (to, from);
            double arrival = distances[entry] + length;
            if (arrival < distances[exit] && !(arrival >= earliest?.Arrival.Spent))
                earliest = new(entry, new(exit, arrival));
        }

        return earliest;
    }
}

/// <summary>A link taken from one stop, and the arrival at its other end.</summary>
internal readonly record struct Crossing(int Entry, Source Arrival);
