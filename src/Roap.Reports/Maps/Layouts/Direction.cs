using System.Runtime.CompilerServices;

namespace Roap.Reports;

/// <summary>A place on the globe, as a vector from its center. Angles are in degrees.</summary>
internal readonly record struct Direction(double X, double Y, double Z)
{
    public double Longitude => double.RadiansToDegrees(Math.Atan2(Y, X));

    public double Latitude => double.RadiansToDegrees(Math.Atan2(Z, double.Hypot(X, Y)));

    public static Direction operator +(Direction a, Direction b) => new(a.X + b.X, a.Y + b.Y, a.Z + b.Z);

    public static Direction operator *(Direction a, double factor) => new(a.X * factor, a.Y * factor, a.Z * factor);

    public static Direction At(double longitude, double latitude)
    {
        var (sinLon, cosLon) = double.SinCosPi(longitude / 180);
        var (sinLat, cosLat) = double.SinCosPi(latitude / 180);
        return new(cosLat * cosLon, cosLat * sinLon, sinLat);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Dot(Direction other) => X * other.X + Y * other.Y + Z * other.Z;
}
