namespace Roap.IO;

/// <summary>Makes one leg of each pair that is listed several times, in linear time.</summary>
internal static class RepeatedLegs
{
    /// <summary>Takes in the graph's changes first. Gives a stop at a leg that was repeated, or -1.</summary>
    public static int Remove(LegGraph graph)
    {
        graph.Changed();
        var legs = graph.Legs;
        legs.RemoveVoid();
        var repeated = -1;
        int Keep(int first, int later)
        {
            var (a, b) = (legs[first], legs[later]);
            legs[first] = graph.LengthOf(b) < graph.LengthOf(a) ? Merge(b, a) : Merge(a, b);
            legs[later] = new DraftLeg(-1, -1);
            repeated = repeated < 0 ? Math.Max(a.From, a.To) : repeated;
            return first;
        }

        legs.ByStop(graph.Count).MergeRepeats(Keep);
        legs.RemoveVoid();
        return repeated;
    }

    // The shorter leg, with the least trip each way. A leg's length counts as its trip in the direction of its listing,
    // which shows where a file has another length one way than the other.
    private static DraftLeg Merge(DraftLeg shorter, DraftLeg other)
    {
        static DraftLeg Listed(DraftLeg leg) =>
            double.IsNaN(leg.Trips.Forward) ? leg with { Trips = leg.Trips with { Forward = leg.Length } } : leg;
        static double Least(double a, double b) =>
            double.IsFinite(double.MinNumber(a, b)) ? double.MinNumber(a, b) : Math.Min(a, b);

        var (own, others) = (Listed(shorter).Trips, Listed(other).TripsFrom(shorter.From));
        return shorter with
        {
            Trips = new(Least(own.Forward, others.Forward), Least(own.Backward, others.Backward)),
            IsOffGround = shorter.IsOffGround && other.IsOffGround,
            ClosesEnds = shorter.ClosesEnds || other.ClosesEnds,
        };
    }
}
