namespace Roap.IO;

/// <summary>A leg before it is measured.</summary>
/// <param name="From">One end.</param>
/// <param name="To">The other end.</param>
/// <param name="Length">Its length, or NaN for the straight one.</param>
/// <param name="Shape">Its course from the one end to the other, or null if that is straight.</param>
internal record struct DraftLeg(int From, int To, double Length = double.NaN, LegShape? Shape = null) : IEnds
{
    /// <summary>
    /// The trip each way, in minutes under a mode of travel. It is infinite where that way is closed, and NaN where the
    /// length decides.
    /// </summary>
    public LegTrips Trips { get; init; } = new(double.NaN, double.NaN);

    /// <summary>The reader's number for the line or row that the leg is part of, or -1.</summary>
    public int Source { get; init; } = -1;

    /// <summary>Whether the leg is not in the file, but was added across a gap.</summary>
    public bool IsGap { get; init; }

    /// <summary>Whether a link may pass over or under it, as with a tunnel or a bridge.</summary>
    public bool IsOffGround { get; init; }

    /// <summary>Whether nothing may join it at its ends, as with a motorway.</summary>
    public bool ClosesEnds { get; init; }

    public readonly bool IsOneWay => double.IsInfinity(Trips.Forward) || double.IsInfinity(Trips.Backward);

    /// <summary>Whether both ways are closed.</summary>
    public readonly bool IsClosed => double.IsInfinity(Trips.Forward) && double.IsInfinity(Trips.Backward);

    public readonly int Other(int end) => From + To - end;

    /// <summary>The trips from one of its ends, and back to it.</summary>
    public readonly LegTrips TripsFrom(int end) => end == From ? Trips : new(Trips.Backward, Trips.Forward);

    /// <summary>The leg with this trip in each open direction that has none.</summary>
    public readonly DraftLeg Timed(double trip)
    {
        double Fill(double own) => double.IsNaN(own) ? trip : own;
        return this with { Trips = new(Fill(Trips.Forward), Fill(Trips.Backward)) };
    }

    /// <summary>The leg with its length and its trips multiplied. A closed way stays closed.</summary>
    public readonly DraftLeg Scaled(double factor)
    {
        double Scale(double trip) => double.IsInfinity(trip) ? trip : factor * trip;
        return this with { Length = factor * Length, Trips = new(Scale(Trips.Forward), Scale(Trips.Backward)) };
    }
}
