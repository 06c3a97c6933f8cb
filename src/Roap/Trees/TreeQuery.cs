namespace Roap;

/// <summary>What a link achieves on a tree, for every objective, in O(n).</summary>
internal sealed class TreeQuery(Tree tree, Objective objective) : Evaluator(tree, objective)
{
    private readonly Lazy<(Spine Spine, (int[] Places, double[] Depths) Stops)> critical = new(() =>
    {
        Spine spine = tree.SpineFor(objective);
        return (spine, spine.Project());
    });

    private ObjectiveKind Kind => Baseline.Objective.Kind;

    internal override double Value(Link link, double ceiling)
    {
        // Most links save too little on the path that sets the objective, and that shows in O(1).
        if (ceiling <= Baseline.Before && FloorAfterSaving(Saving(link)) is var floor && floor >= ceiling)
            return floor;
        return Kind switch
        {
            ObjectiveKind.Radius => Math.Min(Baseline.Before, new LoopedTree(tree, link).BestCut().Diameter / 2),
            ObjectiveKind.Diameter => new LoopedTree(tree, link).Diameter(),
            _ => Locate(link).Radius,
        };
    }

    internal override double FloorAfterSaving(double saving) =>
        Kind is ObjectiveKind.Radius or ObjectiveKind.RadiusFromStop
            ? (critical.Value.Spine.Length - saving) / 2
            : base.FloorAfterSaving(saving);

    internal override Site Locate(Link link)
    {
        if (Kind == ObjectiveKind.RadiusFromFacility)
            return Baseline.Site with { Radius = Trips.Lengths(tree, Baseline.Center, link).Max() };
        var looped = new LoopedTree(tree, link);
        if (Kind != ObjectiveKind.RadiusFromStop)
            return looped.Locate();
        double[] eccentricities = looped.Eccentricities();
        int stop = Array.IndexOf(eccentricities, eccentricities.Min());
        return new(Center.AtStop(tree.Space, stop), eccentricities[stop]);
    }

    private double Saving(Link link)
    {
        (Spine spine, (int[] places, double[] depths)) = critical.Value;
        double skipped = Math.Abs(spine.X[places[link.From]] - spine.X[places[link.To]]);
        return Math.Max(0, skipped - depths[link.From] - depths[link.To] - link.Length);
    }
}
