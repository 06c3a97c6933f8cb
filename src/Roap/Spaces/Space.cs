namespace Roap;

/// <summary>
/// The stops, numbered from 0, and the length of a link between any two. Arrays are not copied, so leave them
/// unchanged while the space is in use. Coordinates are checked when a network measures them.
/// </summary>
public abstract class Space
{
    /// <summary>The greatest length. Its square is still a finite double.</summary>
    internal const double MaxLength = 1e150;

    private protected Space(Metric metric, int count, params double[][] axes)
    {
        if (count < 1)
            throw new ArgumentException("There are no stops. Give at least one.");
        (Metric, Count, Axes) = (metric, count, axes);
    }

    /// <summary>The number of stops.</summary>
    public int Count { get; }

    /// <summary>How links are measured.</summary>
    public Metric Metric { get; }

    /// <summary>The number of coordinates of a stop; 0 for a table, a custom metric or unplaced stops.</summary>
    public int Dimensions => Axes.Length;

    /// <summary>Whether the coordinates are longitude and latitude.</summary>
    public bool IsGeographic => Metric is Metric.Sphere or Metric.Wgs84;

    /// <summary>The unit of lengths on the Earth; null elsewhere.</summary>
    public virtual LengthUnit? Unit => null;

    /// <summary>Whether any two stops have a finite distance.</summary>
    internal virtual bool MeasuresEveryLink => true;

    /// <summary>How the points of <see cref="Embed()"/> bound links.</summary>
    internal virtual Embedding Embedding => new(Norm.None);

    /// <summary>Whether the triangle inequality needs no check.</summary>
    internal virtual bool IsMetric => true;

    /// <summary>A caller's metric is never called from two threads at once on our behalf.</summary>
    internal bool IsThreadSafe => Metric != Metric.Custom;

    private protected double[][] Axes { get; }

    /// <summary>Points under the straight-line distance, given as one array an axis: x, y, and any more.</summary>
    public static Space Euclidean(params double[][] axes) => new EuclideanSpace(axes);

    /// <summary>Points under the Manhattan distance, given as one array an axis: x, y, and any more.</summary>
    public static Space Manhattan(params double[][] axes) => new ManhattanSpace(axes);

    /// <summary>Degrees on the WGS84 ellipsoid. Lengths are right to 1e-9 relative or a micrometer.</summary>
    public static Space Wgs84(double[] longitudes, double[] latitudes, LengthUnit unit = LengthUnit.Kilometer) =>
        new EarthSpace(Metric.Wgs84, longitudes, latitudes, unit);

    /// <summary>Degrees on a sphere of the Earth's mean radius.</summary>
    public static Space Sphere(double[] longitudes, double[] latitudes, LengthUnit unit = LengthUnit.Kilometer) =>
        new EarthSpace(Metric.Sphere, longitudes, latitudes, unit);

    /// <summary>A symmetric table with zeros on its diagonal. It may break the triangle inequality. O(n²).</summary>
    /// <exception cref="NetworkException">An entry is not a length, or differs from its mirror image.</exception>
    public static Space Table(double[,] lengths) => new TableSpace(lengths, isPartial: false);

    /// <summary>A <see cref="Table"/> in which positive infinity marks a link that cannot be built.</summary>
    /// <exception cref="NetworkException">An entry is not a length, or differs from its mirror image.</exception>
    public static Space PartialTable(double[,] lengths) => new TableSpace(lengths, isPartial: true);

    /// <summary>
    /// Stops with no coordinates, at an infinite distance from each other. Links between them get their lengths from
    /// rules: a list of candidates, or one length for all.
    /// </summary>
    public static Space Unplaced(int count) => new UnplacedSpace(count);

    /// <summary>Stops under a distance of your own.</summary>
    /// <param name="count">The number of stops.</param>
    /// <param name="metric">The distance. Every value it gives is checked.</param>
    /// <param name="obeysTriangleInequality">
    /// Your promise that no detour is shorter than the direct link. The linear solvers rest on it. With false, it is
    /// tested in O(n²), and the answers are exact either way.
    /// </param>
    public static Space Custom<TMetric>(int count, TMetric metric, bool obeysTriangleInequality)
        where TMetric : IMetric => new CustomSpace<TMetric>(count, metric, obeysTriangleInequality);

    /// <summary>
    /// Other points under this space's metric and unit, given as one array an axis. Where this space has no
    /// coordinates, they are Euclidean.
    /// </summary>
    public Space WithCoordinates(params double[][] axes)
    {
        CountStops(axes);
        if (Unit is not { } unit)
            return Metric == Metric.Manhattan ? Manhattan(axes) : Euclidean(axes);
        return axes is [var longitudes, var latitudes]
            ? new EarthSpace(Metric, longitudes, latitudes, unit)
            : throw new ArgumentException("On the Earth, give the longitudes and the latitudes.", nameof(axes));
    }

    /// <summary>The length of a link between two stops.</summary>
    public abstract double Distance(int a, int b);

    /// <summary>One coordinate of a stop. Axis 0 is x or the longitude, and axis 1 is y or the latitude.</summary>
    public double Coordinate(int stop, int axis) => Axes[axis][stop];

    /// <summary>The point a fraction of the way along the straight line or the geodesic from a to b.</summary>
    public virtual double[] Interpolate(int a, int b, double fraction)
    {
        var point = new double[Axes.Length];
        for (int axis = 0; axis < point.Length; axis++)
            point[axis] = fraction == 1 ? Axes[axis][b] : Axes[axis][a] + (Axes[axis][b] - Axes[axis][a]) * fraction;
        return point;
    }

