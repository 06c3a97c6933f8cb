namespace Roap;

/// <summary>The longest trip from a fixed stop under any link, in O(log n).</summary>
internal sealed class FacilityQuery(Route route, Solution baseline) : RouteQuery(baseline)
{
    private readonly Chainage x = route.Chainage;
    private readonly int facility = baseline.Center.From;

    internal override double Value(Link link, double ceiling) =>
        new LoopedRoute(x, link).FarthestFrom(facility).Distance;

    internal override Site Locate(Link link) => Baseline.Site with { Radius = Value(link, double.PositiveInfinity) };
}
