using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>One part of a feature: a line, a ring or a segment of a track.</summary>
internal sealed record Line(Part Part, long Feature, string? Name, string? Id)
{
    /// <summary>The feature's properties that can bear on its legs.</summary>
    public required Feature Cells { get; init; }

    /// <summary>All the feature's parts, which share its length; null if this is the only one.</summary>
    public IReadOnlyList<Part>? Siblings { get; init; }
}

/// <summary>Copies some of a layer's lines out as a draft, in which every vertex is a stop.</summary>
internal sealed class LineDrafter(Layer layer, List<Station> stations, Frame frame, Reading reading)
{
    /// <summary>The whole is called after its first few lines, unless they are as many as a town's streets.</summary>
    private const int NamedLines = 4,
        MostNames = 12;

    private readonly Heading[] header = layer.LegHeader;
    private readonly NumberStyle style = new(reading.Options.DecimalMark, pointIsUsual: true);

    private LevelFields Levels => field ??= new(header);

    private Space AllVertices => field ??= frame.Space([.. layer.X], [.. layer.Y]);

    public Dataset Build(Line[] lines)
    {
        // One line that says nothing of its legs is the route through its vertices, as a table of stops is.
        var isRoute = lines is [_] && header.Length == 0 && NetworkBuilder.KeepsAsItStands(reading.Options);
        var draft = isRoute ? Vertices(lines) : Draft(lines);
        if (draft.Lines is [{ Kind: PartKind.Line }] && DetourWarnings.InLine(draft) is { } doubt)
            draft.Warnings.Add(doubt);
        draft = Stations.Name(draft, stations, reading.Cancellation);
        return isRoute ? draft.BuildInOrder(reading) : draft.Build(reading);
    }

    public Draft Draft(Line[] lines) => WithLegs(Vertices(lines), lines);

    private Draft Vertices(Line[] lines)
    {
        var total = lines.Sum(line => line.Part.Count);
        var (x, y) = (new double[total], new double[total]);
        var names = layer.Names.Count == 0 ? null : new string?[total];
        var starts = new int[lines.Length + 1];
        List<Part> parts = [];
        for (var k = 0; k < lines.Length; k++)
        {
            var (part, start) = (lines[k].Part, starts[k]);
            starts[k + 1] = start + part.Count;
            CollectionsMarshal.AsSpan(layer.X).Slice(part.Start, part.Count).CopyTo(x.AsSpan(start));
            CollectionsMarshal.AsSpan(layer.Y).Slice(part.Start, part.Count).CopyTo(y.AsSpan(start));
            for (var i = 0; names is not null && i < part.Count; i++)
                names[start + i] = layer.Names.GetValueOrDefault(part.Start + i);

            // The segments of one track make one part.
            var followsTrack = k > 0 && lines[k - 1].Part.Kind == PartKind.Track;
            if (followsTrack && part.Kind == PartKind.Track && lines[k - 1].Feature == lines[k].Feature)
                parts[^1] = parts[^1] with { Count = parts[^1].Count + part.Count };
            else
                parts.Add(part with { Start = start });
        }

        string Place(int vertex) =>
            layer.Place(lines[Array.BinarySearch(starts, vertex) is var at && at < 0 ? ~at - 1 : at].Feature);

        List<string> titles = [.. lines.Select(line => line.Name).OfType<string>().Distinct()];
        return frame.Draft(x, y, Place) with
        {
            Lines = parts,
            Name = Title(titles),
            StopNames = names is not null && Array.Exists(names, name => name is not null) ? names : null,
            Streets =
                titles.Count < 2
                    ? null
                    : lines.SelectMany(line => Enumerable.Repeat(line.Name, line.Part.Count)).ToArray(),
        };
    }

    private Draft WithLegs(Draft draft, Line[] lines)
    {
        var (parts, options) = (draft.Lines!, reading.Options);
        if (header.Length == 0 && parts.Count == lines.Length && !options.OneWay)
            return draft with { Legs = LegList.Along(parts) };

        var named = options.LengthColumn is { } column ? Headers.Require(header, Option.LengthColumn, column) : -1;
        var fields = new LegFields(header, named, findsLengths: false, options, layer.Place);
        var levels = Levels.Read(lines, draft.Space.Count);
        var (line, end, whole) = (0, lines[0].Part.Count, Whole(lines[0], fields));
        DraftLeg LegFrom(int from)
        {
            while (from >= end)
            {
                end += lines[++line].Part.Count;
                if (lines[line].Siblings is not { } siblings || siblings != lines[line - 1].Siblings)
                    whole = Whole(lines[line], fields);
            }

            // A feature's length is shared among its legs in proportion to their straight lengths.
            var (leg, drawn, count) = whole;
            var share = drawn > 0 ? draft.Space.Distance(from, from + 1) / drawn : 1.0 / Math.Max(1, count);
            return leg.Scaled(share) with
            {
                From = from,
                To = from + 1,
                Source = line,
                IsGap = from + 1 == end,
                IsOffGround = levels is { ByVertex: var level } && (level[from], level[from + 1]) != (0, 0),
            };
        }

        var withLegs = draft with { Legs = LegList.Along(parts, LegFrom), Levels = levels };
        return LengthColumn.Interpret(withLegs, fields, source => layer.Place(lines[source].Feature), reading);
    }

    private static string? Title(List<string> names) =>
        names.Count is 0 or > MostNames
            ? null
            : string.Join(" + ", names.Take(NamedLines))
                + (names.Count > NamedLines ? $" + {names.Count - NamedLines} more" : "");

    // A feature as one leg. If it has a length, this also gives its drawn length and its number of legs.
    private (DraftLeg Leg, double Drawn, int Count) Whole(Line line, LegFields fields)
    {
        string? Text(int column) => line.Cells.Value(header[column].Text);
        double Number(int column) =>
            Text(column) is not { } text ? double.NaN
            : style.Read(text, out var value) is not { } fault ? value
            : throw Refuse.BadCell(
                $"At {layer.Place(line.Feature):place}, {fields.Describe(column)} is {Wording.Quote(text)}, which "
                    + $"{fault}"
            );

        var leg = fields.Read(line.Feature, Text, Number);
        if (double.IsNaN(leg.Length))
            return (leg, 0, 1);
        var vertices = (line.Siblings ?? [line.Part]).SelectMany(part => Enumerable.Range(part.Start, part.Count - 1));
        return (leg, vertices.Sum(vertex => AllVertices.Distance(vertex, vertex + 1)), vertices.Count());
    }
}
