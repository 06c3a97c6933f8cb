using static System.Double;

namespace Roap;

/// <summary>
/// The best link for each cut of a range. Moving an end of the link one leg toward the middle of its piece saves that
/// whole leg, and lengthens the link by at most as much. So each end is one of the two stops around its piece's
/// middle: four candidates a cut, under two pointers that only move forward.
/// </summary>
internal sealed class CutSweep<TMetric>(Odometer odometer, Cursor x, TMetric metric)
    where TMetric : struct, IMetric
{
    private readonly Window cuts = new(odometer, x),
        lefts = new(odometer, x),
        rights = new(odometer, x);

    /// <summary>A lower bound for the cuts first..last: the stops between them are left out of both pieces.</summary>
    public double Bound(int first, int last)
    {
        double xk = x[first];
        double xNext = x[last + 1];
        (int i, int j) = Middles(first, last + 1);
        double least = PositiveInfinity;
        for (int from = i; from <= Math.Min(i + 1, first); from++)
        {
            for (int to = j; to <= Math.Min(j + 1, odometer.Last); to++)
                least = MinNative(
                    least,
                    Cut.Measure(x[from], xk, xNext, x[to], odometer.Length, metric.Distance(from, to))
                );
        }

        return least;
    }

    /// <summary>Adds to a record the cuts of first..last that are below its ceiling.</summary>
    public void Sweep(int first, int last, CutRecord record)
    {
        (int i, int j) = Middles(first, first + 1);
        for (int k = first; k <= last;)
        {
            ReadOnlySpan<double> xs = cuts.Around(k)[1..];
            xs = xs[..Math.Min(xs.Length, last - k + 2)];
            (i, k, j) = SweepWindows(i, k, j, lefts.Around(i), xs, rights.Around(j), record);
        }
    }

    /// <summary>
    /// The last stops up to the middle of the piece that ends at one stop, and of that which starts at another.
    /// </summary>
    private (int I, int J) Middles(int end, int start) =>
        (Math.Min(end, x.LastWithin(x[end] / 2)), x.LastWithin((x[start] + odometer.Length) / 2));

    /// <summary>
    /// Sweeps until one of three windows ends. They start at the stops i - 1, k and j - 1, and move with the pointers.
    /// </summary>
    private (int I, int K, int J) SweepWindows(
        int i,
        int k,
        int j,
        ReadOnlySpan<double> xi,
        ReadOnlySpan<double> xk,
        ReadOnlySpan<double> xj,
        CutRecord record
    )
    {
        TMetric d = metric;
        double length = odometer.Length;
        int last = odometer.Last;

        // With even legs, a stop lies right at the middle. The slack settles that tie one way, so branches predict
        // well.
        double slack = Tolerance.Noise.Of(length);
        double d00 = d.Distance(i, j),
            d01 = d.Distance(i, Math.Min(j + 1, last)),
            d10 = d.Distance(i + 1, j),
            d11 = d.Distance(i + 1, Math.Min(j + 1, last));
        while (xi.Length >= 4 && xk.Length >= 2 && xj.Length >= 4)
        {
            // Stops i and i + 1 lie around the middle of the left piece, j and j + 1 around that of the right.
            double left0 = xk[0] - xi[1],
                left1 = xi[2],
                right0 = length - xj[1],
                right1 = xj[2] - xk[1];
            if (left1 + left1 <= xk[0] + slack && i < k)
            {
                i++;
                xi = xi[1..];
                (d00, d01) = (d10, d11);
                (d10, d11) = (d.Distance(i + 1, j), d.Distance(i + 1, Math.Min(j + 1, last)));
                continue;
            }

            if (right1 + xj[2] <= length + slack)
            {
                j++;
                xj = xj[1..];
                (d00, d10) = (d01, d11);
                (d01, d11) = (d.Distance(i, Math.Min(j + 1, last)), d.Distance(i + 1, Math.Min(j + 1, last)));
                continue;
            }

            // From each candidate, the farther end of its piece is the one beyond the middle.
            double via0 = left0 + MinNative(d00 + right0, d01 + right1),
                via1 = left1 + MinNative(d10 + right0, d11 + right1);
            double diameter = MaxNative(MaxNative(xk[0], length - xk[1]), MinNative(via0, via1));
            if (diameter < record.Ceiling)
            {
                bool isI = via0 <= via1 || i == k;
                (double left, double toJ, double toNext) = isI ? (left0, d00, d01) : (left1, d10, d11);
                bool isJ = toJ + right0 <= toNext + right1;
                var cut = new Cut(k, isI ? i : i + 1, isJ ? j : j + 1, diameter);
                record.Add(cut, isJ ? toJ : toNext);

                // Any other link that ties does so all the way to the middles. So another candidate ties, or else the
                // link with one end moved out by a stop. A cut at a leg of no length does no better than the next.
                if (record.KeepsTies && xk[1] > xk[0])
                {
                    double ceiling = record.Ceiling;
                    double right = isJ ? right0 : right1;
                    (int outerI, double outerLeft) = isI ? (i - 1, xk[0] - xi[0]) : (i + 2, xi[3]);
                    (int outerJ, double outerRight) = isJ ? (j - 1, length - xj[0]) : (j + 2, xj[3] - xk[1]);
                    if (
                        MinNative(MaxNative(via0, via1), left + MaxNative(toJ + right0, toNext + right1)) < ceiling
                        || (outerLeft < ceiling && outerLeft + d.Distance(outerI, cut.To) + right < ceiling)
                        || (outerRight < ceiling && left + d.Distance(cut.From, outerJ) + outerRight < ceiling)
                    )
                        record.KeepOpen(k);
                }
            }

            k++;
            xk = xk[1..];
        }

        return (i, k, j);
    }
}
