using System.Diagnostics.CodeAnalysis;
using System.Text;

namespace Roap;

/// <summary>
/// What a link should make as short as possible: the worst trip or the mean, where trips start, and who makes them. The
/// default is <see cref="Radius"/>.
/// </summary>
public readonly record struct Objective
{
    private readonly int[]? facilities;
    private readonly Demand? demand;

    private Objective(ObjectiveKind kind, int[]? facilities = null, Demand? demand = null)
    {
        Kind = kind;
        this.facilities = facilities;
        this.demand = demand;
    }

    /// <summary>The longest trip from a facility that may stand anywhere on the network.</summary>
    public static Objective Radius => default;

    /// <summary>The longest trip from a facility that must stand at a stop.</summary>
    public static Objective RadiusFromStop => new(ObjectiveKind.RadiusFromStop);

    /// <summary>The longest trip between any two stops.</summary>
    public static Objective Diameter => new(ObjectiveKind.Diameter);

    /// <summary>The mean trip from a facility at the best stop. No point between two stops is better.</summary>
    public static Objective Mean => new(ObjectiveKind.Mean);

    /// <summary>The mean trip between two different stops, each pair weighted by the product of its weights.</summary>
    public static Objective MeanPairs => new(ObjectiveKind.MeanPairs);

    /// <summary>The longest trip between any two points of the legs and the link, which may end along a leg.</summary>
    public static Objective ContinuousDiameter => new(ObjectiveKind.ContinuousDiameter);

    /// <summary>Which objective this is.</summary>
    public ObjectiveKind Kind { get; }

    /// <summary>Whether it is a mean of trips, and not the worst.</summary>
    public bool IsMean => Traits.IsMean;

    /// <summary>Where trips start.</summary>
    public TripOrigin Origin => Traits.Origin;

    /// <summary>The stop of a facility that already exists; of several, the first.</summary>
    public int? Facility => facilities?[0];

    /// <summary>The stops of the facilities that already exist.</summary>
    public IReadOnlyList<int> Facilities => facilities ?? [];

    /// <summary>The people at each stop, or null for one at each.</summary>
    public IReadOnlyList<double>? Weights => demand?.Weights;

    internal Demand Demand => demand ?? Demand.Everyone;

    /// <summary>
    /// Whether it is a worst trip to all stops, from one place or between stops: what the fast methods do.
    /// </summary>
    internal bool IsPlain =>
        !IsMean && Kind != ObjectiveKind.ContinuousDiameter && Facilities.Count <= 1 && Demand.ServesEveryStop;

    internal bool IsContinuous => Kind == ObjectiveKind.ContinuousDiameter;

    internal Source[] FacilitySources => [.. Facilities.Select(stop => new Source(stop, 0))];

    private (bool IsMean, TripOrigin Origin) Traits =>
        Kind switch
        {
            ObjectiveKind.Radius => (false, TripOrigin.Anywhere),
            ObjectiveKind.RadiusFromStop => (false, TripOrigin.Stop),
            ObjectiveKind.RadiusFromFacility => (false, TripOrigin.Facilities),
            ObjectiveKind.Diameter or ObjectiveKind.ContinuousDiameter => (false, TripOrigin.EveryStop),
            ObjectiveKind.Mean => (true, TripOrigin.Stop),
            ObjectiveKind.MeanFromFacility => (true, TripOrigin.Facilities),
            ObjectiveKind.MeanPairs => (true, TripOrigin.EveryStop),
        };

    /// <summary>The longest trip from a facility that already stands at the given stop.</summary>
    public static Objective RadiusFrom(int facility) => new(ObjectiveKind.RadiusFromFacility, [facility]);

    /// <summary>The longest trip from the nearest of the facilities that already stand at the given stops.</summary>
    public static Objective RadiusFrom(IReadOnlyList<int> facilities) =>
        new(ObjectiveKind.RadiusFromFacility, Distinct(facilities));

    /// <summary>The mean trip from the nearest of the facilities that already stand at the given stops.</summary>
    public static Objective MeanFrom(IReadOnlyList<int> facilities) =>
        new(ObjectiveKind.MeanFromFacility, Distinct(facilities));

    /// <summary>
    /// The same objective for so many people at each stop. A worst trip counts only stops with a weight above 0. The
    /// facility and the link may still be at any stop.
    /// </summary>
    /// <exception cref="NetworkException">A weight is negative or not finite, or all are 0.</exception>
    public Objective WithWeights(IReadOnlyList<double> weights) => new(Kind, facilities, new(weights));

    /// <inheritdoc/>
    public bool Equals(Objective other) =>
        Kind == other.Kind
        && facilities.AsSpan().SequenceEqual(other.facilities)
        && (demand == other.demand || (demand?.Weights).AsSpan().SequenceEqual(other.demand?.Weights));

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(Kind, Facility);

    /// <summary>The same kind of trips and the same people, with the facility fixed at one stop.</summary>
    internal Objective From(int stop) =>
        new(IsMean ? ObjectiveKind.MeanFromFacility : ObjectiveKind.RadiusFromFacility, [stop], demand);

    /// <summary>Another objective without facilities, for the same people.</summary>
    internal Objective As(ObjectiveKind kind) => new(kind, null, demand);

    /// <summary>Refuses an objective that does not fit a network.</summary>
    internal void Check(Network network)
    {
        foreach (int stop in Facilities)
            network.CheckStop(stop);
        if (Weights is { } weights && weights.Count != network.Count)
            throw new ArgumentException(
                $"There are {weights.Count} weights. Give one for each of the {network.Count} stops."
            );
        if (Kind == ObjectiveKind.MeanPairs && Demand.Served(network.Count).Length < 2)
            throw new ArgumentException("A mean trip between stops needs people at two stops or more.");
    }

    private static int[] Distinct(IReadOnlyList<int> facilities)
    {
        ArgumentNullException.ThrowIfNull(facilities);
        return facilities.Count > 0
            ? [.. facilities.Distinct()]
            : throw new ArgumentException("There are no facilities. Give at least one stop.", nameof(facilities));
    }

    [SuppressMessage("Style", "IDE0051", Justification = "The record's own ToString calls it.")]
    private bool PrintMembers(StringBuilder text)
    {
        text.Append("Kind = ").Append(Kind).Append(", Facility = ").AppendJoin(" ", Facilities);
        return true;
    }
}

/// <summary>The kinds of <see cref="Objective"/>.</summary>
public enum ObjectiveKind
{
    /// <summary>The center may be anywhere.</summary>
    Radius,

    /// <summary>The center must be a stop.</summary>
    RadiusFromStop,

    /// <summary>The center is a given stop, or the nearest of several.</summary>
    RadiusFromFacility,

    /// <summary>The longest trip between any two stops.</summary>
    Diameter,

    /// <summary>The mean trip from the best stop.</summary>
    Mean,

    /// <summary>The mean trip from the nearest of some given stops.</summary>
    MeanFromFacility,

    /// <summary>The mean trip between two stops.</summary>
    MeanPairs,

    /// <summary>The longest trip between any two points.</summary>
    ContinuousDiameter,
}

/// <summary>Where the trips of an <see cref="Objective"/> start.</summary>
public enum TripOrigin
{
    /// <summary>At the best point of the legs or the links.</summary>
    Anywhere,

    /// <summary>At the best stop.</summary>
    Stop,

    /// <summary>At the nearest of the facilities that already exist.</summary>
    Facilities,

    /// <summary>Everywhere: there is no facility.</summary>
    EveryStop,
}
