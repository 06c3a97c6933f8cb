namespace Roap.IO;

/// <summary>Measures joined legs, and makes the route, tree or graph that they are.</summary>
internal static class Measuring
{
    public static Dataset Measure(this LegGraph graph, Reading reading)
    {
        var draft = graph.ToDraft();

        // Among times, a leg across a gap takes as long for its width as the others do.
        var pace = draft.HasOtherUnit && graph.Space.Dimensions > 0 ? draft.Stretch(draft.Legs.Count) : 1;
        var legs = new ComputedList<Leg>(graph.Legs.Count, index =>
        {
            var (from, to, length, _) = graph.Legs[index];
            return new Leg(from, to, double.IsNaN(length) ? pace * graph.Space.Distance(from, to) : length);
        });
        var (options, cancellation) = (reading.Options, reading.Cancellation);
        var travel = new GraphOptions
        {
            Trips = Trips.Of(graph, legs, options),
            AllowsPieces = options.AllPieces && (graph.Topology.Pieces > 1 || draft.IsDirected),
        };
        var network = draft.Check(() =>
            travel is { Trips: null, AllowsPieces: false }
                ? Network.Create(graph.Space, legs, cancellation)
                : new Graph(graph.Space, legs, travel, cancellation)
        );
        graph.Dropped?.Record(network);
        return Describe(draft, network, graph.SplitStops, reading);
    }

    /// <summary>The network with all that the draft knows of it. Its last few stops may only split long legs.</summary>
    public static Dataset Describe(Draft draft, Network network, int splitStops, Reading reading)
    {
        bool hasShapes = false,
            leavesGround = false;
        List<int> gaps = [];
        foreach (ref var leg in draft.Legs.All)
        {
            hasShapes |= leg.Shape is not null;
            leavesGround |= leg.IsOffGround;
            if (leg.IsGap && network.Space.Distance(leg.From, leg.To) > 0)
                gaps.Add(network.LegBetween(leg.From, leg.To));
        }

        var open = leavesGround && reading.Options.Travel is not null ? OpenStops(draft) : null;
        var own = network.Count - splitStops;
        double Weight(int stop) => stop < own && open?[stop] != false ? 1 : 0;
        var weighsAll = open is null && own == network.Count;
        return new(network)
        {
            Name = draft.Name,
            Credit = draft.Credit,
            StopNames = draft.StopNames,
            StopIds = draft.StopIds,
            Streets = draft.Streets,
            Weights = draft.Weights ?? (weighsAll ? null : [.. Enumerable.Range(0, network.Count).Select(Weight)]),
            Unit = draft.Unit,
            Travel = reading.Options.Travel,
            CoordinateSystem = draft.CoordinateSystem,
            Shapes = hasShapes
                ? ByLeg(draft.Legs, network, (leg, start) => start == leg.From ? leg.Shape : leg.Shape?.Reversed())
                : null,
            Gaps = gaps,
            Map = draft.Map?.Invoke(network.Space),
            OpenStops = open,
            GroundLegs = leavesGround ? ByLeg(draft.Legs, network, (leg, _) => !leg.IsOffGround) : null,
            Diagnostics = [.. reading.Warnings, .. draft.Warnings, .. NetworkWarnings.Of(draft, network)],
        };
    }

    private static bool[] OpenStops(Draft draft)
    {
        var open = new bool[draft.Space.Count];
        foreach (ref var leg in draft.Legs.All)
        {
            if (!leg.IsOffGround)
                open[leg.From] = open[leg.To] = true;
        }

        foreach (ref var leg in draft.Legs.All)
        {
            if (leg.ClosesEnds)
                open[leg.From] = open[leg.To] = false;
        }

        return open;
    }

    /// <summary>Something of each leg, in the order of a network that was made of them, which may turn legs.</summary>
    /// <param name="legs">The legs.</param>
    /// <param name="network">The network.</param>
    /// <param name="select">Gets a leg, and the stop from which it starts in the network.</param>
    private static T[] ByLeg<T>(LegList legs, Network network, Func<DraftLeg, int, T> select)
    {
        var values = new T[network.LegCount];
        for (var k = 0; k < legs.Count; k++)
        {
            // A graph seldom renumbers its legs, which spares the search.
            var leg = legs[k];
            var number =
                network.LegAt(k) is var (from, to, _) && (from, to) == (leg.From, leg.To)
                    ? k
                    : network.LegBetween(leg.From, leg.To);
            values[number] = select(leg, network.LegAt(number).From);
        }

        return values;
    }
}
