namespace Roap;

/// <summary>
/// Plans for the trips from fixed facilities, by tables in which each trip takes one new link. If links are entered as
/// the trips get to them now, a plan does at least as well as its table says. If they are entered as soon as any other
/// links could allow, no plan beats the table's floors. Where no link can feed another, both hold.
/// </summary>
/// <param name="groups">The links to choose from.</param>
/// <param name="objective">It has fixed facilities.</param>
/// <param name="links">How many may be added.</param>
internal sealed class TablePlans(LinkGroups groups, Objective objective, int links)
{
    private readonly Allowance allowance = new(links, groups.Budget);

    /// <summary>
    /// Gives floors, and ever better plans with values below a ceiling. No floor is above the ceiling.
    /// </summary>
    /// <param name="ceiling">The value of a known plan.</param>
    /// <param name="persistence">As <see cref="TableSearch"/> takes it.</param>
    public IEnumerable<Advance> Below(double ceiling, int persistence)
    {
        ceiling = Math.Min(ceiling, objective.ValueOf(groups.Trips));
        double floor = Math.Min(ceiling, objective.ValueOf(groups.TripsUnder(groups.All)));
        IEnumerable<Advance> rest =
            floor >= Tolerance.Value.Below(ceiling) ? []
            : objective.IsSum ? ForASum(ceiling, persistence)
            : new WorstTripBisection(groups, objective.Demand, allowance, floor, ceiling).Run(persistence);
        return rest.Prepend(new(floor));
    }

    /// <summary>A table's losses add up to the value, but for a mean's division by the people.</summary>
    private IEnumerable<Advance> ForASum(double ceiling, int persistence)
    {
        double valueOfALoss = objective.ValueOf(1, groups.Trips.Length);
        var losses = new TripLosses(groups.Trips, objective.Demand.WeightOf, objective.Scoring);
        return new TableSearch(ceiling / valueOfALoss, persistence, groups.Paths.Effort)
            .Run(groups, losses, allowance)
            .Select(advance => advance with { Floor = advance.Floor * valueOfALoss });
    }
}
