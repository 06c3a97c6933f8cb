namespace Roap.Reports;

/// <summary>A layout that puts everything where its first two coordinates say.</summary>
internal abstract class ProjectedLayout(Dataset dataset) : Layout(dataset)
{
    private const int MaxPieces = 256;

    public override Point Stop(int stop) => Project(Space.Coordinate(stop, 0), Space.Coordinate(stop, 1));

    public override Point At(Center place) => Project(Dataset.PositionOf(place)!);

    public override List<Point> Link(PlannedLink link)
    {
        if (link.Start.On != CenterPlace.Stop || link.End.On != CenterPlace.Stop)
            return base.Link(link);
        List<Point> line = [Stop(link.Start.From)];
        AddStraight(link.Start.From, link.End.From, line, MaxPieces);
        return line;
    }

    public override void AddLeg(int leg, int from, int to, List<Point> line)
    {
        if (Dataset.Shapes?[leg] is not { } shape)
        {
            AddStraight(from, to, line, Math.Min(MaxPieces, 1_000_000 / Space.Count));
            return;
        }

        IEnumerable<Point> course = Corners(shape);
        line.AddRange(Dataset.Network.LegAt(leg).From == from ? course : course.Reverse());
        line.Add(Stop(to));
    }

    public abstract Point Project(double x, double y);

    public Point[] Corners(LegShape shape)
    {
        var corners = new Point[shape.X.Count];
        for (int k = 0; k < corners.Length; k++)
            corners[k] = Project(shape.X[k], shape.Y[k]);
        return corners;
    }

    /// <summary>The course of a line whose pieces are straight in the file's own coordinates.</summary>
    public virtual Point[] Project(List<Point> line) => [.. line.Select(corner => Project(corner.X, corner.Y))];

    protected Point Project(IReadOnlyList<double> position) => Project(position[0], position[1]);

    /// <summary>Extends a line that ends at one stop along the shortest way to another.</summary>
    protected virtual void AddStraight(int from, int to, List<Point> line, int maxPieces) => line.Add(Stop(to));
}
