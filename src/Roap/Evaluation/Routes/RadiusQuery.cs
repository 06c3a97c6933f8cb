namespace Roap;

/// <summary>The radius and center under any link, in O(log n), by <see cref="BestCuts{TRuler}"/>.</summary>
internal sealed class RadiusQuery(Route route, Solution baseline) : RouteQuery(baseline)
{
    private readonly Chainage x = route.Chainage;
    private readonly BestCuts<Chainage> cuts = new(route.Chainage, route.Length, new LongestLegs(route.X).In);

    internal override double Value(Link link, double ceiling) => cuts.Under(link).Diameter / 2;

    internal override double FloorAfterSaving(double saving) => (x.Length - saving) / 2;

    internal override Site Locate(Link link)
    {
        Cut cut = cuts.Under(link);
        return cut.HasLink ? cut.Locate(route, x, link.Length) : Baseline.Site;
    }
}
