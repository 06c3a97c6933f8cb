namespace Roap;

/// <summary>A straight link between two distances along a <see cref="Track"/>.</summary>
internal readonly record struct Chord(double Start, double End, double Length);

/// <summary>
/// A route, or a longest path of a tree, as a line of points. Distances beyond an end stand for that end. Each call
/// takes time logarithmic in how far the ends have moved since the last. It is for one thread.
/// </summary>
internal sealed class Track(Network network, double[] x, int[]? stops)
{
    /// <summary>The share of the track by which a search may miss a stop: a few hundred of its steps.</summary>
    private const double Hair = 2e-11;

    // The two ends of a link, as a space of their own whose coordinates are rewritten for each link.
    private readonly double[][] axes = [.. Enumerable.Range(0, network.Space.Dimensions).Select(_ => new double[2])];
    private Space? ends;
    private int startLeg;
    private int endLeg;

    public double Length => x[^1];

    /// <summary>Moves and gains below this are rounding.</summary>
    public double Rounding => Tolerance.Noise.Of(Length);

    /// <summary>
    /// The longest move along two legs over which a link's length is convex, or nearly so on the Earth.
    /// </summary>
    public double ConvexSpan { get; } =
        network.Space.Unit is { } unit ? Ellipsoid.Of(network.Space.Metric, unit).Radius / 8 : double.PositiveInfinity;

    public Chord Between(double start, double end)
    {
        start = Math.Clamp(start, 0, Length);
        end = Math.Clamp(end, 0, Length);
        (double[] from, double[] to) = (Position(start, ref startLeg), Position(end, ref endLeg));
        for (int axis = 0; axis < axes.Length; axis++)
            (axes[axis][0], axes[axis][1]) = (from[axis], to[axis]);
        ends ??= network.Space.WithCoordinates(axes);
        return new(start, end, ends.Distance(0, 1));
    }

    /// <summary>
    /// How far the start can move forward, and the end in a direction, until one of them passes a stop.
    /// </summary>
    public double UntilAStop(double start, double end, int direction) =>
        Math.Min(UntilAStop(start, 1, startLeg), UntilAStop(end, direction, endLeg));

    /// <summary>Where to halve a stretch: at a stop inside it, if there is one.</summary>
    public double Middle(double low, double high)
    {
        double middle = (low + high) / 2;
        double stop = NearestStop(middle);
        return stop > low && stop < high ? stop : middle;
    }

    /// <summary>The same link, with an end that a search left a hair from a stop moved onto it.</summary>
    public Chord Snapped(Chord chord)
    {
        double Snap(double distance) =>
            Math.Abs(NearestStop(distance) - distance) <= Length * Hair ? NearestStop(distance) : distance;
        return Between(Snap(chord.Start), Snap(chord.End));
    }

    public Center PointAt(double distance)
    {
        int leg = LegAt(distance, 0);
        int from = Stop(leg);
        int to = Stop(leg + 1);
        bool isForward = network.Parent(to) == from;
        Leg edge = network.LegAt(network.LegBetween(from, to));
        return Center.OnEdge(network, CenterPlace.Leg, edge, isForward ? distance - x[leg] : x[leg + 1] - distance);
    }

    private double NearestStop(double distance)
    {
        int leg = LegAt(distance, startLeg);
        return distance - x[leg] <= x[leg + 1] - distance ? x[leg] : x[leg + 1];
    }

    private double UntilAStop(double distance, int direction, int guess)
    {
        int after = Bisect.FirstNear(new Exceeds(x, distance + direction * Rounding), 0, x.Length - 1, guess);
        int next = direction > 0 ? after : after - 1;
        return (uint)next < (uint)x.Length ? Math.Abs(x[next] - distance) : double.PositiveInfinity;
    }

    private double[] Position(double distance, ref int leg)
    {
        leg = LegAt(distance, leg);
        double length = x[leg + 1] - x[leg];
        return network.Space.Interpolate(Stop(leg), Stop(leg + 1), length > 0 ? (distance - x[leg]) / length : 0);
    }

    private int LegAt(double distance, int guess) =>
        Bisect.FirstNear(new Exceeds(x, distance), 1, x.Length - 2, guess + 1) - 1;

    private int Stop(int index) => stops is null ? index : stops[index];
}
