namespace Roap;

/// <summary>
/// The diameter under any link: O(log n), or O(n) when the link all but joins the two ends of the route.
/// </summary>
internal sealed class DiameterQuery(Route route, Solution baseline) : RouteQuery(baseline)
{
    private readonly Chainage x = route.Chainage;
    private readonly RadiusQuery radius = new(route, baseline);

    internal override double Value(Link link, double ceiling) => new LoopedRoute(x, link).Diameter(ceiling).Length;

    internal override double Floor(Link link, double ceiling) => new LoopedRoute(x, link).LongestFromAnEnd().Length;

    internal override Site Locate(Link link) => radius.Locate(link);
}
