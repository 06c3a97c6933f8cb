using System.Runtime.CompilerServices;
using static System.Double;

namespace Roap;

internal readonly record struct Point3(double X, double Y, double Z)
{
    public double this[int axis]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get =>
            axis == 0 ? X
            : axis == 1 ? Y
            : Z;
    }

    public double Length
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Math.Sqrt(X * X + Y * Y + Z * Z);
    }
}

/// <summary>A box with its sides along the axes.</summary>
internal readonly record struct Box(Point3 Low, Point3 High)
{
    public Point3 Sides => new(High.X - Low.X, High.Y - Low.Y, High.Z - Low.Z);

    public static Box Around(ReadOnlySpan<Point3> points)
    {
        (double x0, double y0, double z0) = points[0];
        (double x1, double y1, double z1) = points[0];
        foreach (ref readonly Point3 point in points)
        {
            (x0, y0, z0) = (MinNative(x0, point.X), MinNative(y0, point.Y), MinNative(z0, point.Z));
            (x1, y1, z1) = (MaxNative(x1, point.X), MaxNative(y1, point.Y), MaxNative(z1, point.Z));
        }

        return new(new(x0, y0, z0), new(x1, y1, z1));
    }

    /// <summary>How far apart two boxes are along each axis, given their corners.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Point3 Gap(in Point3 low, in Point3 high, in Point3 otherLow, in Point3 otherHigh) =>
        new(
            MaxNative(0, MaxNative(low.X - otherHigh.X, otherLow.X - high.X)),
            MaxNative(0, MaxNative(low.Y - otherHigh.Y, otherLow.Y - high.Y)),
            MaxNative(0, MaxNative(low.Z - otherHigh.Z, otherLow.Z - high.Z))
        );
}
