using System.Numerics;

namespace Roap.IO;

/// <summary>The point of a leg that is nearest to some place.</summary>
/// <param name="Leg">The leg.</param>
/// <param name="Fraction">How far along it the point lies, from 0 to 1.</param>
/// <param name="Distance">How far the point is from the place.</param>
internal readonly record struct Foot(int Leg, double Fraction, double Distance);

/// <summary>
/// Finds the legs near a place. The legs are sorted along a Z-order curve, and a complete binary tree of boxes stands
/// over runs of them. A box whose legs are all of one piece says so, which lets a search pass over that piece at once.
/// </summary>
internal sealed class LegIndex
{
    /// <summary>In place of a piece to pass over: none.</summary>
    public const int NoPiece = -1;

    private const int LeafLegs = 8,
        Mixed = -2;

    private readonly Space space;
    private readonly LegList legs;
    private readonly int[] pieceOf,
        order;
    private readonly Box?[] boxes;

    public LegIndex(LegGraph graph)
    {
        space = graph.Space;
        legs = graph.Legs;
        pieceOf = graph.Topology.PieceOf;
        order = [.. Enumerable.Range(0, legs.Count)];
        Array.Sort(CurveKeys(), order);
        var leaves = (int)BitOperations.RoundUpToPowerOf2((uint)(legs.Count / LeafLegs + 1));
        boxes = new Box?[2 * leaves];
        for (var i = 0; i < order.Length; i++)
            boxes[leaves + i / LeafLegs] = BoxOf(legs[order[i]]).With(boxes[leaves + i / LeafLegs]);
        for (var node = leaves - 1; node > 0; node--)
            boxes[node] = boxes[2 * node]?.With(boxes[2 * node + 1]);
    }

    /// <summary>The diagonal of the box around all the legs.</summary>
    public double Extent =>
        boxes[1] is { } all
            ? 2
                * new FlatMap(space, (all.Left + all.Right) / 2, (all.Bottom + all.Top) / 2).DistanceTo(
                    all.Left,
                    all.Top
                )
            : 0;

    /// <summary>The nearest point within reach on any leg outside a piece, or null if there is none.</summary>
    public Foot? Nearest(in FlatMap place, double reach, int notPiece)
    {
        Foot? nearest = null;
        Search(1, place, ref reach, notPiece, foot => (nearest = foot).Value.Distance);
        return nearest;
    }

    /// <summary>The nearest point of each leg within reach and outside a piece, nearest first.</summary>
    public List<Foot> Within(in FlatMap place, double reach, int notPiece)
    {
        List<Foot> found = [];
        double Add(Foot foot)
        {
            found.Add(foot);
            return double.PositiveInfinity;
        }

        Search(1, place, ref reach, notPiece, Add);
        found.Sort((a, b) => (a.Distance, a.Leg).CompareTo((b.Distance, b.Leg)));
        return found;
    }

    // The visitor returns how far the search must still reach.
    private void Search(int node, in FlatMap place, ref double reach, int notPiece, Func<Foot, double> visit)
    {
        if (boxes[node] is not { } box || box.Piece == notPiece || DistanceTo(node, place) > reach)
            return;
        if (2 * node < boxes.Length)
        {
            var nearer = DistanceTo(2 * node, place) <= DistanceTo(2 * node + 1, place) ? 2 * node : 2 * node + 1;
            Search(nearer, place, ref reach, notPiece, visit);
            Search(nearer ^ 1, place, ref reach, notPiece, visit);
            return;
        }

        var start = (node - boxes.Length / 2) * LeafLegs;
        foreach (var leg in order.AsSpan(start, Math.Min(LeafLegs, order.Length - start)))
        {
            var (from, to, _, _) = legs[leg];
            var distance = place.DistanceToSegment(X(from), Y(from), X(to), Y(to), out var fraction);
            if (distance <= reach && pieceOf[from] != notPiece)
                reach = Math.Min(reach, visit(new Foot(leg, fraction, distance)));
        }
    }

    private double DistanceTo(int node, in FlatMap place) =>
        boxes[node] is { } box
            ? place.DistanceToBox(box.Left, box.Bottom, box.Right, box.Top)
            : double.PositiveInfinity;

    private double X(int stop) => space.Coordinate(stop, 0);

    private double Y(int stop) => space.Coordinate(stop, 1);

    private Box BoxOf(in DraftLeg leg)
    {
        var (fromX, toX) = (X(leg.From), X(leg.To));
        if (space.IsGeographic && Math.Abs(toX - fromX) > 180)
            toX += Math.CopySign(360, fromX - toX);
        var (fromY, toY) = (Y(leg.From), Y(leg.To));
        return new(
            Math.Min(fromX, toX),
            Math.Min(fromY, toY),
            Math.Max(fromX, toX),
            Math.Max(fromY, toY),
            pieceOf[leg.From]
        );
    }

    private ulong[] CurveKeys()
    {
        Box? all = null;
        foreach (ref var leg in legs.All)
            all = BoxOf(leg).With(all);
        var keys = new ulong[legs.Count];
        if (all is not { } box)
            return keys;
        var scale = uint.MaxValue / Math.Max(box.Right - box.Left, box.Top - box.Bottom);
        for (var leg = 0; leg < keys.Length; leg++)
        {
            var stop = legs[leg].From;
            keys[leg] =
                Spread((uint)((X(stop) - box.Left) * scale)) | (Spread((uint)((Y(stop) - box.Bottom) * scale)) << 1);
        }

        return keys;
    }

    // Puts a zero before each bit.
    private static ulong Spread(ulong bits)
    {
        bits = (bits | (bits << 16)) & 0x0000FFFF0000FFFF;
        bits = (bits | (bits << 8)) & 0x00FF00FF00FF00FF;
        bits = (bits | (bits << 4)) & 0x0F0F0F0F0F0F0F0F;
        bits = (bits | (bits << 2)) & 0x3333333333333333;
        return (bits | (bits << 1)) & 0x5555555555555555;
    }

    private readonly record struct Box(double Left, double Bottom, double Right, double Top, int Piece)
    {
        public Box With(Box? box) =>
            box is { } other
                ? new(
                    Math.Min(Left, other.Left),
                    Math.Min(Bottom, other.Bottom),
                    Math.Max(Right, other.Right),
                    Math.Max(Top, other.Top),
                    Piece == other.Piece ? Piece : Mixed
                )
                : this;
    }
}
