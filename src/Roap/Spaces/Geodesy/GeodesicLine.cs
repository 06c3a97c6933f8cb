namespace Roap;

/// <summary>
/// The geodesic that leaves a point at a given azimuth, as a great circle on the auxiliary sphere. Places on it are
/// arcs σ from where it crosses the equator northward. The series in ε are those of Karney, "Algorithms for
/// geodesics" (2013), cut where their terms fall under 1e-14 for the Earth.
/// </summary>
internal readonly struct GeodesicLine
{
    private readonly Ellipsoid earth;
    private readonly double k2,
        e;

    public GeodesicLine(Ellipsoid earth, Angle reducedLatitude, Angle azimuth)
    {
        this.earth = earth;
        double sideways = azimuth.Sin * reducedLatitude.Sin;
        Crossing = new(azimuth.Sin * reducedLatitude.Cos, Math.Sqrt(azimuth.Cos * azimuth.Cos + sideways * sideways));
        Start = Angle.Toward(reducedLatitude.Sin, azimuth.Cos * reducedLatitude.Cos);
        k2 = earth.SecondEccentricitySquared * Crossing.Cos * Crossing.Cos;
        e = k2 / (2 * (1 + Math.Sqrt(1 + k2)) + k2);
    }

    /// <summary>The azimuth α₀ at the equator.</summary>
    public Angle Crossing { get; }

    /// <summary>The arc of the starting point.</summary>
    public Angle Start { get; }

    /// <summary>
    /// The distance to the arc <paramref name="end"/>, which lies <paramref name="arc"/> radians ahead.
    /// </summary>
    public double Distance(Angle end, double arc)
    {
        double e2 = e * e,
            scale = (1 + e2 * (1.0 / 4 + e2 / 64)) / (1 - e);
        double c1 = e * (-1.0 / 2 + e2 * 3 / 16),
            c2 = e2 * (-1.0 / 16 + e2 / 32),
            c3 = -e * e2 / 48,
            c4 = -e2 * e2 * 5 / 512;
        return earth.PolarRadius * scale * (arc + end.SineSeries(c1, c2, c3, c4) - Start.SineSeries(c1, c2, c3, c4));
    }

    /// <summary>The longitude gained on the way there, in radians.</summary>
    public double Longitude(Angle end, double arc)
    {
        double n = earth.ThirdFlattening;
        double scale = 1 - e * ((1 - n) / 2 + e * ((2 + n - 3 * n * n) / 8 + e * ((1 + 3 * n) / 16 + e * 3 / 64)));
        double c1 = e * ((1 - n) / 4 + e * ((1 - n * n) / 8 + e * 3 / 64));
        double c2 = e * e * ((2 - 3 * n) / 32 + e * 3 / 64),
            c3 = e * e * e * 5 / 192;
        double lag = scale * (arc + end.SineSeries(c1, c2, c3, 0) - Start.SineSeries(c1, c2, c3, 0));
        double onSphere = new Angle(Crossing.Sin * Start.Sin, Start.Cos).Until(new(Crossing.Sin * end.Sin, end.Cos));
        return onSphere - earth.Flattening * Crossing.Sin * lag;
    }

    /// <summary>
    /// How far the end moves sideways for a radian of azimuth. First order in k² is enough for Newton.
    /// </summary>
    public double ReducedLength(Angle end, double arc)
    {
        double drift = k2 / 2 * (arc - end.Sin * end.Cos + Start.Sin * Start.Cos);
        return Speed(end) * Start.Cos * end.Sin
            - Speed(Start) * Start.Sin * end.Cos
            - earth.PolarRadius * Start.Cos * end.Cos * drift;
    }

    /// <summary>The distance covered for a radian of arc.</summary>
    public double Speed(Angle at) => earth.PolarRadius * Math.Sqrt(1 + k2 * at.Sin * at.Sin);
}
