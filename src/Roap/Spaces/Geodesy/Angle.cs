namespace Roap;

/// <summary>An angle as its sine and cosine, which keep their precision near every right angle.</summary>
internal readonly record struct Angle(double Sin, double Cos)
{
    public static Angle FromRadians(double radians)
    {
        (double sin, double cos) = Math.SinCos(radians);
        return new(sin, cos);
    }

    /// <summary>The direction of (x, y); 0 at the origin.</summary>
    public static Angle Toward(double y, double x)
    {
        double length = Math.Sqrt(x * x + y * y);
        return length == 0 ? new(0, 1) : new(y / length, x / length);
    }

    public Angle Plus(Angle other) => new(Sin * other.Cos + Cos * other.Sin, Cos * other.Cos - Sin * other.Sin);

    /// <summary>The radians from here to an angle known to lie 0 to π ahead.</summary>
    public double Until(Angle later)
    {
        double sin = Cos * later.Sin - Sin * later.Cos;
        return Math.Atan2(sin > 0 ? sin : 0, Cos * later.Cos + Sin * later.Sin);
    }

    /// <summary>c1 sin 2θ + c2 sin 4θ + c3 sin 6θ + c4 sin 8θ, by Clenshaw's recurrence.</summary>
    public double SineSeries(double c1, double c2, double c3, double c4)
    {
        double twiceCos = 2 * (Cos - Sin) * (Cos + Sin);
        double b3 = c3 + twiceCos * c4,
            b2 = c2 + twiceCos * b3 - c4;
        return (c1 + twiceCos * b2 - b3) * 2 * Sin * Cos;
    }
}
