namespace Roap;

/// <summary>Distances in a tree in O(log n), by one skew-binary jump pointer for each stop.</summary>
internal sealed class Ancestry
{
    private readonly int[] parents;
    private readonly double[] legs;
    private readonly int[] levels;
    private readonly int[] jumps;
    private readonly double[] depths;

    public Ancestry(Tree tree)
    {
        (parents, legs) = (tree.Parents, tree.Legs);
        (levels, jumps, depths) = (new int[tree.Count], new int[tree.Count], new double[tree.Count]);
        jumps[tree.Order[0]] = tree.Order[0];
        foreach (int stop in tree.Order.AsSpan(1))
        {
            // Two equal jumps in a row merge into one.
            int parent = parents[stop],
                jump = jumps[parent];
            jumps[stop] = levels[parent] - levels[jump] == levels[jump] - levels[jumps[jump]] ? jumps[jump] : parent;
            (levels[stop], depths[stop]) = (levels[parent] + 1, depths[parent] + tree.Legs[stop]);
        }
    }

    public double Distance(int a, int b)
    {
        (int deep, int other) = levels[a] >= levels[b] ? (a, b) : (b, a);
        while (levels[deep] > levels[other])
            deep = levels[jumps[deep]] >= levels[other] ? jumps[deep] : parents[deep];
        while (deep != other)
            (deep, other) = jumps[deep] != jumps[other] ? (jumps[deep], jumps[other]) : (parents[deep], parents[other]);
        return Climb(a, deep) + Climb(b, deep);
    }

    /// <summary>The way from a stop up to another. Below a huge leg, it is added up leg by leg.</summary>
    private double Climb(int stop, int top)
    {
        if (Tolerance.HasDigits(depths[stop] - depths[top], depths[stop]))
            return depths[stop] - depths[top];
        double way = 0;
        for (; stop != top; stop = parents[stop])
            way += legs[stop];
        return way;
    }
}
