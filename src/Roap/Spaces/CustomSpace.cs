namespace Roap;

internal sealed class CustomSpace<TMetric>(int count, TMetric metric, bool isMetric) : Space(Metric.Custom, count)
    where TMetric : IMetric
{
    private Checked lengths = new(metric ?? throw new ArgumentNullException(nameof(metric)));

    internal override Embedding Embedding => new(isMetric ? Norm.Greatest : Norm.None);

    internal override bool IsMetric => isMetric;

    public override double Distance(int a, int b) => lengths.Distance(a, b);

    internal override TResult Accept<TResult>(IMetricVisitor<TResult> visitor) => visitor.Visit(lengths);

    /// <summary>Distances to three stops far apart. No link is shorter than the change in one of them.</summary>
    internal override Point3[] Embed() =>
        Pivots.Embed(pivot => [.. Enumerable.Range(0, Count).Select(stop => Distance(pivot, stop))]);

    private struct Checked(TMetric metric) : IMetric
    {
        public double Distance(int a, int b)
        {
            double length = a == b ? 0 : metric.Distance(a, b);
            return IsLength(length) ? length : throw NotALength(new(a), new(b), length);
        }
    }
}
