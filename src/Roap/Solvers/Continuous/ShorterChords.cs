namespace Roap;

/// <summary>
/// Looks for a shorter link within the same limits, best first over rectangles of links. Where a branch sets the
/// diameter, whole regions tie. They hold infinitely many links, so the search ends after a fixed number of rectangles.
/// </summary>
internal sealed class ShorterChords(Track track, Detours limits, Chord best)
{
    private const int MaxSplits = 4000;

    private readonly PriorityQueue<(double S0, double S1, double E0, double E1), double> cells = new();

    /// <summary>A link must be shorter by a millionth of the track to count.</summary>
    private double Ceiling => best.Length - track.Length * 1e-6;

    public Chord Run(CancellationToken cancellationToken)
    {
        Visit(0, track.Length, 0, track.Length);
        for (int split = 0; split < MaxSplits && cells.TryDequeue(out var cell, out double shortest); split++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            (double s0, double s1, double e0, double e1) = cell;
            if (shortest >= Ceiling)
                break;
            if (s1 - s0 >= e1 - e0)
            {
                double middle = track.Middle(s0, s1);
                Visit(s0, middle, e0, e1);
                Visit(middle, s1, e0, e1);
            }
            else
            {
                double middle = track.Middle(e0, e1);
                Visit(s0, s1, e0, middle);
                Visit(s0, s1, middle, e1);
            }
        }

        return best;
    }

    private void Visit(double s0, double s1, double e0, double e1)
    {
        var least = new Detours(Try(s0, e1).Outer, Try(s1, e0).Inner, Try(s0, e0).Early, Try(s1, e1).Late);
        if (least.Excess(limits) <= 0 && least.Shortest < Ceiling)
            cells.Enqueue((s0, s1, e0, e1), least.Shortest);
    }

    private Detours Try(double start, double end)
    {
        Chord chord = track.Between(start, end);
        var detours = Detours.Of(start, end, chord.Length);
        if (chord.Length < Ceiling && detours.Excess(limits) <= 0)
            best = chord;
        return detours;
    }
}
