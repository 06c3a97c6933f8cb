namespace Roap.Reports;

/// <summary>A layout that puts everything where its first two coordinates say.</summary>
internal abstract class ProjectedLayout(Dataset dataset) : Layout(dataset)
{
    private const int MaxPieces = 256;

    public override Point Stop(int stop) => Project(Space.Coordinate(stop, 0), Space.Coordinate(stop, 1));

    public override Point Center(Center center) => Project(Dataset.PositionOf(center)!);

    public override List<Point> Link(int from, int to)
    {
        List<Point> line = [Stop(from)];
        AddStraight(from, to, line, MaxPieces);
        return line;
    }

    public override void AddLeg(int stop, List<Point> line)
    {
        if (Dataset.LegShapes?[stop] is not { } shape)
        {
            AddStraight(Dataset.Network.Parent(stop), stop, line, Math.Min(MaxPieces, 1_000_000 / Space.Count));
            return;
        }

        for (int i = 0; i < shape.X.Count; i++)
            line.Add(Project(shape.X[i], shape.Y[i]));
        line.Add(Stop(stop));
    }

    public abstract Point Project(double x, double y);

    protected Point Project(IReadOnlyList<double> position) => Project(position[0], position[1]);

    /// <summary>Extends a line that ends at one stop along the shortest way to another.</summary>
    protected abstract void AddStraight(int from, int to, List<Point> line, int maxPieces);
}
