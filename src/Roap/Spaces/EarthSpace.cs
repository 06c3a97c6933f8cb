using System.Numerics;
using System.Runtime.InteropServices;

namespace Roap;

internal sealed class EarthSpace(Metric metric, double[] longitudes, double[] latitudes, LengthUnit unit)
    : Space(metric, CountStops(longitudes, latitudes), longitudes, latitudes)
{
    private readonly Ellipsoid earth = Ellipsoid.Of(metric, unit);

    public override LengthUnit? Unit => unit;

    internal override Embedding Embedding => new(Norm.Euclidean, earth);

    private double[] Longitudes => Axes[0];

    private double[] Latitudes => Axes[1];

    public override double Distance(int a, int b)
    {
        // One order for both directions, so that the two agree to the last bit.
        (a, b) = (Math.Min(a, b), Math.Max(a, b));
        return Measure(Latitudes[a], Latitudes[b], East(a, b));
    }

    public override double[] Interpolate(int a, int b, double fraction)
    {
        if (fraction is 0 or 1 || a == b)
            return fraction == 0
                ? [Longitude.Wrap(Longitudes[a]), Latitudes[a]]
                : [Longitude.Wrap(Longitudes[b]), Latitudes[b]];
        (double east, double latitude) = new Geodesic(earth, Latitudes[a], Latitudes[b], East(a, b)).At(fraction);
        return [Longitude.Wrap(Longitudes[a] + east), latitude];
    }

    internal override TResult Accept<TResult>(IMetricVisitor<TResult> visitor) => visitor.Visit(new Geodesics(this));

    internal override Point3[] Embed()
    {
        Point3[] points = GC.AllocateUninitializedArray<Point3>(Count);
        Work.ForRanges(Count, Work.Grain, (first, end) =>
        {
            for (int stop = first; stop < end; stop++)
                points[stop] = Embed(Longitudes[stop], Latitudes[stop]);
        });
        return points;
    }

    /// <summary>The point on the ellipsoid, from the Earth's center.</summary>
    internal override Point3 Embed(double x, double y)
    {
        Angle longitude = Angle.FromRadians(double.DegreesToRadians(Longitude.Wrap(x)));
        Angle latitude = Angle.FromRadians(double.DegreesToRadians(y));
        Angle reduced = Angle.Toward((1 - earth.Flattening) * latitude.Sin, latitude.Cos);
        double fromAxis = earth.Radius * reduced.Cos;
        return new(fromAxis * longitude.Cos, fromAxis * longitude.Sin, earth.PolarRadius * reduced.Sin);
    }

    /// <summary>A degree of latitude is shortest at the equator. The last factor leaves room for rounding.</summary>
    internal override double LeastDistanceTo(int stop, double y) =>
        double.DegreesToRadians(Math.Abs(y - Latitudes[stop])) * earth.PolarRadius * (1 - earth.Flattening) * 0.999;

    internal override double DistanceTo(int stop, double x, double y) =>
        Measure(Latitudes[stop], y, Longitude.Wrap(x - Longitudes[stop]));

    internal override void MeasureLegs(int first, Span<double> legs)
    {
        Span<Vector<double>> vectors = MemoryMarshal.Cast<double, Vector<double>>(legs);
        var east = new AxisSteps(Longitudes, first, legs.Length);
        var north = new AxisSteps(Latitudes, first, legs.Length);
        int width = Vector<double>.Count;
        for (int v = 0; v < vectors.Length; v++)
        {
            if (ShortLegs.AreShort(north.Starts[v], north.Ends[v], east[v]))
                vectors[v] = ShortLegs.Length(earth, north.Starts[v], north.Ends[v], east[v]);
            else
                MeasureLegsSingly(first, legs[..((v + 1) * width)], v * width);
        }

        MeasureLegsSingly(first, legs, vectors.Length * width);
    }

    internal override void CheckStop(int stop)
    {
        base.CheckStop(stop);
        if (Math.Abs(Latitudes[stop]) > 90)
        {
            throw new NetworkException(
                $"The latitude of {new StopNumber(stop)} is {Latitudes[stop]}, beyond ±90. "
                    + $"Latitude and longitude may be swapped."
            );
        }
    }

    private double East(int a, int b) => Longitude.Wrap(Longitudes[b] - Longitudes[a]);

    private double Measure(double from, double to, double east)
    {
        if (!(Math.Abs(from) <= 90 && Math.Abs(to) <= 90 && double.IsFinite(east)))
            return double.NaN;

        // At a pole the longitude means nothing.
        east = Math.Abs(from) == 90 && from == to ? 0 : east;
        return Math.Abs(east) <= ShortLegs.MaxDegrees && Math.Abs(to - from) <= ShortLegs.MaxDegrees
            ? ShortLegs.Length(earth, new(from), new(to), new(east))[0]
            : new Geodesic(earth, from, to, east).Length;
    }

    private readonly struct Geodesics(EarthSpace space) : IMetric
    {
        public double Distance(int a, int b) => space.Distance(a, b);
    }
}
