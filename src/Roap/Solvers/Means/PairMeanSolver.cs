namespace Roap;

/// <summary>
/// The best links for the mean trip between stops. Every stop with people is a witness, so it needs their table.
/// </summary>
internal sealed class PairMeanSolver : Solver
{
    /// <summary>The table then takes 240 MB.</summary>
    private const long MaxTable = 30_000_000;

    public override bool Applies(Inquiry inquiry) => inquiry.Objective.Kind == ObjectiveKind.MeanPairs;

    public override bool Run(Inquiry inquiry)
    {
        inquiry.MethodName = MethodNames.Witnesses;
        new CellSearch(inquiry, new PairMeanBounds(inquiry)).Run();
        return true;
    }

    /// <summary>Refuses a table that is too large, before the first search.</summary>
    public static void CheckLimit(Network network, Demand demand) =>
        LimitException.ThrowIfOver(
            (long)network.Count * demand.Served(network.Count).Length,
            MaxTable,
            "The best link for the mean trip between stops",
            "pairs of a stop with people and any stop",
            "Gather the people at fewer stops, or ask for the mean trip from a fixed facility."
        );
}
