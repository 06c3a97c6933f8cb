using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// A network's stops in clusters that are close both by place and along the legs. A mesh is cut by place, or by
/// distances along the legs where stops have no place. A route or a tree is cut into runs of its branches, which may
/// cross each other.
/// </summary>
internal sealed class StopClusters
{
    /// <summary>Each witness keeps two numbers for each node, so larger leaves save memory.</summary>
    private const int LeafSize = 16;

    /// <summary>A network with fewer cycles than one to so many stops is cut as a tree.</summary>
    private const int StopsACycle = 50;

    private readonly Space space;
    private readonly Embedding embedding;
    private readonly int[] positions;

    public StopClusters(Network network)
    {
        space = network.Space;
        embedding = space.Embedding;
        Point3[] points = space.Dimensions > 0 || space.IsMetric ? space.Embed() : Pivots.Embed(network.DistancesFrom);
        if (network.LegCount - network.Count >= network.Count / StopsACycle || network.PieceCount > 1)
        {
            Tree = BoxTree.ByPlace(points, LeafSize);
        }
        else
        {
            (int[] order, byte[] ranks) = TreeOrder.BranchesFirst([
                .. Enumerable.Range(0, network.Count).Select(network.Parent),
            ]);
            Tree = BoxTree.InOrder(points, order, ranks, LeafSize);
        }

        positions = new int[network.Count];
        for (int position = 0; position < positions.Length; position++)
            positions[Tree.Order[position]] = position;
    }

    public BoxTree Tree { get; }

    public Embedding Embedding => embedding;

    /// <summary>The cluster of one stop.</summary>
    public int Of(int stop) => ~positions[stop];

    /// <summary>The stop of a single cluster.</summary>
    public int Stop(int cluster) => Tree.Order[~cluster];

    /// <summary>A lower bound on the straight line between two clusters.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Gap(int a, int b) => embedding.Shortest(Tree.Gap(a, b));

    /// <summary>A lower bound that obeys the triangle inequality, so that it adds up along legs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Chord(int a, int b) => embedding.Chord(Tree.Gap(a, b));

    /// <summary>The diagonal of a cluster's box.</summary>
    public double Size(int cluster) => Tree.Bounds(cluster).Sides.Length;

    /// <summary>
    /// A stop of a cluster, and a distance from it within which all the others lie; infinite if none is known.
    /// </summary>
    public (int Stop, double Radius) Ball(int cluster)
    {
        (int first, int end) = Tree.Range(cluster);
        int middle = ~((first + end) / 2);
        Point3 at = Tree.Bounds(middle).Low;
        (Point3 low, Point3 high) = Tree.Bounds(cluster);
        var reach = new Point3(
            Math.Max(at.X - low.X, high.X - at.X),
            Math.Max(at.Y - low.Y, high.Y - at.Y),
            Math.Max(at.Z - low.Z, high.Z - at.Z)
        );

        // Twice the chord's own correction covers the Earth's sharpest curve, up to a hemisphere and beyond.
        double chord = embedding.Chord(reach);
        double radius = chord * (1 + 1e-6) + 2 * Math.Abs(embedding.Shortest(reach) - chord) + embedding.Rounding;
        return (Stop(middle), space.Dimensions is > 0 and <= 3 ? radius : double.PositiveInfinity);
    }
}
