namespace Roap.IO;

/// <summary>
/// The routes that a layer's lines make: those with the same name, or with none, are one. If they do not fit together,
/// they are listed one by one, so that each can still be picked.
/// </summary>
internal sealed class LineCatalog : Catalog
{
    private readonly List<Line> lines;
    private readonly List<int[]> families;
    private readonly Layer layer;
    private readonly Frame frame;
    private readonly Func<long, string> place;

    public LineCatalog(List<Line> lines, Layer layer, Frame frame, Func<long, string> place, Reading reading)
        : base(reading)
    {
        (this.lines, this.layer, this.frame, this.place) = (lines, layer, frame, place);

        // A recorded track and a planned route of the same name are the same way twice, not two halves.
        families =
        [
            .. Enumerable
                .Range(0, lines.Count)
                .GroupBy(i => (lines[i].Name, lines[i].Part.Kind))
                .Select(group => group.ToArray()),
        ];
    }

    protected override IReadOnlyList<Entry> Entries =>
        field ??= [.. families.SelectMany(EntriesOf).OrderBy(entry => entry.Items[0])];

    protected override IEnumerable<Entry> Pieces =>
        families.SelectMany(
            (family, index) => family.GroupBy(i => lines[i].Id).Select(piece => Describe([.. piece], index))
        );

    protected override Dataset Build(IReadOnlyList<Entry> picked) =>
        Build([.. picked.SelectMany(entry => entry.Items).Distinct()], Reading.Options.AllowGaps);

    protected override Dataset BuildOnly()
    {
        if (families.Count > 1)
            return base.BuildOnly();
        try
        {
            return Build(families[0], Reading.Options.AllowGaps);
        }
        catch (InputException error) when (error.Kind == Refusal.LinesDoNotJoin)
        {
            var parts = Split(families[0], 0);
            throw new InputException(
                $"{error.Message} To use only some of the {Wording.Count(parts.Count)} lines, "
                    + $"pick them with --route, by id or number:{RoutePicker.List(parts)}"
            );
        }
    }

    private List<Entry> EntriesOf(int[] family, int index)
    {
        try
        {
            if (family.Length > 1)
                Build(family, allowGaps: false);
        }
        catch (InputException error)
        {
            if (error.Kind == Refusal.LinesDoNotJoin)
                return Split(family, index);
        }

        return [Describe(family, index)];
    }

    private List<Entry> Split(int[] family, int index) =>
        lines[family[0]].Feature == lines[family[^1]].Feature
            ? [.. family.Select(i => Describe([i], index))]
            : [.. family.GroupBy(i => lines[i].Feature).Select(feature => Describe([.. feature], index))];

    private Entry Describe(int[] items, int family)
    {
        var first = lines[items[0]];
        var id = Array.TrueForAll(items, i => lines[i].Id == first.Id) ? first.Id : null;
        return new Entry(first.Name, id, items.Sum(i => lines[i].Part.Count), items, family);
    }

    private Dataset Build(int[] items, bool allowGaps)
    {
        // The chosen vertices are copied out, in parts; the segments of one track make one part.
        var total = items.Sum(i => lines[i].Part.Count);
        var (x, y, source) = (new double[total], new double[total], new int[total]);
        List<Part> parts = [];
        List<int> starts = [],
            seams = [];
        var count = 0;
        for (var k = 0; k < items.Length; k++)
        {
            var (shape, feature) = (lines[items[k]].Part, lines[items[k]].Feature);
            var continues =
                k > 0
                && shape.Kind == PartKind.Track
                && lines[items[k - 1]] is { Part.Kind: PartKind.Track } before
                && before.Feature == feature;
            if (continues)
                seams.Add(count);
            else
                parts.Add(new Part(shape.Kind, count, 0));
            starts.Add(count);
            for (var vertex = shape.Start; vertex <= shape.Last; vertex++, count++)
                (x[count], y[count], source[count]) = (layer.X[vertex], layer.Y[vertex], vertex);
            parts[^1] = parts[^1] with { Count = count - parts[^1].Start };
        }

        string Place(int vertex) =>
            place(lines[items[starts.BinarySearch(vertex) is var at && at < 0 ? ~at - 1 : at]].Feature);

        List<string> warnings = [];
        frame.Check(x, y, Place, warnings);
        var sketch = new Sketch(x, y, frame, Place);
        sketch.WarnOfGaps([.. seams.Select(seam => (seam - 1, seam))], "between the segments of a track", warnings);
        var course = Joiner.Join(sketch, parts, allowGaps, warnings, Reading.Cancellation);
        var names =
            layer.Names.Count == 0
                ? null
                : course.Pick(source).Select(vertex => layer.Names.GetValueOrDefault(vertex)).ToArray();
        var draft = new Draft(frame.Space(course.Pick(x), course.Pick(y)), frame.Unit, warnings)
        {
            Name = items.Select(i => lines[i].Name).OfType<string>().Distinct().ToList() is { Count: > 0 } all
                ? string.Join(" + ", all.Take(4)) + (all.Count > 4 ? $" + {all.Count - 4} more" : "")
                : null,
            CoordinateSystem = frame.Definition,
            Parents = course.Parents,
            StopNames = names is not null && Array.Exists(names, name => name is not null) ? names : null,
            Place = stop => Place(course.Vertex(stop)),
        };
        return draft.Build(Reading);
    }
}
