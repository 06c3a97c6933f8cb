using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Roap;

internal sealed class EuclideanSpace(double[][] axes) : Space(Metric.Euclidean, CountStops(axes), axes)
{
    internal override Embedding Embedding => new(Norm.Euclidean);

    public override double Distance(int a, int b) =>
        Dimensions == 2 ? new Plane(Axes[0], Axes[1]).Distance(a, b) : new AnyDimension(Axes).Distance(a, b);

    internal override TResult Accept<TResult>(IMetricVisitor<TResult> visitor) =>
        Dimensions == 2 ? visitor.Visit(new Plane(Axes[0], Axes[1])) : visitor.Visit(new AnyDimension(Axes));

    internal override void MeasureLegs(int first, Span<double> legs)
    {
        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(legs);
        var x = new AxisSteps(Axes[0], first, legs.Length);
        if (Dimensions == 2)
        {
            var y = new AxisSteps(Axes[1], first, legs.Length);
            for (int v = 0; v < vectors.Length; v++)
            {
                Vector<double> dx = x[v],
                    dy = y[v];
                vectors[v] = Vector.SquareRoot(dx * dx + dy * dy);
            }
        }
        else
        {
            vectors.Clear();
            foreach (double[] axis in Axes)
            {
                var steps = new AxisSteps(axis, first, legs.Length);
                for (int v = 0; v < vectors.Length; v++)
                    vectors[v] += steps[v] * steps[v];
            }

            foreach (ref Vector<double> squares in vectors)
                squares = Vector.SquareRoot(squares);
        }

        MeasureLegsSingly(first, legs, vectors.Length * Vector<double>.Count);
    }

    private readonly struct Plane(double[] x, double[] y) : IMetric
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public double Distance(int a, int b)
        {
            double dx = x[b] - x[a],
                dy = y[b] - y[a];
            return Math.Sqrt(dx * dx + dy * dy);
        }
    }

    private readonly struct AnyDimension(double[][] axes) : IMetric
    {
        public double Distance(int a, int b)
        {
            double squares = 0;
            foreach (double[] axis in axes)
                squares += (axis[b] - axis[a]) * (axis[b] - axis[a]);
            return Math.Sqrt(squares);
        }
    }
}
