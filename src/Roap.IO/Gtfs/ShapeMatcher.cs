namespace Roap.IO;

/// <summary>
/// Places a trip's stops on its shape, in order, with the least total distance between stops and places. The nearest
/// point alone will not do: loops and out-and-back shapes pass a stop more than once. O(stops × points).
/// </summary>
internal static class ShapeMatcher
{
    // Of places that fit equally, to a millimeter, the earlier is taken.
    private const double Tie = 0.001;
    private const byte StaysOnSegment = 1,
        BestSoFar = 2;

    /// <summary>Each stop's segment, how far along that it lies, and by how many meters it misses the shape.</summary>
    public static (int Segment, double Fraction, double Miss)[] Match(
        double[] shapeX,
        double[] shapeY,
        double[] x,
        double[] y,
        CancellationToken cancellation
    )
    {
        var segments = shapeX.Length - 1;

        // For the stops so far, with the last on each segment: the least total, and where on the segment that stop
        // lies.
        var (totals, fractions) = (new double[segments], new double[segments]);
        var steps = new byte[x.Length * segments];
        var scales = Array.ConvertAll(y, latitude => new RoughMap(latitude).Aspect);
        (double Fraction, double Miss) Project(int stop, int segment, double least)
        {
            var start = (Longitude.Wrap(shapeX[segment] - x[stop]) * scales[stop], shapeY[segment] - y[stop]);
            var east = Longitude.Wrap(shapeX[segment + 1] - shapeX[segment]) * scales[stop];
            var (fraction, miss) = Segment.NearestToOrigin(start, (east, shapeY[segment + 1] - shapeY[segment]), least);
            return (fraction, RoughMap.MetersInDegree * miss);
        }

        for (var stop = 0; stop < x.Length; stop++)
        {
            cancellation.ThrowIfCancellationRequested();
            double earlier = double.PositiveInfinity,
                best = double.PositiveInfinity;
            for (var segment = 0; segment < segments; segment++)
            {
                var (stay, fresh) = (Project(stop, segment, fractions[segment]), Project(stop, segment, 0));
                var stays = stop == 0 || segment == 0 || totals[segment] + stay.Miss < earlier + fresh.Miss - Tie;
                var total = stays ? totals[segment] + stay.Miss : earlier + fresh.Miss;
                earlier = Math.Min(earlier, totals[segment]);
                (totals[segment], fractions[segment]) = (total, stays ? stay.Fraction : fresh.Fraction);
                steps[stop * segments + segment] = (byte)(
                    (stays ? StaysOnSegment : 0) | (segment == 0 || total < best - Tie ? BestSoFar : 0)
                );
                best = Math.Min(best, total);
            }
        }

        var places = new (int Segment, double Fraction, double Miss)[x.Length];
        for (int stop = x.Length - 1, segment = segments; stop >= 0; stop--)
        {
            if (stop == x.Length - 1 || (steps[(stop + 1) * segments + segment] & StaysOnSegment) == 0)
            {
                do segment--;
                while ((steps[stop * segments + segment] & BestSoFar) == 0);
            }

            places[stop].Segment = segment;
        }

        for (var stop = 0; stop < x.Length; stop++)
        {
            var least = stop > 0 && places[stop - 1].Segment == places[stop].Segment ? places[stop - 1].Fraction : 0;
            (places[stop].Fraction, places[stop].Miss) = Project(stop, places[stop].Segment, least);
        }

        return places;
    }
}
