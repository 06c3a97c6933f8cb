namespace Roap;

/// <summary>Something drawn beside a network, in the network's coordinates: a lake, a river, a border.</summary>
/// <param name="Kind">How the parts are read.</param>
/// <param name="Parts">Sets of points, lines, or the rings of an area. A ring inside another is a hole.</param>
public sealed record Shape(ShapeKind Kind, IReadOnlyList<LegShape> Parts);

/// <summary>The kinds of <see cref="Shape"/>.</summary>
public enum ShapeKind
{
    /// <summary>Separate points.</summary>
    Point,

    /// <summary>Lines.</summary>
    Line,

    /// <summary>An area.</summary>
    Area,
}
