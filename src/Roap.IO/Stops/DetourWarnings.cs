namespace Roap.IO;

/// <summary>
/// Tells from their places alone that stops may not be one route in its order. Each gives a warning or null.
/// </summary>
internal static class DetourWarnings
{
    /// <summary>Legs shorter than this on the whole are those of a receiver, which may jitter in any way.</summary>
    private const double TrackMeters = 50;

    private const int MostStopsForLeaps = 100_000;

    /// <summary>Where a <see cref="RouteSample"/> lies between a smooth line and a random order.</summary>
    private const double LeapingStride = 0.6,
        ZigzagPersistence = -0.25,
        SmoothPersistence = 0.5;

    /// <summary>Stops in the order in which they were mapped come in clusters, with leaps between them.</summary>
    private const double ClusteredStride = 0.1,
        ClusteredUnevenness = 1.5;

    /// <summary>
    /// The detours above which an order is doubted. The more other signs there are, the less it takes: a real road may
    /// wander or zigzag, but rarely leaps across its ground, and hardly ever from A to Z.
    /// </summary>
    private const double Wandering = 3,
        AnyZigzag = 2.5,
        LeapingZigzag = 1.7,
        Leaping = 1.6,
        LeapingByName = 1.25;

    public static Diagnostic? InStops(Draft draft)
    {
        var mend =
            draft.Space.Metric == Metric.Table
                ? (Message)$"Put the rows and the columns in the order of the route."
                : $"Put them in order, or give {Option.OrderBy} a column that does. For a network, list its legs and "
                    + $"give this file to {Option.Stops}.";
        return Factor(draft) is { } factor
            ? new(
                "stop-order",
                $"The stops may not be in route order: as they stand, the route is at least {factor} times as long as "
                    + $"they need. {mend}"
            )
            : null;
    }

    public static Diagnostic? InLine(Draft draft) =>
        Factor(draft) is { } factor
            ? new(
                "stop-order",
                $"The line is at least {factor} times as long as its stops need, so they may not be in route order. If "
                    + $"so, draw it again through the stops in their order."
            )
            : null;

    /// <summary>Finds lines of named stops, one after the other, with nothing but a leap between them.</summary>
    public static Diagnostic? Leap(Draft draft)
    {
        if (draft.StopNames is null || draft.Space.Count is < 8 or > MostStopsForLeaps)
            return null;
        var legs = SpacePoint.Legs(draft.Space, Enumerable.Range(0, draft.Space.Count));
        var longest = Array.IndexOf(legs, legs.Max());
        if (longest < 2 || longest >= legs.Length - 2 || legs[longest] < 0.2 * legs.Sum())
            return null;
        var usual = legs.Order().ElementAt((int)(0.8 * (legs.Length - 1)));
        return usual > 0 && legs[longest] > 8 * usual
            ? new(
                "long-leap",
                $"The leg from {draft.Locate(longest):place} to {draft.Locate(longest + 1)} is far longer than the "
                    + $"others. If it joins two separate lines, keep one of them, or list the legs and give this file "
                    + $"to {Option.Stops}."
            )
            : null;
    }

    // A track may be long for its ground, but it moves on by short steps. Stops out of order leap back and forth.
    private static string? Factor(Draft draft)
    {
        var space = draft.Space;
        if (space.Count < 5)
            return null;
        var sample = new RouteSample(space);
        if (sample.MeanLeg < TrackMeters * (space.IsGeographic ? 1 / SpacePoint.EarthMeters : draft.Meter))
            return null;
        var detour = sample.Detour;
        var leaps = sample.Stride > LeapingStride;
        var isDoubtful = sample.Persistence < ZigzagPersistence && detour > (leaps ? LeapingZigzag : AnyZigzag);
        isDoubtful |= sample is { Stride: > ClusteredStride, Unevenness: > ClusteredUnevenness } && detour > Wandering;
        if (draft.StopNames is { } names)
            isDoubtful |= leaps
                ? detour > (AreSorted(names) ? LeapingByName : Leaping)
                : detour > Wandering && sample.Persistence < SmoothPersistence;
        return isDoubtful ? Wording.Length(Math.Floor(10 * detour) / 10, null) : null;
    }

    // Labels such as A, B and C are given in the route's order, so they say nothing.
    private static bool AreSorted(IReadOnlyList<string?> names)
    {
        List<string> first = [.. names.Take(100).Select(name => Spelling.Fold(name ?? ""))];
        return first.SequenceEqual(first.Order(StringComparer.Ordinal)) && first.TrueForAll(name => name.Length > 2);
    }
}
