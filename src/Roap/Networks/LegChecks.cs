namespace Roap;

/// <summary>The checks on legs that all networks share.</summary>
internal static class LegChecks
{
    /// <summary>Under this, the square of a leg that matters could underflow.</summary>
    private const double MinLength = 1e-130;

    /// <summary>Whether one part of a path is over a hundred times all the rest.</summary>
    public static bool IsOutsized(double part, double path) => part > 100 * (path - part);

    /// <summary>Gives back a leg's length, or refuses it with its cause.</summary>
    public static double Length(Space space, int from, int to, double length) =>
        Space.IsLength(length) ? length : throw Refusal(space, from, to, length);

    /// <summary>Checks a list of legs and their stops, and keeps one leg for each pair of different stops.</summary>
    public static Adjacency Distinct(
        Space space,
        IReadOnlyList<Leg> legs,
        IReadOnlyList<LegTrips>? trips,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(space);
        ArgumentNullException.ThrowIfNull(legs);
        if (trips is not null && trips.Count != legs.Count)
            throw new ArgumentException($"There are {legs.Count} legs and {trips.Count} trips. Give one for each leg.");
        for (int stop = 0; stop < space.Count; stop++)
            space.CheckStop(stop);
        var kept = new Leg[legs.Count];
        LegTrips[]? keptTrips = trips is null ? null : new LegTrips[legs.Count];
        int count = 0;
        for (int index = 0; index < kept.Length; index++)
        {
            cancellationToken.Poll(index);
            Leg leg = legs[index];
            if ((uint)leg.From >= (uint)space.Count || (uint)leg.To >= (uint)space.Count)
                throw new NetworkException(
                    $"Leg {index} joins {leg.From} and {leg.To}, but stops run from 0 to {space.Count - 1}."
                );
            Length(space, leg.From, leg.To, leg.Length);
            if (leg.From == leg.To)
                continue;
            keptTrips?[count] = Trips(space, leg, trips![index]);
            kept[count++] = leg;
        }

        Array.Resize(ref kept, count);
        return new Adjacency(space.Count, kept, keptTrips?[..count]).WithoutRepeats();
    }

    /// <summary>A bad coordinate is the likelier cause, so it is refused first.</summary>
    private static NetworkException Refusal(Space space, int from, int to, double length)
    {
        space.CheckStop(from);
        space.CheckStop(to);
        return Space.NotALength(new(from), new(to), length);
    }

    private static LegTrips Trips(Space space, Leg leg, LegTrips trips)
    {
        double Checked(int from, int to, double trip) =>
            double.IsPositiveInfinity(trip) ? trip : Length(space, from, to, trip);
        return new(Checked(leg.From, leg.To, trips.Forward), Checked(leg.To, leg.From, trips.Backward));
    }

    /// <summary>Refuses coordinates so close together that their distances round to nothing.</summary>
    public static void Scale(Space space, double length)
    {
        if (length >= MinLength || space.Metric != Metric.Euclidean)
            return;
        for (int axis = 0; axis < space.Dimensions; axis++)
        {
            for (int stop = 1; stop < space.Count; stop++)
            {
                double gap = Math.Abs(space.Coordinate(stop, axis) - space.Coordinate(0, axis));
                if (gap is > 0 and < MinLength)
                    throw new NetworkException(
                        $"All lengths underflow, as from {new StopNumber(0)} to {new StopNumber(stop)}. "
                            + $"Use a smaller unit."
                    );
            }
        }
    }

    /// <summary>
    /// Tests the solvers' one condition: moving a link's end along a leg changes its length by at most that leg.
    /// O(n) for coordinates, O(n²) for a table. Breaches count as rounding only while their sum is within the
    /// tolerance of all the changes, which a leg that is far longer than its straight line does not widen.
    /// </summary>
    public static TriangleViolation? WorstViolation(Network network, CancellationToken cancellationToken)
    {
        Space space = network.Space;
        TriangleViolation worst = default;
        double total = 0,
            changes = 0,
            worstExcess = 0;
        for (int stop = 0; stop < network.Count; stop++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            int parent = network.Parent(stop);
            if (parent < 0)
                continue;
            (int other, double change) = space.WorstShift(parent, stop);
            double leg = network.LegLength(stop),
                excess = Length(space, parent, stop, change) - leg;
            changes += change;
            if (excess > Tolerance.Value.Of(changes) / 1000)
                total += excess;
            if (excess <= worstExcess)
                continue;
            (int from, int via) =
                space.Distance(parent, other) >= space.Distance(stop, other) ? (parent, stop) : (stop, parent);
            (worst, worstExcess) = (
                new(from, via, other, space.Distance(from, other), leg + space.Distance(via, other)),
                excess
            );
        }

        return total > Tolerance.Value.Of(changes) ? worst : null;
    }
}
