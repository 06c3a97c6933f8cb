namespace Roap;

/// <summary>What any links achieve on any network, for any objective, by shortest paths alone.</summary>
internal sealed class GeneralEvaluator(Solution baseline, CancellationToken cancellationToken) : Evaluator(baseline)
{
    /// <summary>Stops with people times all stops. It is some minutes of searches.</summary>
    private const long MaxPairSteps = 10_000_000_000;

    public static Solution BaselineOf(Paths paths, Objective objective)
    {
        if (objective.Kind == ObjectiveKind.MeanPairs)
        {
            LimitException.ThrowIfOver(
                Evaluators.Steps(paths.Network, objective),
                MaxPairSteps,
                "The mean trip between stops",
                "pairs of a stop with people and any stop",
                "Gather the people at fewer stops, or ask for the mean trip from a facility."
            );
        }

        Measurement found = Measure(paths, objective, []);
        return Describe(new(paths.Network, objective, found.Value, default), paths.Links, found);
    }

    /// <summary>What the links of some paths achieve.</summary>
    public static Solution Judge(Solution baseline, Paths paths) =>
        Judge(baseline, paths.Links, Measure(paths, baseline.Objective, baseline.Details?.Witnesses ?? []));

    /// <summary>
    /// The solution for links that have been measured. Where they gain nothing, the center stays where it was.
    /// </summary>
    public static Solution Judge(Solution baseline, Link[] links, Measurement found)
    {
        if (found.Value >= baseline.Before - baseline.Network.Tolerance)
            found = found with { Value = baseline.Before, Site = found.Site is null ? null : baseline.Site };
        Solution solution = Describe(baseline, links, found);
        return solution with
        {
            Link = links.Length > 0 ? links[0] : null,
            Details = solution.Details! with { Baseline = baseline },
        };
    }

    /// <summary>The objective's value. The hints are stops that set it for similar links, and only save time.</summary>
    public static Measurement Measure(Paths paths, Objective objective, int[] hints) =>
        objective.Kind switch
        {
            ObjectiveKind.Radius or ObjectiveKind.RadiusFromStop => new CenterFinder(paths.Network, objective).Find(
                paths,
                hints
            ),
            ObjectiveKind.RadiusFromFacility or ObjectiveKind.MeanFromFacility => FromFacilities(paths, objective),
            ObjectiveKind.Diameter => new DiameterFinder(paths.Network, objective.Demand).Find(paths, hints),
            ObjectiveKind.Mean => Means.BestStop(paths, objective.Demand),
            ObjectiveKind.MeanPairs => Means.BetweenStops(paths, objective.Demand),
            ObjectiveKind.ContinuousDiameter => throw new ArgumentException(
                "The continuous diameter is for one link on a route or a tree."
            ),
        };

    internal override Solution Judge(Link link) => JudgeTogether([link]);

    internal override double Value(Link link, double ceiling) => Judge(link).After;

    private protected override Solution JudgeTogether(Link[] links) =>
        Judge(Baseline, new(Network, links, new(cancellationToken)));

    private static Measurement FromFacilities(Paths paths, Objective objective)
    {
        double[] trips = paths.From(objective.FacilitySources);
        int farthest = objective.Demand.Farthest(trips);
        var site = new Site(Center.AtStop(paths.Network.Space, objective.Facilities[0]), trips[farthest]);
        return new(objective.IsMean ? objective.Demand.Mean(trips) : site.Radius, site, [farthest]);
    }

    private static Site BestSite(Paths paths, Objective radius) =>
        paths is { Network: Tree tree, Links: [var link] } && radius.IsPlain
            ? new TreeQuery(tree, TreeQuery.BaselineOf(tree, radius)).Judge(link).Site
            : Measure(paths, radius, []).Site ?? default;

    private static Solution Describe(Solution baseline, Link[] links, Measurement found)
    {
        var details = new SolutionDetails { Witnesses = found.Witnesses };
        if (found.Site is null)
        {
            Objective objective = baseline.Objective;
            Paths Later() => new(baseline.Network, links, Effort.Unlimited);
            details = details with
            {
                Site = new(() => BestSite(Later(), objective.As(ObjectiveKind.Radius))),
                Trips = new(() =>
                    objective.IsMean
                        ? Means.FromEachStop(Later(), objective.Demand)
                        : Eccentricities.Of(Later(), objective.Demand)
                ),
            };
        }

        return baseline with
        {
            After = found.Value,
            Site = found.Site ?? default,
            Details = details,
        };
    }
}

/// <summary>An objective's value, its center if that is known, and stops with people whose trips set it.</summary>
internal readonly record struct Measurement(double Value, Site? Site, int[] Witnesses);
