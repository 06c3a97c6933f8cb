namespace Roap;

/// <summary>The one list of solvers, the fastest first.</summary>
internal static class Solvers
{
    private static readonly Solver[] InOrder =
    [
        new ContinuousSolver(),
        new ExhaustiveSolver(),
        new PaperSolver(),
        new ReachSolver(),
        new BlockSolver(),
        new SpineSolver(),
        new DiameterSolver(),
        new PairSolver(),
        new SpineCellSolver(),
        new WitnessSolver(),
        new MeanSolver(),
        new PairMeanSolver(),
    ];

    /// <summary>Runs each solver that applies, until one settles the inquiry.</summary>
    public static void Run(Inquiry inquiry)
    {
        foreach (Solver solver in InOrder)
        {
            if (solver.Applies(inquiry) && solver.Run(inquiry))
                return;
        }

        throw new InvalidOperationException($"No solver takes {inquiry.Objective.Kind}.");
    }
}
