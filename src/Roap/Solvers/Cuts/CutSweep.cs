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
        lefts = new(odometer),
        rights = new(odometer);

    /// <summary>A lower bound for the cuts first..last: the stops between them are left out of both pieces.</summary>
    public double Bound(int first, int last) => Sweep(first, first, last + 1 - first, PositiveInfinity).Diameter;

    /// <summary>The first of the best cuts in first..last, if its diameter is below the ceiling.</summary>
    public Cut Best(int first, int last, double ceiling) => Sweep(first, last, 1, ceiling);

    private Cut Sweep(int first, int last, int gap, double ceiling)
    {
        TMetric d = metric;
        Cut best = Cut.NoLink(ceiling);
        double length = odometer.Length;
        int end = odometer.Last;

        // With even legs, a stop lies right at the middle. The slack settles that tie one way, so branches predict
        // well.
        double slack = length * 1e-14;

        // Stops i and i + 1 lie around the middle of the left piece, j and j + 1 around that of the right.
        int i = Math.Min(first, lefts.LastWithin(cuts[first] / 2));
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
            double xk = cuts[k],
                xNext = cuts[k + gap];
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
            if (diameter < best.Diameter)
            {
                bool nearer = via0 <= via1 ? d00 + right0 <= d01 + right1 : d10 + right0 <= d11 + right1;
                best = new(k, via0 <= via1 ? i : i + 1, nearer ? j : afterJ, diameter);
            }
        }

        return best;
    }
}
