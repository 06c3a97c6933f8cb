using System.Numerics;
using System.Runtime.InteropServices;

namespace Roap;

internal sealed class ManhattanSpace(double[][] axes) : Space(Metric.Manhattan, CountStops(axes), axes)
{
    internal override Embedding Embedding => new(Norm.Sum);

    public override double Distance(int a, int b) => new Blocks(Axes).Distance(a, b);

    internal override TResult Accept<TResult>(IMetricVisitor<TResult> visitor) => visitor.Visit(new Blocks(Axes));

    internal override void MeasureLegs(int first, Span<double> legs)
    {
        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(legs);
        vectors.Clear();
        foreach (double[] axis in Axes)
        {
            var steps = new AxisSteps(axis, first, legs.Length);
            for (int v = 0; v < vectors.Length; v++)
                vectors[v] += Vector.Abs(steps[v]);
        }

        MeasureLegsSingly(first, legs, vectors.Length * Vector<double>.Count);
    }

    private readonly struct Blocks(double[][] axes) : IMetric
    {
        public double Distance(int a, int b)
        {
            double sum = 0;
            foreach (double[] axis in axes)
                sum += Math.Abs(axis[b] - axis[a]);
            return sum;
        }
    }
}
