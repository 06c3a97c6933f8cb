namespace Roap;

/// <summary>Stops in order, each joined to the next by a leg.</summary>
public sealed class Route : Network
{
    private readonly double[]? legs;
    private readonly Odometer odometer;

    // Every stop's distance from the first, bare and indexed. The default solver does without either.
    private readonly Lazy<double[]> along;
    private readonly Lazy<Chainage> chainage;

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
        odometer = new Odometer(space, legs, cancellationToken);
        along = new(odometer.ExpandAll);
        chainage = new(() => new(along.Value));
        Measured(odometer.Length, legs is not null, cancellationToken);
    }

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
    public override double Along(int a, int b) => Math.Abs(along.Value[b] - along.Value[a]);

    /// <summary>Lemma 1 of the paper: λ and j for every stop, in O(n).</summary>
    /// <exception cref="InvalidOperationException">The route has a <see cref="Network.Violation"/>.</exception>
    public IReadOnlyList<Reach> Reaches(CancellationToken cancellationToken = default) =>
        PaperSolvers().ScanReaches(along.Value, cancellationToken);

    /// <summary>The best candidate of each of the paper's configurations, and which one wins, in O(n).</summary>
    /// <exception cref="InvalidOperationException">The route has a <see cref="Network.Violation"/>.</exception>
    public IReadOnlyList<PaperCandidate> PaperCandidates(CancellationToken cancellationToken = default) =>
        PaperCandidate.List(this, PaperSolvers().ScanConfigurations(along.Value, cancellationToken));

    /// <summary>The point at a distance from the first stop.</summary>
    internal Center CenterAt<TRuler>(TRuler x, double distance)
        where TRuler : IRuler
    {
        int stop = x.LastWithin(distance);
        return stop == Count - 1
            ? Center.AtStop(Space, stop)
            : Center.OnEdge(this, CenterPlace.Leg, new(stop, stop + 1, x[stop + 1] - x[stop]), distance - x[stop]);
    }

    internal override Solution Baseline(Objective objective)
    {
        var x = new Cursor(odometer);
        Site SiteAt(int stop) => new(Center.AtStop(Space, stop), Math.Max(x[stop], Length - x[stop]));

        var middle = new Site(CenterAt(x, Length / 2), Length / 2);
        Site site = objective.Kind switch
        {
            ObjectiveKind.RadiusFromFacility => SiteAt(objective.Facility.GetValueOrDefault()),
            ObjectiveKind.RadiusFromStop => SiteAt(
                middle.Center.Fraction <= 0.5 ? middle.Center.From : middle.Center.To
            ),
            _ => middle,
        };
        return new(this, objective, objective.Kind == ObjectiveKind.Diameter ? Length : site.Radius, site);
    }

    internal override Solution Solve(Solution baseline, SearchMethod method, CancellationToken cancellationToken)
    {
        Objective objective = baseline.Objective;
        Solvers solvers = Space.Solvers;
        switch (objective.Kind)
        {
            case ObjectiveKind.Radius when method == SearchMethod.Paper:
                Cut winner = Configuration
                    .Winner(solvers.ScanConfigurations(along.Value, cancellationToken), Tolerance)
                    .Cut;
                return WithCut(baseline, winner) with { Method = MethodNames.Paper };
            case ObjectiveKind.Radius:
                return WithCut(baseline, solvers.SearchCuts(odometer, cancellationToken)) with
                {
                    Method = MethodNames.Cuts,
                };
            case ObjectiveKind.Diameter:
                return SolveDiameter(along.Value, null, new RouteFarPairs(along.Value), cancellationToken);
            default:
                Choice best = solvers.BestReach(
                    along.Value,
                    objective.Facility ?? 0,
                    objective.Facility ?? Count - 1,
                    cancellationToken
                );
                return baseline.With(best.LinkIn(Space), new(Center.AtStop(Space, best.From), best.Radius)) with
                {
                    Method = MethodNames.Reach,
                };
        }
    }

    internal override Tour CreateTour(int maxStops) =>
        maxStops >= Count ? new(null, along.Value) : Tour.Through(this, Tour.Spread(Count, maxStops));

    internal override IEnumerable<int> Walk(int a, int b) =>
        a <= b ? Enumerable.Range(a, b - a + 1) : Enumerable.Range(0, a - b + 1).Select(step => a - step);

    internal override double[] DistancesFrom(ReadOnlySpan<Source> sources)
    {
        double[] x = along.Value,
            distances = new double[Count];
        Array.Fill(distances, double.PositiveInfinity);
        foreach ((int source, double spent) in sources)
        {
            for (int stop = 0; stop < distances.Length; stop++)
                distances[stop] = double.MinNative(distances[stop], spent + Math.Abs(x[stop] - x[source]));
        }

        return distances;
    }

    internal override double[] Eccentricities(Link link)
    {
        var loop = new LoopedRoute(Chainage, link);
        var eccentricities = new double[Count];
        for (int stop = 0, guess = link.From; stop < Count; stop++)
            eccentricities[stop] = loop.FarthestFrom(stop, ref guess).Distance;
        return eccentricities;
    }

    internal override int[] FarthestFrom(Center center, Link link) =>
        FarthestStops.Find(this, new Cursor(odometer), center, link);

    internal override int[] FarthestPair(Link link)
    {
        Link pair = new LoopedRoute(Chainage, link).Diameter(double.PositiveInfinity).Ordered;
        return [pair.From, pair.To];
    }

    private protected override Evaluator NewEvaluator(Objective objective) =>
        objective.Kind switch
        {
            ObjectiveKind.Radius => new RadiusQuery(this),
            ObjectiveKind.RadiusFromStop => new StopCenterQuery(this),
            ObjectiveKind.RadiusFromFacility => new FacilityQuery(this, objective),
            _ => new DiameterQuery(this),
        };

    private Solution WithCut(Solution baseline, Cut cut)
    {
        if (!cut.HasLink)
            return baseline;
        var link = new Link(cut.From, cut.To, Space.Distance(cut.From, cut.To));
        return baseline.With(link, cut.Locate(this, new Cursor(odometer), link.Length));
    }

    private Solvers PaperSolvers() =>
        Violation is null
            ? Space.Solvers
            : throw new InvalidOperationException(
                "The paper's scans need the triangle inequality, which this route breaks. See Violation."
            );
}
