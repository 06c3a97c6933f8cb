namespace Roap;

/// <summary>
/// Budgets, ties, rules and trade-offs for the radius of a tree, which needs no witnesses but its spine's ends.
/// </summary>
internal sealed class SpineCellSolver : Solver
{
    public override string Name => MethodNames.Pairs;

    public override bool Takes(Inquiry inquiry) =>
        inquiry is { Network: Tree, Objective.Origin: TripOrigin.Anywhere or TripOrigin.Stop, Paths.Links: [] }
        && Evaluators.HasFastQueries(inquiry.Network, inquiry.Objective);

    public override Proof Run(Inquiry inquiry, Proof sofar) =>
        new CellSearch(inquiry, new SpineBounds(inquiry), patience: int.MaxValue).Run(sofar);
}
