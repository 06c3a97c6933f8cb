using BenchmarkDotNet.Attributes;

namespace Roap.Benchmarks;

/// <summary>A GPS track of 10 million stops on the ellipsoid, against the same shape in the plane.</summary>
public class EarthBenchmarks
{
    private double[] x = [],
        y = [],
        longitudes = [],
        latitudes = [];

    [Params(Shape.Walk, Shape.Meander)]
    public Shape Shape { get; set; }

    [GlobalSetup]
    public void Setup()
    {
        (x, y) = Shapes.Points(Shape, SolveBenchmarks.Stops);
        (longitudes, latitudes) = Shapes.Track(x, y);
    }

    [Benchmark(Baseline = true)]
    public double Planar() => Route.Planar(x, y).BestLink().Radius;

    [Benchmark(Description = "WGS84")]
    public double Wgs84() => Route.Geographic(longitudes, latitudes).BestLink().Radius;
}
