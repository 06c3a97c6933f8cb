using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// A tree seen from one of its paths, in O(n): the stops of the path, and a branch that hangs from each. Places on the
/// path are indices into <see cref="Stops"/>.
/// </summary>
internal sealed class Spine
{
    private readonly Tree tree;

    // The stops above the path's top, upward. Their legs point away from the root to reach the path.
    private readonly int[] above;

    // The other stops off the path, each after its parent.
    private readonly int[] below;

    public Spine(Tree tree, int from, int to)
    {
        this.tree = tree;
        (Stops, int top) = TreeOrder.Path(tree.Parents, from, to);
        above = TreeOrder.Path(tree.Parents, top, tree.Order[0]).Stops;
        var listed = new bool[tree.Count];
        foreach (int stop in Stops)
            listed[stop] = true;
        foreach (int stop in above)
            listed[stop] = true;
        below = GC.AllocateUninitializedArray<int>(tree.Count - Stops.Length - above.Length + 1);
        int count = 0;
        foreach (int stop in tree.Order)
        {
            if (!listed[stop])
                below[count++] = stop;
        }

        Heights = new double[tree.Count];
        for (int index = BranchLegs - 1; index >= 0; index--)
        {
            (int inner, int outer, double length) = BranchLeg(index);
            double height = Heights[outer] + length;
            BranchDiameter = double.MaxNative(BranchDiameter, Heights[inner] + height);
            Heights[inner] = double.MaxNative(Heights[inner], height);
        }

        (X, W) = (new double[Stops.Length], new double[Stops.Length]);
        W[0] = Heights[from];
        for (int k = 1; k < Stops.Length; k++)
        {
            X[k] = X[k - 1] + tree.Legs[tree.Parents[Stops[k]] == Stops[k - 1] ? Stops[k] : Stops[k - 1]];
            W[k] = Heights[Stops[k]];
        }
    }

    public int[] Stops { get; }

    /// <summary>The distance of each place from the first.</summary>
    public double[] X { get; }

    /// <summary>The height of the branch at each place.</summary>
    public double[] W { get; }

    /// <summary>For every stop of the tree, its longest trip away from the path.</summary>
    public double[] Heights { get; }

    /// <summary>The longest trip that stays within one branch.</summary>
    public double BranchDiameter { get; }

    public int Last => Stops.Length - 1;

    public double Length => X[^1];

    /// <summary>The number of legs off the path.</summary>
    public int BranchLegs => above.Length - 1 + below.Length;

    /// <summary>A longest path: the stop farthest from any stop is an end of one.</summary>
    public static Spine Longest(Tree tree)
    {
        int end = tree.DistancesFrom(tree.Order[0]).IndexOfMax();
        return new(tree, tree.DistancesFrom(end).IndexOfMax(), end);
    }

    /// <summary>The path from a stop to the one farthest from it.</summary>
    public static Spine From(Tree tree, int stop) => new(tree, stop, tree.DistancesFrom(stop).IndexOfMax());

    /// <summary>A leg off the path, pointing outward. Each comes after the leg that leads to it.</summary>
    public Leg BranchLeg(int index)
    {
        if (index < above.Length - 1)
            return new(above[index], above[index + 1], tree.Legs[above[index]]);
        int stop = below[index - above.Length + 1];
        return new(tree.Parents[stop], stop, tree.Legs[stop]);
    }

    /// <summary>
    /// For every stop of the tree, the place where its branch meets the path, and how far off it lies.
    /// </summary>
    public (int[] Places, double[] Depths) Project()
    {
        var places = new int[tree.Count];
        var depths = new double[tree.Count];
        for (int k = 0; k <= Last; k++)
            places[Stops[k]] = k;
        for (int index = 0; index < BranchLegs; index++)
        {
            (int inner, int outer, double length) = BranchLeg(index);
            (places[outer], depths[outer]) = (places[inner], depths[inner] + length);
        }

        return (places, depths);
    }
}

/// <summary>A spine read from one of its ends, from which k counts the places and X the distance.</summary>
internal readonly struct SpineView(Spine spine, bool mirrored)
{
    private readonly double[] x = spine.X;
    private readonly double[] w = spine.W;

    /// <summary>The same place as the spine counts it.</summary>
    public int Place(int k) => mirrored ? x.Length - 1 - k : k;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double X(int k) => mirrored ? x[^1] - x[Place(k)] : x[k];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double W(int k) => w[Place(k)];

    /// <summary>The trip from a later place to this one's tip, less that place's own distance.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Lead(int k) => W(k) - X(k);
}
