namespace Roap.IO;

/// <summary>Joins and mends a draft's stops and legs.</summary>
internal static class NetworkBuilder
{
    /// <summary>Whether one line is a route as it stands, even where it touches or crosses itself.</summary>
    public static bool KeepsAsItStands(ReadOptions options) =>
        options is { Junctions: false, JoinCrossings: false, Snap: null, Split: null, OneWay: false, Travel: null };

    /// <summary>Whether some lines make one route or tree with no help from any option.</summary>
    public static bool IsRouteOrTree(Draft lines, CancellationToken cancellation)
    {
        var graph = LineJoiner.Join(lines, Places.Firsts(lines.Space));
        return graph.Topology switch
        {
            { Pieces: 1 } whole => !whole.HasCycle,
            { IsPaths: true, Pieces: <= Limits.Pieces } => new RouteGaps(graph, cancellation).AreNarrow,
            _ => false,
        };
    }

    public static LegGraph Join(Draft draft, Reading reading)
    {
        var (options, cancellation) = (reading.Options, reading.Cancellation);
        if (draft.Space.Dimensions < 2 && (options.Junctions || options.Snap is not null))
        {
            var idle = options.Junctions ? Option.Junctions : Option.Snap;
            throw Refuse.IdleOption($"{idle.LeftOut()} needs coordinates, and these stops have none. Leave it out.");
        }

        Trips.Assign(draft, options);
        var graph = Gather(draft, options);
        if (!draft.IsDirected)
            Trips.WarnOfDirections(graph, reading);
        if (draft.Lines is [_] && KeepsAsItStands(options))
            return graph;

        cancellation.ThrowIfCancellationRequested();
        var crossings = options.JoinCrossings || draft.IsDrawn ? new Crossings(graph, reading) : null;
        if (options.JoinCrossings)
            crossings!.Join();
        else if (crossings?.Warning is { } warning)
            graph.Warnings.Add(warning);
        try
        {
            if (options.Snap is { } reach)
                new Snapper(graph, reach, isAsked: true, cancellation).Apply();
            if (draft.Lines is not null)
                Pieces.CloseGaps(graph, reading);
            if (!options.AllPieces)
                Pieces.KeepLargest(graph, reading);
        }
        catch (InputException error) when (!options.JoinCrossings && crossings?.Explain(error) is { } explained)
        {
            throw explained;
        }

        if (draft.Lines is not null && graph.Topology is { HasCycle: false, Pieces: 1 })
            graph.Keep(WalkOrder.Of(graph));
        if (options.Split is { } longest)
            Splitter.Split(graph, longest, cancellation);
        return graph;
    }

    // Makes one stop of the vertices at each junction, and one leg of each pair of stops.
    private static LegGraph Gather(Draft draft, ReadOptions options)
    {
        if (draft is { Lines: not null, Legs: var legs })
        {
            var seams = Enumerable.Range(0, legs.Count).Where(leg => legs[leg].IsGap);
            var gaps = seams.Select(leg => RouteGaps.Between(draft.Space, legs[leg].From, legs[leg].To));
            RouteGaps.Warn(draft, gaps, "between the segments of a track");
        }

        // A one-way ring that was left open would fall to pieces, so one-way lines also join themselves.
        var joinsAll = options.Junctions || (options.OneWay && draft.Lines is not null);
        var firsts = joinsAll || draft.Lines?.Count > 1 ? Places.Firsts(draft.Space) : null;
        if (firsts is not null && !options.Junctions)
            draft.Levels?.PartOverpasses(draft, firsts);
        if (firsts is not null && !joinsAll)
            return LineJoiner.Join(draft, firsts);
        var graph = new LegGraph(draft);
        if (firsts is not null)
            graph.Merge(firsts);
        RepeatedLegs.Remove(graph);
        return graph;
    }
}
