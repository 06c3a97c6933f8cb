using System.Runtime.CompilerServices;
using static System.Double;

namespace Roap;

/// <summary>
/// The best link for each cut of a range. Moving an end of the link one leg toward the middle of its piece saves that
/// whole leg, and lengthens the link by at most as much. So each end is one of the two stops around its piece's
/// middle: four candidates a cut, under two pointers that only move forward.
/// </summary>
internal sealed class CutSweep<TMetric>(Odometer odometer, TMetric metric)
    where TMetric : struct, IMetric
{
    private readonly Cursor cuts = new(odometer),
        lefts = new(odometer, blocksKept: 2),
        rights = new(odometer, blocksKept: 2);

    /// <summary>A lower bound for the cuts first..last: the stops between them are left out of both pieces.</summary>
    public double Bound(int first, int last)
    {
        var record = new CutRecord(PositiveInfinity, 0);
        Sweep(first, first, last + 1 - first, record);
        return record.Ceiling;
    }

    /// <summary>Adds to a record the cuts of first..last that are below its ceiling.</summary>
    public void Record(int first, int last, CutRecord record) => Sweep(first, last, 1, record);

    private void Sweep(int first, int last, int gap, CutRecord record)
    {
        TMetric d = metric;
        double ceiling = record.Ceiling;
        double length = odometer.Length;
        int end = odometer.Last;

        // With even legs, a stop lies right at the middle. The slack settles that tie one way, so branches predict
        // well.
        double slack = length * 1e-14;

        // Stops i and i + 1 lie around the middle of the left piece, j and j + 1 around that of the right.
        double xk = cuts[first];
        int i = Math.Min(first, lefts.LastWithin(xk / 2));
        int j = rights.LastWithin((cuts[first + gap] + length) / 2),
            afterJ = Math.Min(j + 1, end);
        double xi = lefts[i],
            xAfterI = lefts[i + 1],
            xj = rights[j],
            xAfterJ = rights[afterJ];
        double d00 = d.Distance(i, j),
            d01 = d.Distance(i, afterJ),
            d10 = d.Distance(i + 1, j),
            d11 = d.Distance(i + 1, afterJ);
        for (int k = first; k <= last; k++)
        {
            double xNext = cuts[k + gap];
            if (2 * xAfterI <= xk + slack && i < k)
            {
                int was = i;
                do
                {
                    (xi, xAfterI) = (xAfterI, lefts[++i + 1]);
                } while (2 * xAfterI <= xk + slack && i < k);
                (d00, d01) = i == was + 1 ? (d10, d11) : (d.Distance(i, j), d.Distance(i, afterJ));
                (d10, d11) = (d.Distance(i + 1, j), d.Distance(i + 1, afterJ));
            }

            if (2 * xAfterJ <= xNext + length + slack && j < end)
            {
                int was = j;
                do
                {
                    afterJ = Math.Min(++j + 1, end);
                    (xj, xAfterJ) = (xAfterJ, rights[afterJ]);
                } while (2 * xAfterJ <= xNext + length + slack && j < end);
                (d00, d10) = j == was + 1 ? (d01, d11) : (d.Distance(i, j), d.Distance(i + 1, j));
                (d01, d11) = (d.Distance(i, afterJ), d.Distance(i + 1, afterJ));
            }

            // From each candidate, the farther end of its piece is the one beyond the middle.
            double left0 = MaxNative(xk - xi, xi),
                left1 = i < k ? xAfterI : PositiveInfinity;
            double right0 = MaxNative(length - xj, xj - xNext),
                right1 = xAfterJ - xNext;
            double via0 = left0 + MinNative(d00 + right0, d01 + right1),
                via1 = left1 + MinNative(d10 + right0, d11 + right1);
            double diameter = MaxNative(MaxNative(xk, length - xNext), MinNative(via0, via1));
            if (diameter < ceiling)
            {
                bool isI = via0 <= via1;
                (double toJ, double toAfterJ) = isI ? (d00, d01) : (d10, d11);
                bool isJ = toJ + right0 <= toAfterJ + right1;
                var cut = new Cut(k, isI ? i : i + 1, isJ ? j : afterJ, diameter);
                double left = isI ? left0 : left1;
                double right = isJ ? right0 : right1;

                // Any other link that ties moves toward the middles, and so passes another candidate or a neighbor. A
                // cut at a leg of no length does no better than the next.
                bool isOpen =
                    record.KeepsTies
                    && xNext > xk
                    && (
                        MaxNative(via0, via1) < ceiling
                        || (j < end && left + MaxNative(toJ + right0, toAfterJ + right1) < ceiling)
                        || ByTheLeftNeighbor(cut, isI ? -1 : 1, xk) + right < ceiling
                        || left + ByTheRightNeighbor(cut, isJ ? -1 : 1, xNext) < ceiling
                    );
                record.Add(cut, isJ ? toJ : toAfterJ, isOpen);
                ceiling = record.Ceiling;
            }

            xk = xNext;
        }
    }

    /// <summary>The left arm and the link, if it starts one stop farther from the middle.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ByTheLeftNeighbor(in Cut cut, int step, double xk)
    {
        int stop = cut.From + step;
        if (stop < 0 || stop > cut.Leg)
            return PositiveInfinity;
        double x = lefts[stop];
        return MaxNative(x, xk - x) + metric.Distance(stop, cut.To);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private double ByTheRightNeighbor(in Cut cut, int step, double xNext)
    {
        int stop = cut.To + step;
        if (stop <= cut.Leg || stop > odometer.Last)
            return PositiveInfinity;
        double x = rights[stop];
        return metric.Distance(cut.From, stop) + MaxNative(x - xNext, odometer.Length - x);
    }
}
