namespace Roap.IO;

/// <summary>Where a feature's geometry is to be found once the file is read.</summary>
internal readonly record struct OsmOutline()
{
    /// <summary>Its way among those that are kept, or -1.</summary>
    public int Way { get; init; } = -1;

    /// <summary>The ways of its multipolygon.</summary>
    public List<OsmMember>? Members { get; init; }

    /// <summary>Its own position, or the center that stands in for ways that the file lacks.</summary>
    public (double X, double Y)? Point { get; init; }
}

/// <summary>Turns nodes, ways and multipolygons into points, lines and rings, in shared arrays.</summary>
internal sealed class OsmOutlines(OsmWays ways, OsmNodes nodes)
{
    private double[] x = [],
        y = [];
    private int count;

    /// <summary>The vertices so far, and perhaps room for more.</summary>
    public double[] X => x;

    public double[] Y => y;

    public List<Part> Parts { get; } = [];

    /// <summary>Whether the last outline was a ring that lacks some node.</summary>
    public bool WasCut { get; private set; }

    /// <summary>
    /// Adds a feature's parts. A closed way is a ring, and a way that lacks nodes is its remaining lines. A
    /// multipolygon that lacks anything adds nothing.
    /// </summary>
    public void Add(in OsmOutline outline)
    {
        var first = Parts.Count;
        WasCut = false;
        if (outline.Way >= 0)
            AddWay(ways[outline.Way]);
        else if (outline.Members is { } members)
            AddMultipolygon(members);
        if ((Parts.Count == first || WasCut) && outline.Point is var (atX, atY) && IsOnEarth(atX, atY))
        {
            Parts.RemoveRange(first, Parts.Count - first);
            Parts.Add(new(PartKind.Points, count, 1));
            AddVertex(atX, atY);
            WasCut = false;
        }
    }

    private static bool IsOnEarth(double x, double y) => Math.Abs(x) <= 180 && Math.Abs(y) <= 90;

    private (double X, double Y) At(long node) => (nodes.Longitudes[node], nodes.Latitudes[node]);

    private bool IsPlaced(long node) => IsOnEarth(nodes.Longitudes[node], nodes.Latitudes[node]);

    private void AddWay(ReadOnlySpan<long> way)
    {
        var isClosed = way.Length > 3 && way[0] == way[^1];
        for (int start = 0, end = 0; end <= way.Length; end++)
        {
            if (end < way.Length && IsPlaced(way[end]))
                continue;
            WasCut = isClosed && start > 0;
            if (end - start > 1)
                AddRun(way[start..end], isClosed && end - start == way.Length ? PartKind.Ring : PartKind.Line);
            start = end + 1;
        }
    }

    private void AddMultipolygon(List<OsmMember> members)
    {
        if (
            Rings(members.Where(member => member.Role != "inner")) is not { } shells
            || Rings(members.Where(member => member.Role == "inner")) is not { } holes
        )
            return;
        var first = Parts.Count;
        shells.ForEach(shell => AddRun(shell, PartKind.Ring));
        holes.ForEach(hole => AddRun(hole, PartKind.Hole));
        if (shells.Count == 0)
            Parts.RemoveRange(first, holes.Count);
        else if (shells.Count > 1 && holes.Count > 0)
            PutHolesAfterTheirShells(first, shells.Count);
    }

    // Each hole belongs to the smallest shell around it.
    private void PutHolesAfterTheirShells(int first, int shells)
    {
        var rings = Parts[first..];
        Bounds[] boxes = [.. rings.Select(ring => new Figure(x, y, [ring]).Bounds)];
        var index = new BoxIndex(shells, shell => boxes[shell]);
        int ShellOf(int ring) =>
            ring < shells
                ? ring
                : index
                    .Within(boxes[ring])
                    .Where(shell => boxes[shell].Holds(boxes[ring]))
                    .DefaultIfEmpty()
                    .MinBy(shell => boxes[shell].Width);
        Parts.RemoveRange(first, rings.Count);
        Parts.AddRange(Enumerable.Range(0, rings.Count).OrderBy(ShellOf).Select(ring => rings[ring]));
    }

    // Joins ways end to end by their positions, since Overpass gives no ids. Null if one is cut or stays open.
    private List<long[]>? Rings(IEnumerable<OsmMember> members)
    {
        HashSet<int> unused = [];
        List<int> inOrder = [];
        Dictionary<(double, double), Stack<int>> endingAt = [];
        foreach (var way in members.Select(member => ways.Find(member.Way)))
        {
            if (way < 0 || ways[way].Length < 2 || !Array.TrueForAll(ways[way].ToArray(), IsPlaced))
                return null;
            if (!unused.Add(way))
                continue;
            inOrder.Add(way);
            foreach (var end in (ReadOnlySpan<long>)[ways[way][0], ways[way][^1]])
            {
                endingAt.TryAdd(At(end), []);
                endingAt[At(end)].Push(way);
            }
        }

        List<long[]> rings = [];
        foreach (var start in inOrder.Where(unused.Remove))
        {
            List<long> ring = [.. ways[start]];
            while (At(ring[^1]) != At(ring[0]))
            {
                if (!endingAt[At(ring[^1])].TryPop(out var next))
                    return null;
                if (!unused.Remove(next))
                    continue;
                var way = ways[next].ToArray();
                if (At(way[0]) != At(ring[^1]))
                    Array.Reverse(way);
                ring.AddRange(way.AsSpan(1));
            }

            rings.Add([.. ring]);
        }

        return rings;
    }

    private void AddRun(ReadOnlySpan<long> run, PartKind kind)
    {
        Parts.Add(new(kind, count, run.Length));
        foreach (var node in run)
            AddVertex(nodes.Longitudes[node], nodes.Latitudes[node]);
    }

    private void AddVertex(double atX, double atY)
    {
        if (count == Limits.Vertices)
            throw OsmRefusals.TooManyNodes();
        if (count == x.Length)
        {
            // Buildings repeat about two nodes in five, so this is seldom done twice.
            var room = Math.Max(2 * count, 16 + (nodes.Count + nodes.Count / 2));
            Array.Resize(ref x, room);
            Array.Resize(ref y, room);
        }

        (x[count], y[count]) = (atX, atY);
        count++;
    }
}
