namespace Roap.IO;

/// <summary>
/// Collects the features of any geometry format. Where there are lines, they are the route; failing that, the outlines
/// of polygons; failing that, the points.
/// </summary>
/// <param name="reading">The options.</param>
/// <param name="place">Words for a feature's number.</param>
internal sealed class Layer(Reading reading, Func<long, string> place)
{
    private readonly Attributes attributes = new(reading.Options);
    private readonly List<Line> lines = [],
        rings = [];
    private readonly List<Feature> points = [],
        features = [];
    private readonly List<(string Name, int Vertex)> stations = [];
    private int holes,
        empties,
        filtered;
    private int? declaredCode;
    private long firstEmpty;

    public List<double> X { get; } = [];

    public List<double> Y { get; } = [];

    /// <summary>The names of the vertices that have one.</summary>
    public Dictionary<int, string> Names { get; } = [];

    public CoordinateSystem System { get; set; } = CoordinateSystem.Degrees;

    public int Count => X.Count;

    /// <summary>Whether 1.234 in a property has a decimal point unless other numbers say otherwise.</summary>
    public bool PointIsUsual { get; init; } = true;

    // With --stops, the features are legs.
    private bool KeepsFeatures => reading.Purpose == Purpose.Features || reading.Options.StopsPath is not null;

    /// <summary>The properties that can bear on the legs of lines.</summary>
    public Heading[] LegHeader => [.. attributes.Keys.Where(attributes.DescribesLegs).Select(key => new Heading(key))];

    public string Place(long feature) => place(feature);

    /// <summary>Takes the system that a geometry names by its code.</summary>
    public void Declare(int code, Feature feature)
    {
        var system = code == declaredCode ? System : CoordinateSystem.FromCode(code);
        if (Count > 0 && system != System)
            throw Refuse.System(
                $"The SRID at {place(feature.Number):place} differs from that before it. Reproject the geometries to "
                    + $"one system."
            );
        System = system;
        declaredCode = code;
    }

    public void AddVertex(double x, double y)
    {
        if (X.Count == Limits.Vertices)
            throw Limits.TooMany("vertices", Limits.Vertices);
        X.Add(x);
        Y.Add(y);
    }

    /// <summary>The vertices added since <paramref name="start"/>. A ring that the file left open is closed.</summary>
    public Part Since(int start, PartKind kind)
    {
        if (kind is PartKind.Ring or PartKind.Hole && Count - start > 2 && (X[start], Y[start]) != (X[^1], Y[^1]))
            AddVertex(X[start], Y[start]);
        return new(kind, start, Count - start);
    }

    /// <summary>Adds some vertices again, with their names, as a part of their own.</summary>
    public Part Copy(IEnumerable<int> vertices, PartKind kind)
    {
        var start = Count;
        foreach (var vertex in vertices)
        {
            if (Names.TryGetValue(vertex, out var name))
                Names[Count] = name;
            AddVertex(X[vertex], Y[vertex]);
        }

        return Since(start, kind);
    }

    public void Add(Feature feature)
    {
        feature.Parts.RemoveAll(part => part.Count == 0);
        var isPoint = feature.Parts.Count > 0 && feature.Parts.TrueForAll(part => part.Kind == PartKind.Points);
        var passes = attributes.Passes(feature);

        // A filter on a property that only the lines have does not take away their stations.
        if (isPoint && (passes || attributes.Filters.TrueForAll(filter => feature.Value(filter.Column) is null)))
            AddStation(feature);
        if (!passes)
            filtered++;
        else if (KeepsFeatures)
            features.Add(feature);
        else if (isPoint)
            points.Add(feature);
        else if (reading.Purpose == Purpose.Network || feature.Parts.Count == 0)
            AddLines(feature);
    }

