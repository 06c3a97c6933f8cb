using System.Runtime.CompilerServices;

namespace Roap.Reports;

/// <summary>A point of a drawing. As on a screen, y grows downward.</summary>
internal readonly record struct Point(double X, double Y)
{
    public double Length => Math.Sqrt(Dot(this));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point operator +(Point a, Point b) => new(a.X + b.X, a.Y + b.Y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point operator -(Point a, Point b) => new(a.X - b.X, a.Y - b.Y);

    public static Point operator *(Point a, double factor) => new(a.X * factor, a.Y * factor);

    public static Point Toward(double angle) => new(Math.Cos(angle), Math.Sin(angle));

    public static double LengthOf(IReadOnlyList<Point> line)
    {
        double length = 0;
        for (int i = 1; i < line.Count; i++)
            length += (line[i] - line[i - 1]).Length;
        return length;
    }

    /// <summary>The point a share of the way along a line whose pieces are about alike in length.</summary>
    public static Point Along(IReadOnlyList<Point> line, double share)
    {
        double at = share * (line.Count - 1);
        return line[(int)at] + (line[(int)Math.Ceiling(at)] - line[(int)at]) * (at - (int)at);
    }

    /// <summary>The center of a ring's area.</summary>
    public static Point Centroid(Point[] ring)
    {
        Point sum = default;
        double twiceArea = 0;
        for (int i = 2; i < ring.Length; i++)
        {
            Point a = ring[i - 1] - ring[0],
                b = ring[i] - ring[0];
            twiceArea += a.X * b.Y - a.Y * b.X;
            sum += (a + b) * (a.X * b.Y - a.Y * b.X);
        }

        return twiceArea == 0 ? ring[0] : ring[0] + sum * (1 / (3 * twiceArea));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Point other) => X * other.X + Y * other.Y;

    /// <summary>The squared distance to the segment from <paramref name="a"/> to <paramref name="b"/>.</summary>
    public double SquaredGap(Point a, Point b)
    {
        Point along = b - a,
            toThis = this - a;
        double square = along.Dot(along);
        Point gap = square > 0 ? toThis - along * Math.Clamp(toThis.Dot(along) / square, 0, 1) : toThis;
        return gap.Dot(gap);
    }
}
