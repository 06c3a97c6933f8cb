using System.Collections;
using System.Globalization;
using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>
/// The chosen ways of an OpenStreetMap file, and the network they make. Every node of one is a stop, numbered as the
/// ways first reach it, and ways join only where they share a node.
/// </summary>
internal sealed class OsmExtract
{
    private readonly Reading reading;
    private readonly Dictionary<long, int> stops = [];
    private readonly List<long> ids = [];
    private readonly List<double> longitudes = [];
    private readonly List<double> latitudes = [];
    private readonly List<string?> names = [];

    // The stops of all the ways, one way after another.
    private readonly List<int> course = [];
    private readonly List<(int Start, string? Street, bool IsOneWay)> ways = [];
    private long waysMet;

    public OsmExtract(Reading reading, string format)
    {
        if (reading.Purpose != Purpose.Network)
            throw new InputException(
                "An OpenStreetMap file can be only the network. For its points and areas, convert it: "
                    + "osmium export FILE -o NEW.geojson"
            );
        reading.Format = format;
        reading.Accept("OpenStreetMap data", [.. Draft.Flags, "--metric", "--unit", "--where", "--name"]);
        this.reading = reading;
        Tags = new WayTags(reading.Options);
    }

    /// <summary>The tags of the next way.</summary>
    public WayTags Tags { get; }

    public bool HasWays => ways.Count > 0;

    public static InputException History() =>
        new(
            "This OpenStreetMap file holds changes or history, not one state of the map. Download an extract, or take "
                + "the latest state of a history: osmium time-filter FILE -o NEW.osm.pbf"
        );

    public static InputException NoNodeIds() =>
        new(
            "The ways have positions but no node ids, so it is not known where they join. In Overpass, ask for "
                + "\"out geom\" without \"tags\" or \"ids\"."
        );

    /// <summary>Starts the way that has the <see cref="Tags"/>, if it is chosen, and clears those.</summary>
    public bool StartWay()
    {
        waysMet++;
        var chosen = Tags.IsChosen();
        if (chosen)
            ways.Add((course.Count, Tags.Street, Tags.IsOneWay));
        else if (!HasWays)
            Tags.NoteKind();
        Tags.Clear();
        return chosen;
    }

    /// <summary>Gives the last way its next node, and returns that node's stop.</summary>
    public int AddToWay(long node)
    {
        if (course.Count == Limits.Vertices)
            throw Limits.Exceeded(
                "The chosen ways have too many nodes",
                Limits.Vertices,
                "Pick fewer ways with --where, or cut out an area with osmium extract."
            );
        ref var stop = ref CollectionsMarshal.GetValueRefOrAddDefault(stops, node, out var isKnown);
        if (!isKnown)
        {
            stop = ids.Count;
            ids.Add(node);
            longitudes.Add(double.NaN);
            latitudes.Add(double.NaN);
            names.Add(null);
        }

        course.Add(stop);
        return stop;
    }

    /// <summary>The node's stop, or -1 if no chosen way has it.</summary>
    public int StopOf(long node) => stops.TryGetValue(node, out var stop) ? stop : -1;

    /// <summary>Gives a stop its position, unless that is NaN.</summary>
    public void Place(int stop, double longitude, double latitude)
    {
        if (double.IsNaN(longitude + latitude))
            return;
        CollectionsMarshal.AsSpan(longitudes)[stop] = longitude;
        CollectionsMarshal.AsSpan(latitudes)[stop] = latitude;
    }

    public void Name(int stop, string name) => CollectionsMarshal.AsSpan(names)[stop] = name;

    public Catalog Finish()
    {
        if (waysMet == 0)
            throw new InputException(
                "This OpenStreetMap file has no ways, so it holds no network. Export the ways with their nodes."
            );
        if (!HasWays)
            throw Tags.NoneChosen(waysMet);
        reading.Note("ways", $"{Wording.Count(ways.Count)} of {Wording.Count(waysMet)}: {Tags.Choice}");

        var kept = PlacedStops();
        var x = Array.ConvertAll(kept, stop => longitudes[stop]);
        var y = Array.ConvertAll(kept, stop => latitudes[stop]);
        var nodes = Array.ConvertAll(kept, stop => ids[stop]);
        var streets = new string?[kept.Length];
        string Where(int stop) => $"node {nodes[stop]}";

        List<string> warnings = [];
        var frame = new Frame(CoordinateSystem.Degrees, reading);
        frame.Check(x, y, Where, warnings);
        var draft = new Draft(frame.Space(x, y), frame.Unit, warnings)
        {
            LegList = Legs(kept, streets),
            Place = Where,
            StopNames = names.Exists(name => name is not null) ? Array.ConvertAll(kept, stop => names[stop]) : null,
            StopIds = new NodeIds(nodes),
            Streets = streets,
            Credit = Credits.OpenStreetMap,
            KeepsLargestPiece = true,
        };
        return Catalog.Of(draft.Build(reading), reading);
    }

    private int[] PlacedStops()
    {
        int[] placed = [.. Enumerable.Range(0, ids.Count).Where(stop => !double.IsNaN(latitudes[stop]))];
        if (placed.Length == 0)
            throw new InputException(
                "The file has the ways but none of their nodes. Export them together: in Overpass, end the query "
                    + "with \"out geom;\"."
            );
        if (placed.Length < ids.Count)
            reading.Warn(
                $"The file lacks {Wording.Count(ids.Count - placed.Length, "node")} of its ways, first node "
                    + $"{ids[latitudes.FindIndex(double.IsNaN)]}. The ways are broken there."
            );
        return placed;
    }

    // Also gives each stop the first street that it lies on.
    private LegList Legs(int[] kept, string?[] streets)
    {
        var numbers = new int[ids.Count];
        Array.Fill(numbers, -1);
        for (var i = 0; i < kept.Length; i++)
            numbers[kept[i]] = i;

        var legs = new LegList();
        for (var way = 0; way < ways.Count; way++)
        {
            var (start, street, isOneWay) = ways[way];
            var end = way + 1 < ways.Count ? ways[way + 1].Start : course.Count;
            var before = -1;
            for (var i = start; i < end; i++)
            {
                var stop = numbers[course[i]];
                if (stop >= 0)
                    streets[stop] ??= street;
                if (stop >= 0 && before >= 0)
                    legs.Add(before, stop, oneWay: isOneWay);
                before = stop;
            }
        }

        return legs;
    }

    // Few ids are ever shown, so each becomes text only when it is asked for.
    private sealed class NodeIds(long[] nodes) : IReadOnlyList<string?>
    {
        public int Count => nodes.Length;

        public string? this[int index] => nodes[index].ToString(CultureInfo.InvariantCulture);

        public IEnumerator<string?> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
