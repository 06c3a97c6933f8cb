namespace Roap;

/// <summary>The continuous diameter of a route or a tree, by <see cref="ContinuousSearch"/>.</summary>
internal sealed class ContinuousSolver : Solver
{
    public override bool Applies(Inquiry inquiry) => inquiry.Objective.IsContinuous;

    public override bool Run(Inquiry inquiry)
    {
        inquiry.MethodName = MethodNames.Continuous;
        double before = inquiry.Baseline.Before;
        double tolerance = inquiry.Network.Tolerance;
        CancellationToken cancellationToken = inquiry.Effort.CancellationToken;
        var search = new ContinuousSearch(inquiry.Network, cancellationToken);
        if (before == 0 || search.Run() is not (Chord chord, double diameter) || diameter >= before - 2 * tolerance)
            return true;

        Track track = search.Track;
        if (!inquiry.Goal.TakesAnyBest)
            chord = new ShorterChords(track, search.Limits(diameter + tolerance / 4), chord).Run(cancellationToken);
        chord = track.Snapped(chord);
        Center[] ends = [.. new[] { chord.Start, chord.End }.Select(track.PointAt).OrderBy(end => end.NearestStop)];
        Solution best = new ContinuousQuery(inquiry.Baseline).Judge(ends[0], ends[1], chord.Length);
        inquiry.Known[best.Links[0].Link] = best;
        inquiry.Goal.Offer(best.Links[0].Priced, best.After);
        return true;
    }
}
