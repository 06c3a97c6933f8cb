namespace Roap;

/// <summary>Distances in a tree in O(log n), by one skew-binary jump pointer for each stop.</summary>
internal sealed class Ancestry
{
    private readonly int[] parents,
        levels,
        jumps;
    private readonly double[] depths;

    public Ancestry(Tree tree)
    {
        (parents, levels, jumps, depths) = (
            tree.Parents,
            new int[tree.Count],
            new int[tree.Count],
            new double[tree.Count]
        );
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
        return depths[a] - depths[deep] + (depths[b] - depths[deep]);
    }
}
