using System.Text;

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
    private readonly List<Spot> spots = [];
    private int holes,
        empties,
        filtered;
    private long firstEmpty;

    public List<double> X { get; } = [];

    public List<double> Y { get; } = [];

    /// <summary>The names of the vertices that have one.</summary>
    public Dictionary<int, string> Names { get; } = [];

    public CoordinateSystem System { get; set; } = CoordinateSystem.Degrees;

    public int Count => X.Count;

    public void AddVertex(double x, double y)
    {
        if (X.Count == Limits.Vertices)
            throw Limits.TooMany("vertices", Limits.Vertices);
        X.Add(x);
        Y.Add(y);
    }

    /// <summary>The vertices added since <paramref name="start"/>.</summary>
    public Part Since(int start, PartKind kind) => new(kind, start, Count - start);

    /// <summary>A ring, closed if the file has left it open.</summary>
    public Part RingSince(int start, bool isHole)
    {
        if (Count - start > 2 && (X[start], Y[start]) != (X[^1], Y[^1]))
            AddVertex(X[start], Y[start]);
        return Since(start, isHole ? PartKind.Hole : PartKind.Ring);
    }

    public void Add(Feature feature)
    {
        if (!attributes.Passes(feature))
        {
            filtered++;
            return;
        }

        var shapes = feature.Parts.FindAll(shape => shape.Count > 0);
        if (shapes.Count == 0 && empties++ == 0)
            firstEmpty = feature.Number;
        var id = attributes.Id(feature);
        foreach (var shape in shapes)
        {
            if (shape.Kind == PartKind.Hole)
                holes++;
            else if (shape.Kind != PartKind.Points)
                (shape.Kind == PartKind.Ring ? rings : lines).Add(
                    new(shape, feature.Number, attributes.Name(feature, false), id)
                );
            else if (lines.Count == 0)
                spots.Add(
                    new(
                        shape,
                        feature.Number,
                        attributes.Name(feature, true),
                        id,
                        attributes.Parent(feature),
                        attributes.Chainage(feature)
                    )
                );
        }
    }

    public Catalog Finish(string format)
    {
        reading.Format = format;
        var hasLines = lines.Count + rings.Count > 0;
        if (hasLines)
            reading.Accept("a file of lines", "--metric", "--unit", "--where", "--name", "--allow-gaps");
        else
            reading.Accept("a file of points", "--metric", "--unit", "--where", "--name", "--parent", "--chainage");
        if (filtered + empties + spots.Count > 0 || hasLines)
            attributes.CheckOptions();
        if (!hasLines && spots.Count == 0)
        {
            throw filtered > 0 && empties == 0
                ? Filter.NothingLeft(attributes.Filters, "features")
                : new InputException(
                    "The file has no lines or points with coordinates. Check the export that made it."
                );
        }

        var frame = new Frame(System, reading);
        if (!hasLines)
            return Catalog.Of(BuildFromPoints(frame), reading);
        if (empties > 0)
            reading.Warn(
                $"Left out {Wording.Count(empties, "feature")} without coordinates, first at {place(firstEmpty)}."
            );
        if (lines.Count > 0 && rings.Count > 0)
            reading.Warn($"Left out {Wording.Count(rings.Count, "polygon")}: the lines are the route.");
        if (lines.Count == 0)
        {
            reading.Warn(
                "The file has no lines, so a polygon's outline was read as a route that ends where it starts."
                    + (holes > 0 ? " Its holes were left out." : "")
                    + (spots.Count > 0 ? " The points were left out." : "")
            );
        }

        if (spots.Count > 0)
            reading.Note("left out", "loose points");
        reading.Note("read", lines.Count > 0 ? "lines" : "outlines of polygons");
        return new LineCatalog(lines.Count > 0 ? lines : rings, this, frame, place, reading);
    }

    private Dataset BuildFromPoints(Frame frame)
    {
        if (empties > 0)
            throw new InputException(
                $"The stop at {place(firstEmpty)} has no coordinates. Give it some, or remove it."
            );
        reading.Note("read", "points");
        var isTree = reading.Options.ParentColumn is not null || spots.Exists(spot => spot.Parent is not null);
        using var stops = new StopList(place)
        {
            Names = new(),
            Ids = isTree ? new() : null,
            Parents = isTree ? new() : null,
            Chainage = reading.Options.ChainageColumn is null ? null : new(),
        };
        var style = new NumberStyle(null, pointIsUsual: true);
        foreach (var spot in spots)
        {
            var chainage = 0.0;
            if (
                stops.Chainage is not null
                && style.Read(Encoding.UTF8.GetBytes(spot.Chainage ?? ""), false, out chainage) is not null
            )
                throw new InputException(
                    $"The chainage {Wording.Quote(spot.Chainage ?? "")} "
                        + $"at {place(spot.Feature)} is not a plain number. Correct it."
                );
            for (var vertex = spot.Part.Start; vertex <= spot.Part.Last; vertex++)
            {
                stops.Mark(spot.Feature);
                stops.X.Add(X[vertex]);
                stops.Y.Add(Y[vertex]);
                stops.Names.Add(spot.Part.Count == 1 ? spot.Name : null);
                stops.Ids?.Add(spot.Id);
                stops.Parents?.Add(spot.Parent);
                stops.Chainage?.Add(chainage);
            }
        }

        return stops.Build(frame, reading);
    }

    private sealed record Spot(Part Part, long Feature, string? Name, string? Id, string? Parent, string? Chainage);
}

/// <summary>One part of a feature: a line, a ring or a segment of a track.</summary>
internal sealed record Line(Part Part, long Feature, string? Name, string? Id);
