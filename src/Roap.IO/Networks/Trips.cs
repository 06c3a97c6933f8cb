namespace Roap.IO;

/// <summary>Gives legs their trips, where these are not simply their lengths both ways.</summary>
internal static class Trips
{
    /// <summary>The trip for a unit of length; null if the trips are the lengths, both ways.</summary>
    private static double? Pace(Draft draft, ReadOptions options)
    {
        if (options.LegSpeed is not { } speed)
            return options.OneWay ? 1 : null;
        return Speeds.Pace(speed, draft.Unit)
            ?? throw Refuse.IdleOption(
                $"{Option.Travel.LeftOut()} needs lengths in a known unit, and these are in "
                    + $"{(draft.Unit is null or "" ? "none" : draft.Unit)}. Name the unit of the legs' lengths or "
                    + $"times with {Option.LegUnit.Pick("UNIT", ReadOptions.LegUnits)}, or leave it out."
            );
    }

    /// <summary>Works out each leg's trips, before legs between the same stops are merged.</summary>
    public static void Assign(Draft draft, ReadOptions options)
    {
        if (Pace(draft, options) is not { } pace)
            return;
        foreach (ref var leg in draft.Legs.All)
        {
            if (double.IsNaN(leg.Length) && !draft.HasOtherUnit)
                leg.Length = draft.Space.Distance(leg.From, leg.To);
            leg = leg.Timed(pace * leg.Length);
        }
    }

    /// <summary>The trips of the final legs, given their lengths; null if those are the trips, both ways.</summary>
    public static IReadOnlyList<LegTrips>? Of(LegGraph graph, IReadOnlyList<Leg> measured, ReadOptions options)
    {
        if (Pace(graph.Draft, options) is not { } pace)
            return null;
        var isDirected = graph.Draft.IsDirected;
        return new ComputedList<LegTrips>(measured.Count, leg =>
        {
            var (forward, backward) = graph.Legs[leg].Timed(pace * measured[leg].Length).Trips;
            return isDirected ? new(forward, backward) : new(Math.Min(forward, backward), Math.Min(forward, backward));
        });
    }

    /// <summary>Warns if merged legs have directions, although every leg is taken to run both ways.</summary>
    public static void WarnOfDirections(LegGraph graph, Reading reading)
    {
        int oneWay = 0,
            unequal = 0;
        foreach (ref var leg in graph.Legs.All)
        {
            // The two ways of one street are often summed in opposite orders, or rounded apart.
            var (forward, backward) = leg.Trips;
            oneWay += leg.IsOneWay ? 1 : 0;
            unequal += Math.Abs(forward - backward) > 1e-6 * Math.Max(forward, backward) ? 1 : 0;
        }

        if (oneWay + unequal == 0)
            return;
        static string? Cause(int legs, string what) =>
            legs == 0 ? null : $"{Wording.Count(legs, "leg")} {(legs == 1 ? "is" : "are")} {what}";
        string?[] causes = [Cause(oneWay, "one-way"), Cause(unequal, "longer one way than the other")];
        Message? mend = reading.Takes(Option.OneWay) ? (Message)$" To follow them, give {Option.OneWay}." : null;
        graph.Warnings.Add(
            "directions-unused",
            $"{string.Join(", and ", causes.OfType<string>())}. Directions are not modeled: every leg runs both "
                + $"ways{(unequal > 0 ? ", at its least length" : "")}.{mend}"
        );
    }
}
