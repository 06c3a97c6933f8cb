using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// The path P in the paper's terms, read forward or as its mirror image. Indices count from 0, so v₁ is 0 and vₙ is
/// <see cref="N"/>.
/// </summary>
internal readonly struct PathView<TMetric>(double[] x, TMetric metric, bool mirrored = false)
    where TMetric : struct, IMetric
{
    public int N { get; } = x.Length - 1;

    public double Length { get; } = x[^1];

    public PathView<TMetric> Mirror => new(x, metric, !mirrored);

    /// <summary>The route's own number for an index.</summary>
    public int Stop(int i) => mirrored ? N - i : i;

    /// <summary>d_P(v₁, vᵢ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Head(int i) => mirrored ? Length - x[N - i] : x[i];

    /// <summary>d_P(vᵢ, vₙ).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Tail(int i) => mirrored ? x[N - i] : Length - x[i];

    /// <summary>d_P(vᵢ, vⱼ), for i ≤ j.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Along(int i, int j) => mirrored ? x[N - i] - x[N - j] : x[j] - x[i];

    /// <summary>|vᵢvⱼ|.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Direct(int i, int j) => metric.Distance(Stop(i), Stop(j));

    /// <summary>Scores the link (i, j) with the cut k by D(k, i, j), and keeps it if it is the best so far.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Score(ref Cut best, int i, int k, int j)
    {
        double diameter = Cut.Measure(Head(i), Head(k), Head(k + 1), Head(j), Length, Direct(i, j));
        if (diameter < best.Diameter)
            best = mirrored ? new(N - k - 1, N - j, N - i, diameter) : new(k, i, j, diameter);
    }
}
