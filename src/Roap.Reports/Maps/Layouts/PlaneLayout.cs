namespace Roap.Reports;

/// <summary>Planar coordinates as they are, with y upward. Further axes are left out.</summary>
internal sealed class PlaneLayout(Dataset dataset) : ProjectedLayout(dataset)
{
    public override string? Note =>
        Space.Dimensions > 2 ? $"Seen along the z axis; lengths count all {Space.Dimensions} axes."
        : Space.Metric == Metric.Manhattan ? "Lines are drawn straight, but measured along the axes."
        : null;

    /// <summary>False where there are no two axes, or where the stops differ in neither of them.</summary>
    public static bool CanShow(Network network)
    {
        Space space = network.Space;
        bool Varies(int axis) =>
            Enumerable.Range(0, space.Count).Any(stop => space.Coordinate(stop, axis) != space.Coordinate(0, axis));
        return space.Dimensions >= 2 && (network.Length == 0 || Varies(0) || Varies(1));
    }

    public override Point Project(double x, double y) => new(x, -y);
}
