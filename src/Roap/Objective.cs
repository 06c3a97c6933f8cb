namespace Roap;

/// <summary>What a link should make as short as possible. The default is <see cref="Radius"/>.</summary>
public readonly record struct Objective
{
    private Objective(ObjectiveKind kind, int? facility = null) => (Kind, Facility) = (kind, facility);

    /// <summary>The longest trip from a facility that may stand anywhere on the network.</summary>
    public static Objective Radius => default;

    /// <summary>The longest trip from a facility that must stand at a stop.</summary>
    public static Objective RadiusFromStop => new(ObjectiveKind.RadiusFromStop);

    /// <summary>The longest trip between any two stops.</summary>
    public static Objective Diameter => new(ObjectiveKind.Diameter);

    /// <summary>Which objective this is.</summary>
    public ObjectiveKind Kind { get; }

    /// <summary>The stop of a facility that already exists.</summary>
    public int? Facility { get; }

    /// <summary>The longest trip from a facility that already stands at the given stop.</summary>
    public static Objective RadiusFrom(int facility) => new(ObjectiveKind.RadiusFromFacility, facility);
}

/// <summary>The kinds of <see cref="Objective"/>.</summary>
public enum ObjectiveKind
{
    /// <summary>The center may be anywhere.</summary>
    Radius,

    /// <summary>The center must be a stop.</summary>
    RadiusFromStop,

    /// <summary>The center is a given stop.</summary>
    RadiusFromFacility,

    /// <summary>The longest trip between any two stops.</summary>
    Diameter,
}
