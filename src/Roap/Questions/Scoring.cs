using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace Roap;

/// <summary>How an <see cref="Objective"/> makes one number of many trips. Less is always better.</summary>
public enum TripScore
{
    /// <summary>The longest trip.</summary>
    Worst,

    /// <summary>The weighted mean, in which a trip beyond the limit counts as that long.</summary>
    Mean,

    /// <summary>The weight of the trips that are beyond the limit, or cannot be made.</summary>
    Uncovered,
}

/// <summary>What the value of an <see cref="Objective"/> counts.</summary>
public enum ObjectiveUnit
{
    /// <summary>A trip: a length or a time.</summary>
    Trip,

    /// <summary>A weight: people, or trips between stops.</summary>
    Weight,
}

/// <summary>
/// The score of one trip, for the objectives that add scores up. It is 0 for a trip of no length and never falls as a
/// trip grows, which is all that the searches need: whatever bounds trips from below bounds their scores too.
/// </summary>
internal readonly struct Scoring(TripScore score, double limit)
{
    private readonly bool isStep = score switch
    {
        TripScore.Worst or TripScore.Mean => false,
        TripScore.Uncovered => true,
    };

    /// <summary>All trips beyond this score alike, so no search need go past it.</summary>
    public double Horizon { get; } =
        score switch
        {
            TripScore.Worst or TripScore.Mean => limit,
            TripScore.Uncovered => Math.Min(Tolerance.Value.Above(limit), double.MaxValue),
        };

    /// <summary>Whether a score changes by at most as much as its trip.</summary>
    public bool FollowsTrip => !isStep;

    /// <summary>Whether it only tells the trips that can be made from those that cannot.</summary>
    public bool IgnoresLength => Horizon == double.MaxValue;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Of(double trip) => isStep ? (trip > Horizon ? 1 : 0) : double.MinNative(trip, Horizon);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> Of(Vector256<double> trips) =>
        isStep
            ? Vector256.GreaterThan(trips, Vector256.Create(Horizon)) & Vector256<double>.One
            : Vector256.MinNative(trips, Vector256.Create(Horizon));

    /// <summary>
    /// The most by which a score falls, if the first part of its trip falls from one length to another.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> MostSaved(Vector256<double> before, Vector256<double> after) =>
        Vector256.LessThan(after, before)
        & Vector256.LessThanOrEqual(after, Vector256.Create(Horizon))
        & (isStep ? Vector256<double>.One : Of(before) - after);
}
