namespace Roap;

/// <summary>
/// What the shape of a network tells about a worst trip, with no search: that of a ring, or of a tree.
/// </summary>
internal interface IShapeBounds
{
    /// <summary>Whether its floor is so near the value that witnesses would add little.</summary>
    bool IsTight { get; }

    /// <inheritdoc cref="ICellBounds.MeasuresQuickly"/>
    bool MeasuresQuickly => false;

    /// <inheritdoc cref="ICellBounds.Floor"/>
    double Floor(int a, int b, double trip, double ceiling);

    /// <summary>The value under a link, or a floor from the ceiling up, if the shape alone proves it.</summary>
    Measurement? Measure(Link link, double ceiling) => null;
}

/// <summary>
/// Bounds from a network's shape, and from witnesses where that leaves a doubt. Along a long cycle each link has its
/// own farthest stops, so no few witnesses would do alone.
/// </summary>
internal sealed class ShapedBounds(IShapeBounds shape, ICellBounds witnesses) : ICellBounds
{
    public int Version => shape.IsTight ? 0 : witnesses.Version;

    public bool MeasuresQuickly => shape.MeasuresQuickly;

    public double? RoughFloor(int a, int b, double trip, double ceiling) =>
        shape.IsTight ? null : shape.Floor(a, b, trip, ceiling);

    public double Floor(int a, int b, double trip, double floor, double ceiling) =>
        shape.IsTight ? shape.Floor(a, b, trip, ceiling) : witnesses.Floor(a, b, trip, floor, ceiling);

    public Measurement Measure(Link link, double floor, double ceiling, bool mustBeExact) =>
        shape.Measure(link, ceiling) ?? witnesses.Measure(link, floor, ceiling, mustBeExact || shape.IsTight);
}
