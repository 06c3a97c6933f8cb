namespace Roap;

/// <summary>
/// Budgets, ties, rules and trade-offs for the radius of a tree, which needs no witnesses but its spine's ends.
/// </summary>
internal sealed class SpineCellSolver : Solver
{
    public override bool Applies(Inquiry inquiry) =>
        inquiry is { Network: Tree, Objective: { IsPlain: true, Origin: TripOrigin.Anywhere }, Paths.Links: [] };

    public override bool Run(Inquiry inquiry)
    {
        inquiry.MethodName ??= MethodNames.Pairs;
        new CellSearch(inquiry, new SpineBounds(inquiry), patience: int.MaxValue).Run();
        return true;
    }
}
