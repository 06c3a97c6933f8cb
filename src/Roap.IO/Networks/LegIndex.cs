namespace Roap.IO;

/// <summary>The point of a leg that is nearest to some place.</summary>
/// <param name="Leg">The leg.</param>
/// <param name="Fraction">How far along it the point lies, from 0 to 1.</param>
/// <param name="Distance">How far the point is from the place.</param>
internal readonly record struct Foot(int Leg, double Fraction, double Distance);

/// <summary>Finds the legs near a place. A box whose legs are all of one piece can be passed over at once.</summary>
/// <param name="space">The stops.</param>
/// <param name="count">How many legs there are.</param>
/// <param name="lineOf">A leg as it lies on the map.</param>
/// <param name="pieceOf">The piece of the network that a leg is in.</param>
internal sealed class LegIndex(Space space, int count, Func<int, Segment> lineOf, Func<int, int> pieceOf)
{
    /// <summary>In place of a piece to pass over: none.</summary>
    public const int NoPiece = -1;

    // For each place in the index's order, the piece of its leg, and where the run of that piece's legs ends.
    private (int Piece, int End)[] Runs => field ??= FindRuns();

    public BoxIndex Boxes { get; } = new(count, leg => lineOf(leg).Bounds);

    /// <summary>The diagonal of the box around all the legs.</summary>
    public double Extent =>
        count > 0 && Boxes.All is var (left, bottom, right, top)
            ? 2 * new FlatMap(space, (left + right) / 2, (bottom + top) / 2).DistanceTo(left, top)
            : 0;

    /// <summary>The nearest point within reach on any leg outside a piece, or null if there is none.</summary>
    public Foot? Nearest(FlatMap place, double reach, int notPiece)
    {
        Foot? nearest = null;
        double DistanceTo(Bounds box, int first, int end) =>
            notPiece != NoPiece && Runs[first].Piece == notPiece && Runs[first].End >= end
                ? double.PositiveInfinity
                : place.DistanceTo(box);
        Boxes.SearchOutward(DistanceTo, reach, leg =>
        {
            if (FootOn(leg, place) is var foot && foot.Distance <= reach)
                (nearest, reach) = (foot, foot.Distance);
            return reach;
        });
        return nearest;
    }

    /// <summary>The nearest point of each leg within reach and outside a piece, in any order.</summary>
    public List<Foot> Within(FlatMap place, double reach, int notPiece)
    {
        var search = new Near(place, reach, []);
        Boxes.Search(ref search);
        var found = search.Legs.ConvertAll(leg => FootOn(leg, place));
        found.RemoveAll(foot => foot.Distance > reach || (notPiece != NoPiece && pieceOf(foot.Leg) == notPiece));
        return found;
    }

    private (int Piece, int End)[] FindRuns()
    {
        var runs = new (int Piece, int End)[count];
        for (var k = count - 1; k >= 0; k--)
        {
            var piece = pieceOf(Boxes.Order[k]);
            runs[k] = k + 1 < count && runs[k + 1].Piece == piece ? runs[k + 1] : (piece, k + 1);
        }
        return runs;
    }

    private Foot FootOn(int leg, in FlatMap place)
    {
        var distance = place.DistanceTo(lineOf(leg), out var fraction);
        return new(leg, fraction, distance);
    }

    private readonly record struct Near(FlatMap Place, double Reach, List<int> Legs) : IBoxSearch
    {
        public bool Enters(in Bounds box) => Place.DistanceTo(box) <= Reach;

        public bool Takes(int item)
        {
            Legs.Add(item);
            return false;
        }
    }
}
