namespace Roap;

/// <summary>
/// The best links for any worst trip on any network. A few far stops, the witnesses, decide a worst trip. The objective
/// over them alone bounds every cell of links from below, with no search. When a link's true value is above its bound,
/// the stop that spoils it becomes a witness too.
/// </summary>
internal sealed class WitnessSolver : Solver
{
    /// <summary>A search of so few steps has nothing to gain from further preparing.</summary>
    private const int QuickSteps = 5_000_000;

    public override string Name => MethodNames.Witnesses;

    public override bool Takes(Inquiry inquiry) => inquiry.Objective.Score == TripScore.Worst;

    public override Proof Run(Inquiry inquiry, Proof sofar)
    {
        // An answer keeps its search's memory, which must not keep all the rows alive.
        WeakReference<Stack<Row>> unused = inquiry.Memory.UnusedRows;
        var rows = new WitnessRows(inquiry.Paths, inquiry.Allowed.Clusters.Tree)
        {
            Unused = unused.TryGetTarget(out Stack<Row>? left) ? left : [],
        };
        Proof proof = Search(inquiry, rows, sofar);
        unused.SetTarget(rows.Dissolve());
        return proof;
    }

    private static Proof Search(Inquiry inquiry, WitnessRows rows, Proof sofar)
    {
        if (ShapeOf(inquiry) is { } shape)
            return new CellSearch(inquiry, new ShapedBounds(shape, BoundsFor(inquiry, rows))).Run(sofar);
        return sofar.BestValueIsProven || !MayKeepCentersAtTheLink(inquiry)
            ? new CellSearch(inquiry, BoundsFor(inquiry, rows)).Run(sofar)
            : FindTheValueAndThenTheTies(inquiry, new(inquiry, rows), sofar);
    }

    internal static ICellBounds BoundsFor(Inquiry inquiry, WitnessRows rows) =>
        inquiry.Objective.Origin switch
        {
            TripOrigin.Facilities => new FacilityBounds(inquiry, rows),
            TripOrigin.EveryStop => new DiameterBounds(inquiry, rows),
            TripOrigin.Anywhere or TripOrigin.Stop => new CenterBounds(new(inquiry, rows), onlyAtTheLink: false),
        };

    /// <summary>The centers at a link give the best value, which leaves the search over all centers the ties.</summary>
    private static Proof FindTheValueAndThenTheTies(Inquiry inquiry, CenterWitnesses known, Proof sofar)
    {
        long spentBefore = inquiry.Effort.Spent;
        var anyBest = new BestGoal(((BestGoal)inquiry.Goal).Value, prefersCheapest: false);
        Inquiry forTheValue = inquiry with { Goal = anyBest, Progress = null };
        Proof first = new CellSearch(forTheValue, new CenterBounds(known, onlyAtTheLink: true)).Run(sofar);
        if (anyBest.Best is { } best)
            inquiry.Goal.Offer(best);
        if (first.IsCutShort)
            return first with { Floor = Math.Min(first.Floor, anyBest.Value) };

        // Finding the centers that tie takes as long again or more, so it waits until the ties have taken half as long.
        long wait = Math.Max((inquiry.Effort.Spent - spentBefore) / 2, inquiry.Effort.PieceSize(QuickSteps));
        long worthIt = inquiry.Effort.Spent + wait;
        StopSet? Tying() => new TyingCenters(known.Trips, inquiry.Allowed, inquiry.Goal.Ceiling(0)).Find();
        var everywhere = new CenterBounds(known, onlyAtTheLink: false) { FewerSites = (worthIt, new(Tying)) };
        return new CellSearch(inquiry, everywhere).Run(sofar with { Floor = anyBest.Value });
    }

    private static IShapeBounds? ShapeOf(Inquiry inquiry) =>
        inquiry is { Network: Tree, Paths.Links: [] } && Evaluators.HasFastQueries(inquiry.Network, inquiry.Objective)
            ? new SpineTripBounds(inquiry)
            : RingBounds.For(inquiry);

    /// <summary>
    /// If a link's start can move toward the center at no loss, then some best link has the center on itself, or at or
    /// beside one of its ends.
    /// </summary>
    private static bool MayKeepCentersAtTheLink(Inquiry inquiry) =>
        inquiry is { Goal: BestGoal, Objective: { Origin: TripOrigin.Anywhere or TripOrigin.Stop, Sites: null } }
        && inquiry.Allowed.MayStartAtTheFacility();
}
