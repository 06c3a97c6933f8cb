namespace Roap;

/// <summary>Keeps the links of a list really different: none has both ends near those of an earlier one.</summary>
/// <param name="network">The network.</param>
/// <param name="allowed">The links.</param>
/// <param name="apart">
/// What is near, as the crow flies, or along the legs for stops with no place. By default it is a tenth of the network's
/// extent, and 0 for candidates, each of which somebody has chosen.
/// </param>
internal sealed class Spacing(Network network, AllowedLinks allowed, double? apart)
{
    private const double ShareOfExtent = 0.1;

    private double? near = apart ?? (allowed.Rules.Candidates is null ? null : 0);

    /// <summary>The links without one, and without those near it.</summary>
    public AllowedLinks AwayFrom(PricedLink link, AllowedLinks links)
    {
        near ??= ShareOfExtent * Distances(Distances(0).IndexOfMax()).Max();
        return near == 0
            ? links with { Skipped = links.Skipped.Add(link) }
            : links with { SkippedBetween = links.SkippedBetween.Add((Around(link.Link.From), Around(link.Link.To))) };
    }

    private StopSet Around(int stop)
    {
        double[] distances = Distances(stop);
        return new(allowed.Clusters, Enumerable.Range(0, network.Count).Where(other => distances[other] <= near));
    }

    private double[] Distances(int stop) =>
        network.Space.MeasuresEveryLink
            ? [.. Enumerable.Range(0, network.Count).Select(other => network.Space.Distance(stop, other))]
            : network.DistancesFrom(stop);
}
