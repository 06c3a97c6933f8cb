namespace Roap.IO;

/// <summary>Makes one piece of a network that is in several, or refuses it.</summary>
internal static class Pieces
{
    /// <summary>Where the unit is not known, a gap of this share of the lines' extent is only rounding.</summary>
    private const double RoundingShare = 1e-9;

    /// <summary>The widest gap at a loose end that is closed: the one asked for, or a meter.</summary>
    public static double Reach(LegGraph graph, ReadOptions options) =>
        options.Snap ?? graph.Draft.Meter ?? RoundingShare * graph.Index.Extent;

    /// <summary>
    /// Closes the gaps that lines may have unasked: any under a meter, and the narrow ones of a route.
    /// </summary>
    public static void CloseGaps(LegGraph graph, Reading reading)
    {
        var options = reading.Options;
        if (graph.Topology.Pieces == 1 && !graph.Draft.IsDrawn)
            return;
        var reach = Reach(graph, options);
        Snapper? Hairlines() => options.Snap is null ? new(graph, reach, isAsked: false, reading.Cancellation) : null;
        var snapper = Hairlines();
        var wantsRoute = !options.LargestPiece && (!options.AllPieces || options.AllowGaps);
        var route =
            wantsRoute && graph.Topology is { IsPaths: true, Pieces: > 1 and <= Limits.Pieces }
                ? new RouteGaps(graph, reading.Cancellation)
                : null;

        // Pieces that all but touch at junctions are a network, and no route with wide gaps.
        var isNetwork = snapper is { ConnectsAll: true } && route?.Widest > reach;
        if (route is not null && !isNetwork && (route.AreNarrow || options.AllowGaps))
        {
            route.Apply();
            Hairlines()?.Apply();
            return;
        }

        var refusal = route?.Refuse();
        snapper?.Apply();
        if (refusal is not null && graph.Topology is { IsPaths: true, Pieces: > 1 })
            throw refusal;
        if (wantsRoute && graph.Topology is { IsPaths: true, Pieces: > Limits.Pieces })
        {
            throw Limits.Exceeded(
                "The lines are in too many separate pieces to chain",
                Limits.Pieces,
                $"Join their ends with {Option.Snap.Pick("LENGTH")}, or give {Option.LargestPiece} or "
                    + $"{Option.AllPieces}."
            );
        }
    }

    /// <summary>Keeps the largest piece if that is asked, or if it is nearly all.</summary>
    public static void KeepLargest(LegGraph graph, Reading reading)
    {
        var isDirected = graph.Draft.IsDirected;
        var pieceOf = isDirected ? StrongPieces(graph) : graph.Topology.PieceOf;
        var sizes = new int[pieceOf.Max() + 1];
        if (sizes.Length == 1)
            return;
        foreach (var piece in pieceOf)
            sizes[piece]++;
        int[] bySize = [.. Enumerable.Range(0, sizes.Length).OrderByDescending(piece => sizes[piece])];
        var (largest, second) = (bySize[0], bySize[1]);
        string Start(int piece) => graph.Locate(Array.IndexOf(pieceOf, piece));
        var owesToDirections = isDirected && sizes.Length > graph.Topology.Pieces;
        var opening =
            $"{(owesToDirections ? "With its one-way legs, the" : "The")} network is in {Wording.Count(sizes.Length)} "
            + "separate pieces";
        if (!reading.Options.LargestPiece && sizes[largest] < graph.Draft.MainShare * graph.Count)
        {
            var first = string.Join(", ", bySize.Take(5).Select(piece => Wording.Exact(sizes[piece])));
            opening += $", of {first}{(sizes.Length > 5 ? " and fewer" : "")} stops.";
            if (owesToDirections && graph.Topology.Pieces == 1)
                throw NoWayBack(graph, pieceOf, opening, hasMainPiece: sizes[largest] > 1);
            Message gap = (owesToDirections ? null : Gap(graph, largest, reading.Cancellation))
                ?? $"Nothing leads {(isDirected ? "there and back " : "")}from {Start(largest)} to "
                    + $"{Start(second):place}. Add a leg between them";
            throw Refusal($"{opening} {gap}");
        }

        var weight = graph.Weights?.Where((_, stop) => pieceOf[stop] != largest).Sum() ?? 0;
        graph.Warnings.Add(
            "pieces-left-out",
            $"{opening}. The largest was kept, with {Wording.Count(sizes[largest])} of the "
                + $"{Wording.Count(graph.Count)} stops, and is numbered without the others. The largest piece left "
                + $"out has {Wording.Count(sizes[second], "stop")}, from {Start(second):place}."
                + $"{(weight > 0 ? $" The stops left out weigh {Wording.Length(weight, null)} in all." : "")}"
        );
        graph.Dropped = new(graph.ToDraft(), stop => pieceOf[stop] != largest, reading.Options.LargestPiece);
        graph.Keep(stop => pieceOf[stop] == largest);
    }

