namespace Roap;

/// <summary>
/// The door from a <see cref="Space"/> to an algorithm. One virtual call picks code compiled for the space's metric,
/// so no inner loop makes one to measure a link.
/// </summary>
internal interface IMetricVisitor<out TResult>
{
    TResult Visit<TMetric>(TMetric metric)
        where TMetric : struct, IMetric;
}
