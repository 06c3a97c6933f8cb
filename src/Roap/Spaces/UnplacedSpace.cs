namespace Roap;

internal sealed class UnplacedSpace(int count) : Space(Metric.None, count)
{
    internal override bool IsMetric => false;

    internal override bool MeasuresEveryLink => false;

    public override double Distance(int a, int b) => default(Unknown).Distance(a, b);

    internal override TResult Accept<TResult>(IMetricVisitor<TResult> visitor) => visitor.Visit(default(Unknown));

    private readonly struct Unknown : IMetric
    {
        public double Distance(int a, int b) => a == b ? 0 : double.PositiveInfinity;
    }
}
