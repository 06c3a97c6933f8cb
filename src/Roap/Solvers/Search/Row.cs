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
            (int first, int end) = tree.Parts(node);
            ranges[node] = BoxTree.IsSingle(first)
                ? RangeOf(tree.Members(node))
                : (MinNative(ranges[first].Low, ranges[end - 1].Low), MaxNative(ranges[first].High, ranges[end - 1].High));
        }

        return this;
    }

    private (double Low, double High) RangeOf(ReadOnlySpan<int> stops)
    {
        (double low, double high) = (PositiveInfinity, NegativeInfinity);
        foreach (int stop in stops)
            (low, high) = (MinNative(low, distances[stop]), MaxNative(high, distances[stop]));
        return (low, high);
    }
}
