using static System.Double;

namespace Roap;

/// <summary>
/// The best stop for a facility in one of the two pieces that a cut of a tree's spine leaves. It lies on the way from
/// the link's end to the piece's own center, where the trips within the piece, which fall on that way, meet those over
/// the link, which rise. On the spine one lookup finds it, and in a branch a walk from the link's end.
/// </summary>
internal sealed class SpineCenters
{
    private readonly Spine spine;
    private readonly Chainage x;
    private readonly int[] places;
    private readonly double[] depths;

    // For each stop off the spine, the next one toward it.
    private readonly int[] inward;

    public SpineCenters(Spine spine)
    {
        this.spine = spine;
        x = new(spine.X);
        (places, depths) = spine.Project();
        inward = new int[places.Length];
        for (int index = 0; index < spine.BranchLegs; index++)
            inward[spine.BranchLeg(index).To] = spine.BranchLeg(index).From;
    }

    /// <summary>
    /// The best stop and its radius under one cut, and a lower bound under several. Only those cuts count that part the
    /// link's first end from its second.
    /// </summary>
    /// <param name="link">The link.</param>
    /// <param name="firstCut">The first of the legs of the spine that may be cut.</param>
    /// <param name="lastCut">The last of them.</param>
    /// <param name="p">The least diameter of the piece before a cut.</param>
    /// <param name="q">That of the piece after it.</param>
    public (double Radius, int Stop) Under(Link link, int firstCut, int lastCut, double p, double q)
    {
        (firstCut, lastCut) = (Math.Max(firstCut, places[link.From]), Math.Min(lastCut, places[link.To] - 1));
        if (firstCut > lastCut)
            return (PositiveInfinity, 0);
        var before = new Piece(0, lastCut, p / 2, p / 2);
        var after = new Piece(firstCut + 1, spine.Last, spine.Length - q / 2, q / 2);
        var first = BestIn(before, link.From, link.Length + LongestIn(after, link.To));
        var second = BestIn(after, link.To, link.Length + LongestIn(before, link.From));
        return first.Radius <= second.Radius ? first : second;
    }

    private double LongestIn(in Piece piece, int stop) =>
        depths[stop] + Math.Abs(x[places[stop]] - piece.Center) + piece.Radius;

    /// <summary>The best stop of a piece, given the link's end in it and the longest trip over the link.</summary>
    private (double Radius, int Stop) BestIn(Piece piece, int end, double overTheLink)
    {
        double foot = x[places[end]];
        (double Radius, int Stop) best = (PositiveInfinity, end);
        void Try(int stop)
        {
            double way = depths[end] - depths[stop] + Math.Abs(x[places[stop]] - foot);
            double radius = MaxNative(LongestIn(piece, stop), way + overTheLink);
            best = radius < best.Radius ? (radius, stop) : best;
        }

        double balance = (LongestIn(piece, end) - overTheLink) / 2;
        for (int stop = end; balance < depths[end] && stop != spine.Stops[places[end]]; stop = inward[stop])
        {
            Try(stop);
            if (depths[end] - depths[stop] >= balance)
                return best;
        }

        double along = Math.Clamp(balance - depths[end], 0, Math.Abs(piece.Center - foot));
        int place = x.LastWithin(foot + CopySign(along, piece.Center - foot), piece.First, piece.Last);
        Try(spine.Stops[place]);
        Try(spine.Stops[Math.Min(place + 1, piece.Last)]);
        return best;
    }

    /// <summary>The places of a piece, where along the spine its center lies, and its radius.</summary>
    private readonly record struct Piece(int First, int Last, double Center, double Radius);
}
