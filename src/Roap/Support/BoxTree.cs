using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// Points in nested clusters: a k-d tree that halves each box across its longest side, built in O(n log n). A cluster
/// is a number: 0 for the root, more for other nodes, and ~p for the single point at position p of <see cref="Order"/>.
/// </summary>
internal sealed class BoxTree
{
    public const int Root = 0;

    /// <summary>Points at ever smaller scales would make the tree as deep as they are many.</summary>
    private const int MaxDepthByPlace = 64;

    private readonly Point3[] points;
    private Node[] nodes;

    /// <summary>It takes over the points, and reorders them.</summary>
    public BoxTree(Point3[] points, int leafSize)
    {
        this.points = points;
        Order = [.. Enumerable.Range(0, points.Length)];
        nodes = new Node[points.Length / leafSize * 4 + 3];
        Build(Root, 0, points.Length, leafSize, 0);
    }

    /// <summary>The points' numbers, with each cluster's together.</summary>
    public int[] Order { get; }

    /// <summary>The number of nodes. Each comes before its parts.</summary>
    public int Count { get; private set; } = 1;

    public static bool IsSingle(int cluster) => cluster < 0;

    /// <summary>The cluster's stretch of <see cref="Order"/>.</summary>
    public (int First, int End) Range(int cluster) =>
        cluster < 0 ? (~cluster, ~cluster + 1) : (nodes[cluster].First, nodes[cluster].End);

    public ReadOnlySpan<int> Members(int cluster)
    {
        (int first, int end) = Range(cluster);
        return Order.AsSpan(first..end);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Box Bounds(int cluster) => cluster < 0 ? new(points[~cluster], points[~cluster]) : nodes[cluster].Bounds;

    /// <summary>The parts of a node, which have consecutive numbers: two nodes, or the single points of a leaf.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public (int First, int End) Parts(int cluster)
    {
        ref Node node = ref nodes[cluster];
        return node.Left > 0 ? (node.Left, node.Left + 2) : (-node.End, -node.First);
    }

    private void Build(int node, int first, int end, int leafSize, int depth)
    {
        var bounds = Box.Around(points.AsSpan(first..end));
        int left = end - first > leafSize ? Count : 0;
        nodes[node] = new(bounds, first, end, left);
        if (left == 0)
            return;

        Count += 2;
        if (Count > nodes.Length)
            Array.Resize(ref nodes, Count + Count / 2);
        int middle = depth < MaxDepthByPlace ? Partition(first, end, bounds) : first;
        if (middle == first || middle == end)
            middle = (first + end) >>> 1;
        Build(left, first, middle, leafSize, depth + 1);
        Build(left + 1, middle, end, leafSize, depth + 1);
    }

    private int Partition(int first, int end, Box bounds)
    {
        Point3 sides = bounds.Sides;
        int axis =
            sides.X >= sides.Y && sides.X >= sides.Z ? 0
            : sides.Y >= sides.Z ? 1
            : 2;
        double middle = bounds.Low[axis] + sides[axis] / 2;
        for (int last = end - 1; ;)
        {
            while (first <= last && points[first][axis] <= middle)
                first++;
            while (first <= last && points[last][axis] > middle)
                last--;
            if (first >= last)
                return first;
            (points[first], points[last]) = (points[last], points[first]);
            (Order[first], Order[last]) = (Order[last], Order[first]);
        }
    }

    private readonly record struct Node(Box Bounds, int First, int End, int Left);
}
