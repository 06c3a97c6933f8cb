namespace Roap;

/// <summary>
/// The longest trip from each place of a circle, with no link. Each falls short of half the circle by less than half a
/// leg, and those shortfalls decide what a link can do for the diameter.
/// </summary>
internal sealed class OppositeTrips
{
    private readonly int count;
    private readonly LongestLegs longest;

    // The places from the least shortfall up, and those shortfalls.
    private readonly int[] places;
    private readonly double[] shortfalls;

    /// <param name="x">The places, twice round the circle.</param>
    /// <param name="circle">Its length.</param>
    public OppositeTrips(Chainage x, double circle)
    {
        count = x.Values.Length / 2;
        double Shortfall(int place)
        {
            int before = x.LastWithin(x[place] + circle / 2, place, place + count - 1);
            return Math.Min(x[place] + circle / 2 - x[before], x[before + 1] - x[place] - circle / 2);
        }

        places = [.. Enumerable.Range(0, count)];
        shortfalls = Array.ConvertAll(places, Shortfall);

        // Laid end to end, what each trip has over the shortest is a leg, and the longest of a range is at hand.
        double most = Extrema.Max(shortfalls);
        var sums = new double[2 * count + 1];
        for (int place = 0; place < 2 * count; place++)
            sums[place + 1] = sums[place] + (most - shortfalls[place % count]);
        longest = new(sums);
        Array.Sort(shortfalls, places);
    }

    /// <summary>The place of an arc that has the longest trip.</summary>
    public int LongestIn(Arc arc) => longest.In(arc.First, arc.Last);

    /// <summary>Up to so many places of the first lap, whose shortfalls are nearest to a length.</summary>
    public ReadOnlySpan<int> FallingShortBy(double length, int most)
    {
        most = Math.Min(most, count);
        int middle = Bisect.First(new Exceeds(shortfalls, length), 0, count - 1);
        return places.AsSpan(Math.Clamp(middle - most / 2, 0, count - most), most);
    }
}
