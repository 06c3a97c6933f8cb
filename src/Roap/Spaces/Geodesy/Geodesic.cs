namespace Roap;

/// <summary>
/// The shortest path between two points of an ellipsoid. By symmetry it starts in the south, at the point nearer a
/// pole, and heads east. The longitude at which it reaches the other latitude then only grows with its azimuth, so
/// Newton's method, kept inside a shrinking bracket, converges everywhere: antipodes and poles too.
/// </summary>
internal readonly struct Geodesic
{
    private const double LongitudeTolerance = 1e-11;
    private const int NewtonSteps = 12,
        MaxSteps = 160;

    private readonly Ellipsoid earth;
    private readonly GeodesicLine line;
    private readonly double arc,
        east,
        northSign,
        miss;
    private readonly bool reversed;

    /// <summary>From one latitude to another that lies up to 180 degrees east or west.</summary>
    public Geodesic(Ellipsoid earth, double fromLatitude, double toLatitude, double east)
    {
        (this.earth, this.east) = (earth, east);
        reversed = Math.Abs(fromLatitude) < Math.Abs(toLatitude);
        if (reversed)
            (fromLatitude, toLatitude) = (toLatitude, fromLatitude);
        northSign = fromLatitude > 0 ? -1 : 1;
        Angle from = Reduced(earth, northSign * fromLatitude),
            to = Reduced(earth, northSign * toLatitude);
        double target = double.DegreesToRadians(Math.Abs(east));

        if (from.Sin == 0 && target <= (1 - earth.Flattening) * Math.PI)
        {
            line = new(earth, from, new(1, 0));
            (arc, Length) = (target / (1 - earth.Flattening), earth.Radius * target);
            return;
        }

        // The unknown is the bearing south of due east, because near the equator the answer lies very close to 0.
        double low = from.Sin == 0 ? 0 : -Math.PI / 2,
            high = Math.PI / 2;
        double bearing = from.Sin == 0 ? Math.PI / 4 : FirstBearing(earth, from, to, target);
        double widening =
            from.Cos < -from.Sin
                ? (to.Cos - from.Cos) * (to.Cos + from.Cos)
                : (from.Sin - to.Sin) * (from.Sin + to.Sin);
        for (int step = 0; ; step++)
        {
            (double south, double eastward) = Math.SinCos(bearing);
            line = new(earth, from, new(eastward, -south));
            double northward = Math.Sqrt(Math.Max(0, south * south * from.Cos * from.Cos + widening));
            Angle end = Angle.Toward(to.Sin, northward);
            arc = line.Start.Until(end);
            miss = line.Longitude(end, arc) - target;
            if (Math.Abs(miss) <= LongitudeTolerance || step == MaxSteps)
            {
                // Sliding the end along its parallel takes out the first order of what error is left.
                Length = Math.Max(0, line.Distance(end, arc) - miss * earth.Radius * line.Crossing.Sin);
                return;
            }

            (low, high) = miss < 0 ? (bearing, high) : (low, bearing);
            double next = bearing - miss * earth.Radius * northward / line.ReducedLength(end, arc);
            bearing = step < NewtonSteps && next > low && next < high ? next : (low + high) / 2;
        }
    }

    public double Length { get; }

    /// <summary>The degrees east of the first point, and the latitude, a fraction of the way along.</summary>
    public (double East, double Latitude) At(double fraction)
    {
        if (reversed)
            fraction = 1 - fraction;
        double part = arc * fraction;
        double distance = (Length + miss * earth.Radius * line.Crossing.Sin) * fraction;
        Angle at = line.Start.Plus(Angle.FromRadians(part));
        for (int step = 0; step < 3; step++)
        {
            part -= (line.Distance(at, part) - distance) / line.Speed(at);
            at = line.Start.Plus(Angle.FromRadians(part));
        }

        double sin = line.Crossing.Cos * at.Sin,
            cos = double.Hypot(line.Crossing.Sin, line.Crossing.Cos * at.Cos);

        // What the line misses its end by is spread along it.
        double gained = Math.CopySign(double.RadiansToDegrees(line.Longitude(at, part) - fraction * miss), east);
        double latitude = double.RadiansToDegrees(Math.Atan2(sin, (1 - earth.Flattening) * cos));
        return (reversed ? east - gained : gained, northSign * latitude + 0.0);
    }

    /// <summary>The reduced latitude. Within 0.1 µm of the equator is on it, which bounds the bisection.</summary>
    private static Angle Reduced(Ellipsoid earth, double degrees)
    {
        Angle latitude = Angle.FromRadians(Math.Abs(degrees) < 1e-12 ? 0 : double.DegreesToRadians(degrees));
        return Angle.Toward((1 - earth.Flattening) * latitude.Sin, latitude.Cos);
    }

    /// <summary>The bearing of the great circle, with the longitude stretched as at the mean latitude.</summary>
    private static double FirstBearing(Ellipsoid earth, Angle from, Angle to, double longitude)
    {
        double f = earth.Flattening,
            cos = (from.Cos + to.Cos) / 2;
        Angle turn = Angle.FromRadians(Math.Min(Math.PI, longitude / Math.Sqrt(1 - f * (2 - f) * cos * cos)));
        return Math.Atan2(from.Sin * to.Cos * turn.Cos - from.Cos * to.Sin, to.Cos * turn.Sin);
    }
}
