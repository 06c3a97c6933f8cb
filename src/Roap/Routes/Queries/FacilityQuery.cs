namespace Roap;

/// <summary>The longest trip from a fixed stop under any link, in O(log n).</summary>
internal sealed class FacilityQuery(Route route, Objective objective) : Evaluator(route, objective)
{
    private readonly Chainage x = route.Chainage;

    internal override double Value(Link link, double ceiling) =>
        new LoopedRoute(x, link).FarthestFrom(Baseline.Center.From).Distance;

    internal override Site Locate(Link link) => Baseline.Site with { Radius = Value(link, double.PositiveInfinity) };
}
