namespace Roap;

/// <summary>A model of the Earth, in the unit of its radius. A sphere is the ellipsoid of flattening 0.</summary>
internal sealed class Ellipsoid(double radius, double flattening)
{
    /// <summary>The equatorial radius, a.</summary>
    public double Radius { get; } = radius;

    /// <summary>f = (a - b) / a.</summary>
    public double Flattening { get; } = flattening;

    /// <summary>The polar radius, b.</summary>
    public double PolarRadius { get; } = radius * (1 - flattening);

    /// <summary>The radius of curvature at the poles, a² / b.</summary>
    public double PolarCurvatureRadius { get; } = radius / (1 - flattening);

    /// <summary>n = (a - b) / (a + b).</summary>
    public double ThirdFlattening { get; } = flattening / (2 - flattening);

    /// <summary>e′² = (a² - b²) / b².</summary>
    public double SecondEccentricitySquared { get; } =
        flattening * (2 - flattening) / ((1 - flattening) * (1 - flattening));

    /// <summary>WGS84's defining constants, or the sphere of its mean radius (2a + b) / 3.</summary>
    public static Ellipsoid Of(Metric metric, LengthUnit unit)
    {
        double meters = unit switch
        {
            LengthUnit.Kilometer => 1000,
            LengthUnit.Meter => 1,
            LengthUnit.Mile => 1609.344,
            _ => throw new ArgumentOutOfRangeException(nameof(unit)),
        };
        return metric == Metric.Sphere ? new(6371008.8 / meters, 0) : new(6378137 / meters, 1 / 298.257223563);
    }
}
