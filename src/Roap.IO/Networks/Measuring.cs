namespace Roap.IO;

/// <summary>Measures joined legs, and makes the route, tree or graph that they are.</summary>
internal static class Measuring
{
    public static Dataset Measure(this LegGraph graph, Reading reading)
    {
        var draft = graph.ToDraft();
        var pace = draft.HasOtherUnit && graph.Space.Dimensions > 0 ? Pace(graph) : 1;
        var legs = new ComputedList<Leg>(graph.Legs.Count, index =>
        {
            var (from, to, length, _) = graph.Legs[index];
            return new Leg(from, to, double.IsNaN(length) ? pace * graph.Space.Distance(from, to) : length);
        });
        var (options, cancellation) = (reading.Options, reading.Cancellation);
        var travel = new GraphOptions
        {
            Trips = Trips.Of(graph, legs, options),
            AllowsPieces = options.AllPieces && (graph.Topology.Pieces > 1 || Trips.AreDirected(draft, options)),
        };
        var network = draft.Check(() =>
            travel is { Trips: null, AllowsPieces: false }
                ? Network.Create(graph.Space, legs, cancellation)
                : new Graph(graph.Space, legs, travel, cancellation)
        );
        return Describe(draft, network, graph, reading);
    }

    /// <summary>
    /// The network with all that the draft knows of it, and the graph of its legs if they were listed.
    /// </summary>
    public static Dataset Describe(Draft draft, Network network, LegGraph? graph, Reading reading)
    {
        bool hasShapes = false,
            leavesGround = false;
        List<int> gaps = [];
        foreach (ref var leg in graph is null ? [] : graph.Legs.All)
        {
            hasShapes |= leg.Shape is not null;
            leavesGround |= leg.IsOffGround;
            if (leg.IsGap && network.Space.Distance(leg.From, leg.To) > 0)
                gaps.Add(network.LegBetween(leg.From, leg.To));
        }

        graph?.Dropped?.Record(network);
        var open = leavesGround && reading.Options.Travel is not null ? OpenStops(graph!) : null;
        var own = network.Count - (graph?.SplitStops ?? 0);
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
                ? graph!.ByLeg(network, (leg, start) => start == leg.From ? leg.Shape : leg.Shape?.Reversed())
                : null,
            Gaps = gaps,
            Map = draft.Map?.Invoke(network.Space),
            OpenStops = open,
            GroundLegs = leavesGround ? graph!.ByLeg(network, (leg, _) => !leg.IsOffGround) : null,
            Diagnostics = [.. reading.Warnings, .. draft.Warnings, .. NetworkWarnings.Of(draft, network)],
        };
    }

    private static bool[] OpenStops(LegGraph graph)
    {
        var open = new bool[graph.Count];
        foreach (ref var leg in graph.Legs.All)
        {
            if (!leg.IsOffGround)
                open[leg.From] = open[leg.To] = true;
        }

        foreach (ref var leg in graph.Legs.All)
        {
            if (leg.ClosesEnds)
                open[leg.From] = open[leg.To] = false;
        }

        return open;
    }

    // Among times, a leg across a gap takes as long for its width as the others do.
    private static double Pace(LegGraph graph)
    {
        double given = 0,
            straight = 0;
        foreach (ref var leg in graph.Legs.All)
        {
            if (double.IsNaN(leg.Length))
                continue;
            given += leg.Length;
            straight += graph.Space.Distance(leg.From, leg.To);
        }

        return straight > 0 ? given / straight : 1;
    }
}
