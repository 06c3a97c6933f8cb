namespace Roap.Reports;

/// <summary>
/// A diagram for stops that have no place on a plane. The route runs down the page, spaced by distance; each branch
/// of a tree has a column of its own; a link is an arc.
/// </summary>
internal sealed class StripLayout : Layout
{
    private const int ArcPieces = 24;

    private readonly Point[] stops;

    public StripLayout(Dataset dataset)
        : base(dataset)
    {
        Network network = dataset.Network;
        Branches branches = new(network);
        int[] width = new int[network.Count];
        foreach (int stop in branches.LeavesFirst)
        {
            width[stop] = Math.Max(width[stop], 1);
            if (network.Parent(stop) is >= 0 and var parent)
                width[parent] += width[stop];
        }

        // A branch keeps its column, and side branches fill their parent's columns from the right, so no legs cross.
        stops = new Point[network.Count];
        int[] free = [.. width];
        foreach (int stop in Enumerable.Reverse(branches.LeavesFirst).Skip(1))
        {
            int parent = network.Parent(stop);
            int shift = branches.IsHead(stop) ? free[parent] -= width[stop] : 0;
            stops[stop] = stops[parent] + new Point(shift, network.LegLength(stop));
        }

        double column = stops.Max(stop => stop.Y) / Math.Max(branches.Heads.Length, 4);
        for (int stop = 0; stop < stops.Length; stop++)
            stops[stop] = stops[stop] with { X = stops[stop].X * column };
    }

    public override string Note => "A diagram, not a map: stops are spaced down the page by distance along the legs.";

    public override Point Stop(int stop) => stops[stop];

    public override Point At(Center place)
    {
        Point from = stops[place.From],
            to = stops[place.To];
        return place.On == CenterPlace.Link
            ? OnArc(from, to, place.Fraction)
            : new(to.X, from.Y + (to.Y - from.Y) * place.Fraction);
    }

    public override List<Point> Link(PlannedLink link) =>
        [.. Enumerable.Range(0, ArcPieces + 1).Select(i => OnArc(At(link.Start), At(link.End), (double)i / ArcPieces))];

    public override void AddLeg(int leg, int from, int to, List<Point> line)
    {
        if (stops[to].X != line[^1].X)
            line.Add(stops[to] with { Y = line[^1].Y });
        line.Add(stops[to]);
    }

    /// <summary>A point of the circular arc that joins two points and bulges to the left.</summary>
    private static Point OnArc(Point from, Point to, double fraction)
    {
        const double HalfAngle = 1.2;
        Point half = (to - from) * 0.5,
            side = new Point(-half.Y, half.X) * (half.Y < 0 ? -1 : 1);
        var (sin, cos) = Math.SinCos((2 * fraction - 1) * HalfAngle);
        return from + half + (half * sin + side * (cos - Math.Cos(HalfAngle))) * (1 / Math.Sin(HalfAngle));
    }
}
