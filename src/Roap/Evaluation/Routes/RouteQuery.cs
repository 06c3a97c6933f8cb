namespace Roap;

/// <summary>The queries of a route, which are fast enough to bound whole cells of links in a search.</summary>
internal abstract class RouteQuery(Solution baseline) : OneCycleQuery(baseline)
{
    public static Solution BaselineOf(Route route, Objective objective)
    {
        var x = new Cursor(route.Odometer);
        Site SiteAt(int stop) => new(Center.AtStop(route.Space, stop), Math.Max(x[stop], route.Length - x[stop]));

        var middle = new Site(route.CenterAt(x, route.Length / 2), route.Length / 2);
        Site site = objective.Origin switch
        {
            TripOrigin.Facilities => SiteAt(objective.Facilities[0]),
            TripOrigin.Stop => SiteAt(middle.Center.Fraction <= 0.5 ? middle.Center.From : middle.Center.To),
            TripOrigin.Anywhere or TripOrigin.EveryStop => middle,
        };
        return new(route, objective, objective.Origin == TripOrigin.EveryStop ? route.Length : site.Radius, site);
    }

    public static RouteQuery For(Route route, Solution baseline) =>
        baseline.Objective.Origin switch
        {
            TripOrigin.Anywhere => new RadiusQuery(route, baseline),
            TripOrigin.Stop => new StopCenterQuery(route, baseline),
            TripOrigin.Facilities => new FacilityQuery(route, baseline),
            TripOrigin.EveryStop => new DiameterQuery(route, baseline),
        };

    /// <summary>
    /// A lower bound on <see cref="Evaluator.Value"/>, for where that is slow. It need not rise past the ceiling.
    /// </summary>
    internal virtual double Floor(Link link, double ceiling) => Value(link, ceiling);

    /// <summary>A lower bound for any link that shortens no trip by more than the saving.</summary>
    internal virtual double FloorAfterSaving(double saving) => Baseline.Before - saving;
}
