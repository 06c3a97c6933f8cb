namespace Roap;

/// <summary>
/// The links met as both ends slide along a track at one speed: the start forward, and the end either way. A link's
/// length changes at most twice as fast, and is convex until an end passes a stop.
/// </summary>
internal sealed class Slide(Track track, double start, double end, int direction, double span)
{
    private const int Samples = 64;

    private Chord best;

    /// <summary>The shortest of the links if it is below a ceiling, in O(n).</summary>
    public Chord? Shortest(double ceiling, CancellationToken cancellationToken)
    {
        // The shorter the best link so far, the more a sweep can skip. Links at stops come before their near equals.
        best = new(0, 0, ceiling);
        Try(0);
        Try(span);
        for (int sample = 1; sample < Samples; sample++)
        {
            double moved = span * sample / Samples;
            Try(Math.Min(span, moved + Piece(moved)));
        }

        Sweep(looksBetweenStops: false, cancellationToken);
        Sweep(looksBetweenStops: true, cancellationToken);
        return best.Length < ceiling ? best : null;
    }

    private void Sweep(bool looksBetweenStops, CancellationToken cancellationToken)
    {
        double length = Try(0);
        for (double moved = 0; moved < span;)
        {
            cancellationToken.ThrowIfCancellationRequested();
            double piece = Piece(moved);
            double safe = (length - best.Length) / 2;
            double next = Math.Min(span, moved + Math.Max(piece, safe));
            double nextLength = Try(next);
            if (looksBetweenStops && (length + nextLength) / 2 - (next - moved) < best.Length)
                Descend(moved, next, length, nextLength);
            moved = next;
            length = nextLength;
        }
    }

    /// <summary>Halves a convex piece toward its least length, while that could be the best.</summary>
    private void Descend(double low, double high, double atLow, double atHigh)
    {
        double atMiddle = Try((low + high) / 2);

        // Convexity bounds the dip below the middle by the rise to an end. Twice that covers the Earth's curve too.
        while (
            high - low > track.Rounding
            && atMiddle - 2 * (Math.Max(atLow, atHigh) - atMiddle) < best.Length - track.Rounding
        )
        {
            double quarter = (high - low) / 4;
            double atLeft = Try(low + quarter);
            double atRight = Try(high - quarter);
            if (atLeft < atMiddle && atLeft <= atRight)
                (high, atHigh, atMiddle) = (high - 2 * quarter, atMiddle, atLeft);
            else if (atRight < atMiddle)
                (low, atLow, atMiddle) = (low + 2 * quarter, atMiddle, atRight);
            else
                (low, high, atLow, atHigh) = (low + quarter, high - quarter, atLeft, atRight);
        }
    }

    private double Piece(double moved) =>
        Math.Clamp(
            track.UntilAStop(start + moved, end + direction * moved, direction),
            track.Rounding,
            track.ConvexSpan
        );

    private double Try(double moved)
    {
        Chord chord = track.Between(start + moved, end + direction * moved);
        if (chord.Length < best.Length - track.Rounding)
            best = chord;
        return chord.Length;
    }
}
