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
        inquiry.MethodName ??= MethodNames.Witnesses;
        new CellSearch(inquiry, BoundsFor(inquiry)).Run();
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
}
