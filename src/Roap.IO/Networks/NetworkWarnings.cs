namespace Roap.IO;

/// <summary>What may be amiss with a finished network.</summary>
internal static class NetworkWarnings
{
    /// <summary>
    /// Up to this many stops, all are searched for two at one place. Beyond it that would rival reading them, so the
    /// two ends and a scattered sample are: they still show a ring, or a long stretch that is traveled twice.
    /// </summary>
    private const int SearchedStops = 1 << 18,
        SampledStops = 1 << 15;

    public static IEnumerable<Diagnostic> Of(Draft draft, Network network)
    {
        if (network.Violation is { } violation && !draft.HasOtherUnit)
            yield return new("triangle-inequality", Describe(violation, draft));
        if (network.Space.Metric == Metric.Table && network.Count > 3 && IsRing(network))
            yield return new(
                "open-ring",
                $"The route ends where it starts. It was read as open: for a ring, list its legs."
            );

        // The stops of an overpass are at one place on purpose, and have a warning of their own.
        var hasOverpasses = draft.Warnings.Exists(warning => warning.Code == "levels-apart");
        if (network.Space.Dimensions < 2 || hasOverpasses || FindTouch(network) is not var (first, second))
            yield break;
        string Number(int stop) => Wording.Tame(draft.StopIds?[stop] ?? Wording.Exact(stop + 1));
        var isRing = network is Route && first == 0 && second == network.Count - 1;
        Message cause = isRing
            ? (Message)$"The route ends where it starts. It was read as open, not as a ring"
            : $"The {(network is Route ? "route" : "network")} passes {draft.Locate(second):place} more than once, as "
                + $"stops {Number(first)} and {Number(second)}. No junction was made there";
        yield return new(
            "stops-touch",
            $"{cause}, so a link may be offered a gain that is already there. Give {Option.Junctions} to join stops at "
                + $"the same place."
        );
    }

    private static bool IsRing(Network network) =>
        network is Route { Count: > 2, Length: > 0 } && network.Space.Distance(0, network.Count - 1) == 0;

    // Two stops at one place that the network keeps apart.
    private static (int First, int Second)? FindTouch(Network network)
    {
        var (space, last) = (network.Space, network.Count - 1);
        if (IsRing(network))
            return (0, last);
        var stride = network.Count <= SearchedStops ? 1 : network.Count / SampledStops;
        var places = new Places(space, network.Count / stride + 1);
        for (var start = 0; start <= last; start += stride)
        {
            var stop = start + stride > last ? last : start + (int)((start * 2654435761L >> 16) % stride);
            var before = places.Visit(stop);
            if (
                before >= 0
                && network.LegBetween(before, stop) < 0
                && (network is Graph || network.Along(before, stop) > 0)
            )
                return (before, stop);
        }

        return null;
    }

    private static Message Describe(TriangleViolation worst, Draft draft)
    {
        string Stop(int stop) => draft.Stop(stop);
        var (direct, indirect) = (Wording.Length(worst.Direct, draft.Unit), Wording.Length(worst.Indirect, draft.Unit));
        var example =
            worst.Via == worst.To
                ? $"the leg from {Stop(worst.From)} to {Stop(worst.To)} measures {indirect}, "
                    + $"but the straight line is {direct}"
                : $"from {Stop(worst.From)} to {Stop(worst.To)} is {direct}, "
                    + $"but only {indirect} by way of {Stop(worst.Via)}";
        return $"The lengths break the triangle inequality. At worst, {example}. The answer is still exact for the "
            + $"lengths as given, but takes longer to find.";
    }
}
