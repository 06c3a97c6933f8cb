using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>
/// The nodes along the ways that are kept, one way after another. They are ids until their way is numbered, and from
/// then on numbers of <see cref="OsmNodes"/>.
/// </summary>
internal sealed class OsmWays
{
    private readonly List<long> course = [];
    private readonly List<(int Start, long Version, bool IsNumbered)> ways = [];
    private readonly Dictionary<long, int> byId = [];

    // The positions that ways give their nodes.
    private readonly List<(long Id, double X, double Y)> positions = [];

    // What has positions but no ids gets ids that no file uses.
    private long nextMadeId = long.MinValue;

    public int Count => ways.Count;

    public Span<long> this[int way] =>
        CollectionsMarshal.AsSpan(course)[ways[way].Start..(way + 1 < Count ? ways[way + 1].Start : course.Count)];

    /// <summary>The way with an id, or -1.</summary>
    public int Find(long id) => byId.GetValueOrDefault(id, -1);

    /// <summary>Starts a way. It returns false if the file has given the same way before.</summary>
    /// <param name="id">Its id, or 0 if it has none.</param>
    /// <param name="version">Its version, or 0 if it has none.</param>
    public bool Start(long id, long version)
    {
        var isNew = byId.TryAdd(id, Count) || id == 0;
        if (!isNew && OsmRefusals.AreTwoVersions(ways[byId[id]].Version, version))
            throw OsmRefusals.History();
        ways.Add((course.Count, version, false));
        return isNew;
    }

    /// <summary>Gives the last way its next node, with that node's position or NaN.</summary>
    public void Add(long id, double longitude, double latitude)
    {
        if (course.Count == Limits.Vertices)
            throw OsmRefusals.TooManyNodes();

        // Room that is never written costs nothing, but each copy on the way to a large size does.
        if (course.Count == 1 << 13)
            course.EnsureCapacity(1 << 20);
        if (!double.IsNaN(latitude))
            positions.Add((id, longitude, latitude));
        course.Add(id);
    }

    /// <summary>Adds a way that has only positions, as Overpass gives a relation's members. It returns an id.</summary>
    public long AddDrawn(List<(double X, double Y)> points)
    {
        var id = nextMadeId++;
        Start(id, 0);
        foreach (var (x, y) in points)
            Add(nextMadeId++, x, y);
        return id;
    }

    /// <summary>Numbers the nodes of some ways, as those first reach them. A way may come twice.</summary>
    public OsmNodes Number(IEnumerable<int> some)
    {
        var nodes = new OsmNodes(course.Count);
        foreach (var way in some.Where(way => !ways[way].IsNumbered))
        {
            ways[way] = ways[way] with { IsNumbered = true };
            nodes.Number(this[way]);
        }

        nodes.EndNumbering();
        foreach (var (id, x, y) in positions)
            nodes.Place(nodes.Find(id), x, y);
        return nodes;
    }
}
