namespace Roap;

/// <summary>Stops in order, each joined to the next by a leg.</summary>
public sealed partial class Route : Network
{
    private readonly double[]? legs;

    // Every stop's distance from the first, bare and indexed. The default solver does without either.
    private readonly Lazy<double[]> along;
    private readonly Lazy<Chainage> chainage;
    private readonly Lazy<Leg?> outsized;

    /// <summary>Measures a route through the stops of a space, in O(n).</summary>
    /// <param name="space">The stops, in order.</param>
    /// <param name="legs">
    /// Measured lengths, one fewer than the stops, not copied. By default, legs are straight.
    /// </param>
    /// <param name="cancellationToken">Stops the measuring.</param>
    /// <exception cref="NetworkException">A coordinate or a length is NaN, infinite, negative or too large.</exception>
    public Route(Space space, double[]? legs = null, CancellationToken cancellationToken = default)
        : base(space)
    {
        if (legs is not null && legs.Length != Count - 1)
            throw new ArgumentException($"{Count} stops have {Count - 1} legs, not {legs.Length}.", nameof(legs));
        this.legs = legs;
        Odometer = new Odometer(space, legs, cancellationToken);
        along = new(Odometer.ExpandAll);
        chainage = new(() => new(along.Value));
        outsized = new(FindOutsizedLeg);
        Measured(Odometer.Length);
        TestTriangles(legs is not null, cancellationToken);
    }

    internal Odometer Odometer { get; }

    internal override Leg? OutsizedLeg => outsized.Value;

    /// <summary>Each stop's distance from the first.</summary>
    internal double[] X => along.Value;

    internal Chainage Chainage => chainage.Value;

    /// <summary>A route in the plane. The arrays are not copied.</summary>
    public static Route Planar(double[] x, double[] y) => new(Space.Euclidean(x, y));

    /// <summary>A route on the WGS84 ellipsoid, in degrees. The arrays are not copied.</summary>
    public static Route Geographic(double[] longitudes, double[] latitudes, LengthUnit unit = LengthUnit.Kilometer) =>
        new(Space.Wgs84(longitudes, latitudes, unit));

    /// <inheritdoc/>
    public override int Parent(int stop)
    {
        CheckStop(stop);
        return stop - 1;
    }

    /// <inheritdoc/>
    public override double LegLength(int stop) =>
        Parent(stop) < 0 ? 0 : legs?[stop - 1] ?? Space.Distance(stop - 1, stop);

    /// <inheritdoc/>
    public override double Along(int a, int b)
    {
        CheckStop(a);
        CheckStop(b);
        (int first, int last) = (Math.Min(a, b), Math.Max(a, b));
        return Roap.Tolerance.HasDigits(X[last] - X[first], X[last])
            ? X[last] - X[first]
            : Enumerable.Range(first + 1, last - first).Sum(LegLength);
    }

    /// <summary>The point at a distance from the first stop.</summary>
    internal Center CenterAt<TRuler>(TRuler x, double distance)
        where TRuler : IRuler
    {
        int stop = x.LastWithin(distance);
        return stop == Count - 1
            ? Center.AtStop(Space, stop)
            : Center.OnEdge(this, CenterPlace.Leg, new(stop, stop + 1, x[stop + 1] - x[stop]), distance - x[stop]);
    }

    internal override IEnumerable<int> Walk(int a, int b) =>
        a <= b ? Enumerable.Range(a, b - a + 1) : Enumerable.Range(0, a - b + 1).Select(step => a - step);

    internal override void Lower(double[] distances, ReadOnlySpan<Source> sources, bool isReversed, double horizon)
    {
        int first = Count;
        int last = -1;
        foreach ((int stop, double spent) in sources)
        {
            if (spent >= distances[stop])
                continue;
            distances[stop] = spent;
            (first, last) = (Math.Min(first, stop), Math.Max(last, stop));
        }

        if (last < 0)
            return;
        Sweep(distances, first, last, 1);
        Sweep(distances, last, first, -1);
    }

    private protected override Leg GetLeg(int leg) => new(leg, leg + 1, LegLength(leg + 1));

    private protected override int FindLeg(int a, int b) => Math.Abs(a - b) == 1 ? Math.Min(a, b) : -1;

    private Leg? FindOutsizedLeg()
    {
        // Such a leg lies in the block that holds the route's middle, and makes that outsized too.
        double[] starts = Odometer.Starts;
        int next = Bisect.First(new Exceeds(starts, Length / 2), 1, Odometer.Blocks);
        if (next > Odometer.Blocks || !LegChecks.IsOutsized(starts[next] - starts[next - 1], Length))
            return null;
        Leg middle = GetLeg(new Cursor(Odometer).LastWithin(Length / 2));
        return LegChecks.IsOutsized(middle.Length, Length) ? middle : null;
    }

    /// <summary>Carries distances one way, from the first source until they no longer fall after the last.</summary>
    private void Sweep(double[] distances, int first, int last, int step)
    {
        // A trip this much shorter than the way from the first stop has too few digits in the difference of those ways.
        const double ShortShare = 1.0 / 256;
        double[] x = X;
        for (int stop = first + step, origin = first; (uint)stop < (uint)distances.Length; stop += step)
        {
            double distance = distances[origin] + Math.Abs(x[stop] - x[origin]);
            if (Math.Abs(distance) < ShortShare * x[stop])
                distance = distances[stop - step] + LegLength(Math.Max(stop, stop - step));
            if (distance < distances[stop])
                distances[stop] = distance;
            else if ((stop - last) * step > 0)
                return;
            else
                origin = stop;
        }
    }
}
