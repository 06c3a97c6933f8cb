namespace Roap;

internal sealed class CustomSpace<TMetric>(int count, TMetric metric, bool isMetric) : Space(Metric.Custom, count)
    where TMetric : IMetric
{
    private Checked lengths = new(metric ?? throw new ArgumentNullException(nameof(metric)));

    internal override Solvers Solvers => new Solvers<Checked>(lengths);

    internal override bool IsMetric => isMetric;

    public override double Distance(int a, int b) => lengths.Distance(a, b);

    private struct Checked(TMetric metric) : IMetric
    {
        public double Distance(int a, int b)
        {
            double length = a == b ? 0 : metric.Distance(a, b);
            return IsLength(length) ? length : throw NetworkException.NotALength(new(a), new(b), length);
        }
    }
}
