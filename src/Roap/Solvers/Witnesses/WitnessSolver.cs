namespace Roap;

/// <summary>
/// The best links for any worst trip on any network. A few far stops, the witnesses, decide a worst trip. The objective
/// over them alone bounds every cell of links from below, with no search. When a link's true value is above its bound,
/// the stop that spoils it becomes a witness too.
/// </summary>
internal sealed class WitnessSolver : Solver
{
    public override bool Applies(Inquiry inquiry) => !inquiry.Objective.IsMean;

    public override bool Run(Inquiry inquiry)
    {
        bool knowsBestValue = inquiry.MethodName is not null;
        inquiry.MethodName ??= MethodNames.Witnesses;
        ICellBounds bounds = BoundsFor(inquiry);
        if (!knowsBestValue && inquiry.Goal is BestGoal && bounds is CenterBounds centers)
            FindBestValue(inquiry, centers);
        new CellSearch(inquiry, bounds).Run();
        return true;
    }

    internal static ICellBounds BoundsFor(Inquiry inquiry, int? mostWitnesses = null)
    {
        var rows = new WitnessRows(inquiry.Paths, inquiry.Allowed.Clusters.Tree, mostWitnesses);
        return inquiry.Objective.Origin switch
        {
            TripOrigin.Facilities or TripOrigin.EveryStop => new TripBounds(inquiry, rows),
            TripOrigin.Anywhere or TripOrigin.Stop => new CenterBounds(inquiry, rows),
        };
    }

    /// <summary>
    /// If a link's start can move toward the center at no loss, then some best link has the center on itself, or at or
    /// beside one of its ends. Those few centers give the best value, and the full search is left with the ties.
    /// </summary>
    private static void FindBestValue(Inquiry inquiry, CenterBounds bounds)
    {
        if (!inquiry.Allowed.MayStartAtTheFacility())
            return;
        double tolerance = inquiry.Network.Tolerance;
        var goal = new BestGoal(inquiry.Goal.Ceiling(double.PositiveInfinity) + tolerance, tolerance, false);
        var narrow = new Inquiry(inquiry.Baseline, inquiry.Paths, inquiry.Allowed, goal) { Floor = inquiry.Floor };
        bounds.KeepsCentersAtTheLink = true;
        try
        {
            new CellSearch(narrow, bounds).Run();
            narrow.Floor = goal.Value;
        }
        finally
        {
            bounds.KeepsCentersAtTheLink = false;
            inquiry.Floor = Math.Min(narrow.Floor, goal.Value);
            if (goal.Link is { } link)
            {
                inquiry.Goal.Offer(link, goal.Value);
                inquiry.Measured[link.Link] = narrow.Measured[link.Link];
            }
        }
    }
}
