namespace Roap;

/// <summary>
/// A network with what people need to read it: names, a unit, the drawn course of legs, and warnings.
/// </summary>
/// <param name="network">The route or tree.</param>
public sealed class Dataset(Network network)
{
    /// <summary>The route or tree.</summary>
    public Network Network { get; } = network ?? throw new ArgumentNullException(nameof(network));

    /// <summary>The name of the whole, if it has one.</summary>
    public string? Name { get; init; }

    /// <summary>A name or null for each stop; null if none has a name.</summary>
    public IReadOnlyList<string?>? StopNames
    {
        get;
        init => field = OneForEachStop(value);
    }

    /// <summary>The symbol of the unit of lengths, such as "km"; null if it is unknown.</summary>
    public string? Unit
    {
        get =>
            field
            ?? Network.Space.Unit switch
            {
                LengthUnit.Kilometer => "km",
                LengthUnit.Meter => "m",
                LengthUnit.Mile => "mi",
                _ => null,
            };
        init;
    }

    /// <summary>
    /// The projected system of planar coordinates, as an OGC name or as well-known text, if it is known.
    /// </summary>
    public string? CoordinateSystem { get; init; }

    /// <summary>What a user should know about how the data was read.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = [];

    /// <summary>For each stop, the course of the leg from its parent, or null where that is straight.</summary>
    public IReadOnlyList<LegShape?>? LegShapes
    {
        get;
        init => field = OneForEachStop(value);
    }

    /// <summary>The name of a stop, if it has one.</summary>
    public string? NameOf(int stop) => StopNames?[stop] is { Length: > 0 } name ? name : null;

    /// <summary>
    /// The coordinates of a center, on its leg's shape where there is one; null where stops have none.
    /// </summary>
    public IReadOnlyList<double>? PositionOf(Center center) =>
        center.On == CenterPlace.Leg && LegShapes?[center.To] is { } shape
            ? shape.At(center.Fraction, Network.Space)
            : center.Position;

    private IReadOnlyList<T>? OneForEachStop<T>(IReadOnlyList<T>? values) =>
        values is null || values.Count == Network.Count
            ? values
            : throw new ArgumentException(
                $"The list has {values.Count} entries. Give one for each of the {Network.Count} stops."
            );
}