    /// <summary>The refusal of pieces: its cause and its own mend, and then the two mends that always work.</summary>
    public static InputException Refusal(Message text) =>
        new(
            "in-pieces",
            $"{text}, or give {Option.LargestPiece} to keep only the piece with the most stops. To ask which link best "
                + $"joins the pieces, give {Option.AllPieces}."
        );

    // The legs do hang together, so one of them leads from a piece into another, and nothing leads back.
    private static InputException NoWayBack(LegGraph graph, int[] pieceOf, string opening, bool hasMainPiece)
    {
        var leg = Array.Find(graph.Legs.All.ToArray(), leg => pieceOf[leg.From] != pieceOf[leg.To]);
        var from = double.IsInfinity(leg.Trips.Forward) ? leg.To : leg.From;
        Message keep = $" To keep only the largest piece, give {Option.LargestPiece}.";
        return new(
            "in-pieces",
            $"{opening} A leg leads from {graph.Locate(from):place} to {graph.Locate(leg.Other(from))}, but no way "
                + $"leads back. Add the way back, or leave out {Option.OneWay.LeftOut()} to let every leg run both "
                + $"ways.{(hasMainPiece ? keep : null)} To ask which link best joins the pieces, give "
                + $"{Option.AllPieces}."
        );
    }

    private static int[] StrongPieces(LegGraph graph) =>
        graph.Draft.Check(() =>
            Network.FindPieces(
                graph.Count,
                new ComputedList<Leg>(graph.Legs.Count, leg => new(graph.Legs[leg].From, graph.Legs[leg].To, 0)),
                new ComputedList<LegTrips>(graph.Legs.Count, leg => graph.Legs[leg].Timed(0).Trips)
            )
        );

    // The narrowest gap with its mend. A wider one from a loose end is named if snapping closes it and little else.
    private static Message? Gap(LegGraph graph, int largest, CancellationToken cancellation)
    {
        var topology = graph.Topology;
        if (graph.Space.Dimensions < 2)
            return null;
        var inner = Enumerable
            .Range(0, graph.Count)
            .Where(k => !topology.IsLooseEnd(k) && topology.PieceOf[k] != largest);
        var fromEnd = Narrowest(graph, topology.LooseEnds(), null, cancellation);
        var narrowest = Narrowest(graph, inner, fromEnd, cancellation);
        var touches = narrowest?.Foot is { Distance: 0, Fraction: 0 or 1 };
        var snaps =
            fromEnd is { } end && (!touches || narrowest == end) && Snaps(graph, end.Foot.Distance, cancellation);
        if ((snaps ? fromEnd : narrowest) is not var (stop, foot))
            return null;
        Message mend =
            snaps ? (Message)$"Give {Snapper.Advice(foot.Distance)} to close it, or more for wider gaps"
            : touches ? (Message)$"Give {Option.Junctions} to join stops at the same place"
            : $"Give the pieces a stop in common there";
        return $"The narrowest gap{(snaps && narrowest != fromEnd ? " from a loose end" : "")} is "
            + $"{graph.Straight(foot.Distance)}, from {graph.Locate(stop):place} to the leg at "
            + $"{graph.Locate(graph.NearerEnd(foot))}. {mend}";
    }

    // Too wide a reach is refused.
    private static bool Snaps(LegGraph graph, double gap, CancellationToken cancellation) =>
        Failures.OrDefault(() => new Snapper(graph, Snapper.ReachAcross(gap), isAsked: true, cancellation).IsSparing);

    private static (int Stop, Foot Foot)? Narrowest(
        LegGraph graph,
        IEnumerable<int> stops,
        (int Stop, Foot Foot)? best,
        CancellationToken cancellation
    )
    {
        foreach (var stop in stops)
        {
            cancellation.ThrowIfCancellationRequested();
            var reach = best is null ? double.MaxValue : 0.999 * best.Value.Foot.Distance - double.Epsilon;
            if (graph.NearestOutside(stop, reach) is { } foot)
                best = (stop, foot);
        }

        return best;
    }
}
