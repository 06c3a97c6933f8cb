namespace Roap;

/// <summary>What a link achieves on a tree, for every objective, in O(n).</summary>
internal sealed class TreeQuery(Tree tree, Objective objective) : Evaluator(tree, objective)
{
    private ObjectiveKind Kind => Baseline.Objective.Kind;

    internal override double Value(Link link, double ceiling) => Kind switch
    {
        ObjectiveKind.Radius => Math.Min(Baseline.Before, new LoopedTree(tree, link).BestCut().Diameter / 2),
        ObjectiveKind.Diameter => new LoopedTree(tree, link).Diameter(),
        _ => Locate(link).Radius,
    };

    internal override double FloorAfterSaving(double saving) =>
        Kind == ObjectiveKind.Radius ? Baseline.Before - saving / 2 : base.FloorAfterSaving(saving);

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
}
