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
            (double low, double high) = this[first];
            for (int part = first + 1; part < end; part++)
            {
                (double partLow, double partHigh) = this[part];
                (low, high) = (MinNative(low, partLow), MaxNative(high, partHigh));
            }

            ranges[node] = (low, high);
        }

        return this;
    }
}
