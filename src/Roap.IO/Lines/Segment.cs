using System.Runtime.CompilerServices;
using static System.Double;

namespace Roap.IO;

/// <summary>A box with its sides along the axes.</summary>
internal readonly record struct Bounds(double Left, double Bottom, double Right, double Top)
{
    /// <summary>The box that holds nothing and meets nothing.</summary>
    public static Bounds Empty => new(PositiveInfinity, PositiveInfinity, NegativeInfinity, NegativeInfinity);

    public double Width => Right - Left;

    public double Height => Top - Bottom;

    public bool Holds(in Bounds other) => With(other) == this;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bounds With(in Bounds other) =>
        new(
            MinNative(Left, other.Left),
            MinNative(Bottom, other.Bottom),
            MaxNative(Right, other.Right),
            MaxNative(Top, other.Top)
        );

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Bounds With(double x, double y) =>
        new(MinNative(Left, x), MinNative(Bottom, y), MaxNative(Right, x), MaxNative(Top, y));

    public Bounds Widened(double x, double y) => new(Left - x, Bottom - y, Right + x, Top + y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Meets(in Bounds other) =>
        (Left <= other.Right) & (other.Left <= Right) & (Bottom <= other.Top) & (other.Bottom <= Top);
}

/// <summary>Tells whether a segment may come within a margin of a box, more sharply than its own box does.</summary>
internal readonly struct Beam(Segment line, double margin)
{
    private readonly Bounds bounds = line.Bounds.Widened(margin, margin);
    private readonly double east = line.ToX - line.FromX,
        north = line.ToY - line.FromY,
        slack = 4 * line.Slack + 3 * margin * (Math.Abs(line.ToX - line.FromX) + Math.Abs(line.ToY - line.FromY));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Enters(in Bounds box) =>
        bounds.Meets(box)
        && Math.Abs(east * (box.Bottom + box.Top - 2 * line.FromY) - north * (box.Left + box.Right - 2 * line.FromX))
            <= 1.000001 * (box.Width * Math.Abs(north) + box.Height * Math.Abs(east)) + slack;
}

/// <summary>A straight line between two points of a plane, or of longitudes and latitudes as a GIS draws it.</summary>
internal readonly record struct Segment(double FromX, double FromY, double ToX, double ToY)
{
    /// <summary>
    /// Points that are in line as decimals are seldom so in binary. So a miss by this share of the coordinates, well
    /// under a millimeter on the Earth, counts as a touch.
    /// </summary>
    private const double Rounding = 1e-13;

    public Bounds Bounds =>
        new(MinNative(FromX, ToX), MinNative(FromY, ToY), MaxNative(FromX, ToX), MaxNative(FromY, ToY));

    /// <summary>The least cross product that tells a point apart from the segment's line.</summary>
    public double Slack =>
        Rounding * (Math.Abs(FromX) + Math.Abs(FromY)) * (Math.Abs(ToX - FromX) + Math.Abs(ToY - FromY));

    /// <summary>
    /// The point nearest to the origin on a step from a start: its share of the way, from the least to 1, and how far
    /// it is.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static (double Share, double Distance) NearestToOrigin(
        (double X, double Y) start,
        (double X, double Y) step,
        double least = 0
    )
    {
        var foot = -(start.X * step.X + start.Y * step.Y) / (step.X * step.X + step.Y * step.Y);
        var share = foot > least ? MinNative(foot, 1) : least;
        var (x, y) = (start.X + share * step.X, start.Y + share * step.Y);
        return (share, Math.Sqrt(x * x + y * y));
    }

    public (double X, double Y) At(double share) => (FromX + share * (ToX - FromX), FromY + share * (ToY - FromY));

    /// <summary>The part between two shares of the way.</summary>
    public Segment Between(double start, double end) => new(At(start).X, At(start).Y, At(end).X, At(end).Y);

    /// <summary>Whether two segments share a point. Either may be a single point.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Touches(in Segment other) => !IsBeside(other) && Bounds.Meets(other.Bounds) && !other.IsBeside(this);

    /// <summary>The share of the way at which a segment that touches this one does so; 0 if it is in line.</summary>
    public double ShareAt(in Segment other)
    {
        double start = other.Cross(FromX, FromY),
            end = other.Cross(ToX, ToY);
        return start == end ? 0 : start / (start - end);
    }

    /// <summary>
    /// Whether the ray to the east of a point crosses it. A ring has an odd number if it holds the point.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsEastOf(double x, double y) => (FromY > y) != (ToY > y) && (Cross(x, y) > 0) == (ToY > FromY);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double Cross(double x, double y) => (ToX - FromX) * (y - FromY) - (ToY - FromY) * (x - FromX);

    // Whether another segment lies wholly on one side of this one's line.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsBeside(in Segment other)
    {
        var (start, end, slack) = (Cross(other.FromX, other.FromY), Cross(other.ToX, other.ToY), Slack);
        return (start > slack & end > slack) | (start < -slack & end < -slack);
    }
}
