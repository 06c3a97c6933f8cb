using System.Runtime.CompilerServices;
using static System.Double;

namespace Roap;

/// <summary>A distance for each stop, with the least and the greatest in each cluster.</summary>
internal sealed class Row(BoxTree tree, double[] distances)
{
    private (double Low, double High)[] ranges = [];

    public double[] Distances => distances;

    /// <summary>The least and the greatest distance, as of the last <see cref="Summarize"/>.</summary>
    public (double Low, double High) this[int cluster]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get
        {
            if (!BoxTree.IsSingle(cluster))
                return ranges[cluster];
            double distance = distances[tree.Order[~cluster]];
            return (distance, distance);
        }
    }

    /// <summary>Finds the ranges, in O(n).</summary>
    public Row Summarize()
    {
        if (ranges.Length == 0)
            ranges = new (double, double)[tree.Count];
        for (int node = tree.Count - 1; node >= 0; node--)
        {
            int left = tree.Parts(node).First;
            ranges[node] = BoxTree.IsSingle(left) ? RangeOf(tree.Members(node)) : Union(ranges[left], ranges[left + 1]);
        }

        return this;
    }

    private static (double Low, double High) Union((double Low, double High) a, (double Low, double High) b) =>
        (MinNative(a.Low, b.Low), MaxNative(a.High, b.High));

    private (double Low, double High) RangeOf(ReadOnlySpan<int> stops)
    {
        (double low, double high) = (PositiveInfinity, NegativeInfinity);
        foreach (int stop in stops)
            (low, high) = (MinNative(low, distances[stop]), MaxNative(high, distances[stop]));
        return (low, high);
    }
}
