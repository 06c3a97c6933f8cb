namespace Roap;

/// <summary>The continuous diameter of a route or a tree, by <see cref="ContinuousSearch"/>.</summary>
internal sealed class ContinuousSolver : Solver
{
    public override string Name => MethodNames.Continuous;

    public override bool Takes(Inquiry inquiry) => inquiry.Objective.IsContinuous;

    public override Proof Run(Inquiry inquiry, Proof sofar)
    {
        double before = inquiry.Baseline.Before;
        double tolerance = Tolerance.Value.Of(before);
        CancellationToken cancellationToken = inquiry.Effort.CancellationToken;
        var search = new ContinuousSearch(inquiry.Network, cancellationToken);
        if (before == 0 || search.Run() is not (Chord chord, double diameter) || diameter >= before - 2 * tolerance)
            return sofar.After(isWhole: true, before);

        Track track = search.Track;

        // A link that ties must leave room for the rounding of its two ends.
        double tying = diameter + 2 * Tolerance.Rounding.Of(before);
        if (!inquiry.Goal.TakesAnyBest)
            chord = new ShorterChords(track, search.Limits(tying), chord).Run(cancellationToken);
        chord = track.Snapped(chord);
        Center[] ends = [.. new[] { chord.Start, chord.End }.Select(track.PointAt).OrderBy(end => end.NearestStop)];
        Solution best = new ContinuousQuery(inquiry.Baseline).Judge(ends[0], ends[1], chord.Length);
        inquiry.Goal.Offer(new(best.Links[0].Priced, best.After, () => best));
        return sofar.After(isWhole: true, diameter);
    }
}