    /// <summary>
    /// The stop nearest to each of some points, by its first two coordinates; the first of those that tie. It takes
    /// O(n log n), and about O(log n) a point.
    /// </summary>
    /// <param name="x">The points' x coordinates, or their longitudes.</param>
    /// <param name="y">Their y coordinates, or their latitudes.</param>
    /// <param name="distances">How far each point lies from its stop.</param>
    /// <exception cref="InvalidOperationException">The stops have no coordinates.</exception>
    public int[] Nearest(IReadOnlyList<double> x, IReadOnlyList<double> y, out double[] distances)
    {
        ArgumentNullException.ThrowIfNull(x);
        ArgumentNullException.ThrowIfNull(y);
        if (Dimensions == 0)
            throw new InvalidOperationException("The stops have no coordinates, so none is nearest to a point.");
        if (x.Count != y.Count)
            throw new ArgumentException(
                $"There are {x.Count} x and {y.Count} y coordinates. Give both for each point."
            );
        for (int point = 0; point < x.Count; point++)
        {
            if (!double.IsFinite(x[point] + y[point]) || (IsGeographic && Math.Abs(y[point]) > 90))
                throw new ArgumentException($"Point {point} is not finite, or has a latitude beyond ±90.");
        }

        var finder = new NearestStops(this, x.Count);
        var stops = new int[x.Count];
        double[] found = distances = new double[x.Count];
        Work.ForRanges(x.Count, 1 << 12, (first, end) =>
        {
            for (int point = first; point < end; point++)
                (stops[point], found[point]) = finder.To(x[point], y[point]);
        });
        return stops;
    }

    /// <summary>Hands the metric, as a struct, to an algorithm.</summary>
    internal abstract TResult Accept<TResult>(IMetricVisitor<TResult> visitor);

    /// <summary>A point for each stop: by default its first three coordinates.</summary>
    internal virtual Point3[] Embed()
    {
        (double[]? x, double[]? y, double[]? z) = (AxisOrNull(0), AxisOrNull(1), AxisOrNull(2));
        Point3[] points = GC.AllocateUninitializedArray<Point3>(Count);
        for (int stop = 0; stop < points.Length; stop++)
            points[stop] = new(x?[stop] ?? 0, y?[stop] ?? 0, z?[stop] ?? 0);
        return points;
    }

    internal virtual Point3 Embed(double x, double y) => new(x, y, 0);

    /// <summary>A quick lower bound on the distance from a stop to any point with that y.</summary>
    internal virtual double LeastDistanceTo(int stop, double y) => 0;

    /// <summary>The distance from a stop to a point, by two coordinates.</summary>
    internal virtual double DistanceTo(int stop, double x, double y) =>
        Embedding.Chord(new(Math.Abs(Axes[0][stop] - x), Math.Abs((AxisOrNull(1)?[stop] ?? 0) - y), 0));

    /// <summary>
    /// Measures from each stop to the next, starting at a stop. A bad coordinate gives no finite length.
    /// </summary>
    internal virtual void MeasureLegs(int first, Span<double> legs) => MeasureLegsSingly(first, legs, 0);

    /// <summary>Refuses a stop whose coordinates cannot be measured.</summary>
    internal virtual void CheckStop(int stop)
    {
        foreach (double[] axis in Axes)
        {
            if (!double.IsFinite(axis[stop]))
                throw new NetworkException(
                    $"A coordinate of {new StopNumber(stop)} is {axis[stop]}. Give a finite number."
                );
        }
    }

    /// <summary>The most that a link's length changes when one of its ends moves from a to b.</summary>
    internal double Shift(int a, int b) => IsMetric ? Distance(a, b) : WorstShift(a, b).Change;

    /// <summary>The link's other end for which that move changes the most. O(n).</summary>
    internal (int Other, double Change) WorstShift(int a, int b)
    {
        (int Other, double Change) worst = (b, Distance(a, b));
        for (int other = 0; other < Count && !IsMetric; other++)
        {
            double change = Math.Abs(Distance(a, other) - Distance(b, other));
            if (change > worst.Change)
                worst = (other, change);
        }

        return worst;
    }

    internal static bool IsLength(double value) => value is >= 0 and <= MaxLength;

    internal static NetworkException NotALength(StopNumber a, StopNumber b, double value) =>
        value > MaxLength
            ? new($"The length from {a} to {b} overflows: it is over 1e150. Check the numbers, or use a larger unit.")
            : new($"The length from {a} to {b} is {value}. Give a finite length that is not negative.");

    /// <summary>Finishes what a vector loop left over.</summary>
    private protected void MeasureLegsSingly(int first, Span<double> legs, int done)
    {
        for (int k = done; k < legs.Length; k++)
            legs[k] = Distance(first + k, first + k + 1);
    }

    private protected static int CountStops(params double[][] axes)
    {
        ArgumentNullException.ThrowIfNull(axes);
        if (axes.Length == 0 || Array.Exists(axes, axis => axis is null))
            throw new ArgumentException("Give one array of coordinates for each axis.");
        if (Array.Exists(axes, axis => axis.Length != axes[0].Length))
        {
            string lengths = string.Join(" and ", axes.Select(axis => axis.Length));
            throw new ArgumentException($"The axes have {lengths} coordinates. Give each one coordinate a stop.");
        }

        return axes[0].Length;
    }

    private double[]? AxisOrNull(int axis) => axis < Axes.Length ? Axes[axis] : null;
}