    public Catalog Finish(string format)
    {
        reading.Format = format;
        System.ToDegrees(X, Y);
        if (KeepsFeatures)
            return new SideCatalog<FeatureSet>(Gather(), reading);
        var hasLines = lines.Count + rings.Count > 0;
        if (hasLines)
            reading.Accept("a file of lines", [.. LegRows.Flags, Option.Name, Option.AllowGaps, Option.JoinCrossings]);
        else
            reading.Accept("a file of points", StopList.Flags);
        if (filtered + empties + points.Count > 0 || hasLines)
            attributes.CheckOptions();
        if (!hasLines && points.Count == 0)
        {
            var things = reading.Purpose == Purpose.Stops ? "points" : "lines or points";
            throw filtered > 0 && empties == 0
                ? Filter.NothingLeft(attributes.Filters, "features")
                : Refuse.Empty($"The file has no {things} with coordinates. Check the export that made it.");
        }

        var frame = new Frame(System, reading);
        return hasLines ? FinishLines(frame) : FinishPoints(frame);
    }

    private void AddStation(Feature feature)
    {
        if (!KeepsFeatures && feature.Parts is [{ Count: 1 } part] && attributes.StationName(feature) is { } name)
            stations.Add((name, part.Start));
    }

    private void AddLines(Feature feature)
    {
        if (feature.Parts.Count == 0 && empties++ == 0)
            firstEmpty = feature.Number;
        holes += feature.Parts.Count(part => part.Kind == PartKind.Hole);
        var parts = feature.Parts.FindAll(part => part.Kind is not (PartKind.Hole or PartKind.Points));
        var line = new Line(default, feature.Number, attributes.Name(feature, ofStop: false), attributes.Id(feature))
        {
            Cells = attributes.LegCells(feature),
            Siblings = parts.Count > 1 ? parts : null,
        };
        foreach (var part in parts)
            (part.Kind == PartKind.Ring ? rings : lines).Add(line with { Part = part });
    }

    private Catalog FinishPoints(Frame frame)
    {
        if (empties > 0)
            throw Refuse.BadCell(
                $"The stop at {place(firstEmpty):place} has no coordinates. Give it some, or remove it."
            );
        reading.Note("read", "points");
        return PointStops.Read(points, this, attributes, frame, reading);
    }

    private LineCatalog FinishLines(Frame frame)
    {
        if (empties > 0)
            reading.Warn(
                "empty-features",
                $"Left out {Wording.Count(empties, "feature")} without coordinates, first at {place(firstEmpty):place}."
            );
        if (lines.Count > 0 && rings.Count > 0)
            reading.Warn(
                "skipped-polygons",
                $"Left out {Wording.Count(rings.Count, "polygon")}: the lines are the route."
            );
        if (lines.Count == 0)
        {
            var rest =
                (holes > 0 ? " Its holes were left out." : "")
                + (points.Count > 0 ? " The points are not its stops." : "");
            reading.Warn(
                "outline-as-route",
                $"The file has no lines, so a polygon's outline was read as a route that ends where it starts.{rest}"
            );
        }

        if (points.Count > stations.Count)
            reading.Note("left out", "points without a name");
        reading.Note("read", lines.Count > 0 ? "lines" : "outlines of polygons");
        var named = stations.ConvertAll(station => new Station(station.Name, X[station.Vertex], Y[station.Vertex]));
        return new LineCatalog(lines.Count > 0 ? lines : rings, new LineDrafter(this, named, frame, reading), reading);
    }

    private FeatureSet Gather()
    {
        double[] x = [.. X],
            y = [.. Y];
        string PlaceOf(int vertex) =>
            features.Find(feature => feature.Parts.Exists(part => part.Start <= vertex && vertex <= part.Last))
                is { } feature
                ? place(feature.Number)
                : "a feature that the filter leaves out";
        if (System.InDegrees && reading.Options.Metric is null or Metric.Wgs84 or Metric.Sphere)
            new Frame(System, reading).Check(x, y, PlaceOf, reading.Warnings);
        return new FeatureSet(features, x, y, place)
        {
            System = System,
            Warnings = reading.Warnings,
            PointIsUsual = PointIsUsual,
            DecimalMark = reading.Options.DecimalMark,
        };
    }
}
