using System.Globalization;
using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>A node, a way or a multipolygon that a tag or the street map asks for.</summary>
internal sealed class OsmFeature(string type, long id)
{
    /// <summary>All its tags if one of them was asked for, and else none.</summary>
    public required (string Key, string Value)[] Tags { get; init; }

    /// <summary>What it is on the street map, or null if it is not on it.</summary>
    public LegendEntry? Legend { get; init; }

    /// <summary>The value of the legend's key.</summary>
    public string? Value { get; init; }

    public string? Name { get; init; }

    /// <summary>Whether the street map takes it for a line even if it is closed.</summary>
    public bool IsLine { get; init; }

    public int Level { get; init; }

    public bool IsOneWay { get; init; }

    /// <summary>Whether it is a street that the travelers may not use.</summary>
    public bool IsClosed { get; set; }

    /// <summary>Whether it is a closed way of which the file lacks some nodes.</summary>
    public bool IsCut { get; set; }

    public Range Parts { get; set; }

    /// <summary>It as the reports take it, once they have asked. A map asks for some many times over.</summary>
    public MapFeature? Described { get; set; }

    public bool IsStreet => Legend?.Kind is MapKind.Road or MapKind.Path;

    public bool IsWay => type == "way";

    public long Id => id;

    public OsmFeature For(TravelMode? mode)
    {
        var other = (OsmFeature)MemberwiseClone();
        (other.IsClosed, other.Described) = (mode is { } travel && TravelTable.Of(new(Tags), travel) is null, null);
        return other;
    }

    /// <summary>"way 123".</summary>
    public override string ToString() => $"{type} {id}";
}

/// <summary>What an OpenStreetMap file holds beside its network, as far as it was asked for.</summary>
internal sealed class OsmFeatures
{
    private readonly double[] x,
        y;
    private readonly Part[] parts;
    private readonly OsmTag[] wanted;
    private readonly TagCounts? counts;
    private OsmFeature[] all;

    public OsmFeatures(
        List<(OsmFeature Feature, OsmOutline Outline)> features,
        OsmOutlines outlines,
        OsmTag[] wanted,
        TagCounts? counts
    )
    {
        foreach (ref var each in CollectionsMarshal.AsSpan(features))
        {
            var first = outlines.Parts.Count;
            outlines.Add(each.Outline);
            each.Feature.Parts = first..outlines.Parts.Count;
            each.Feature.IsCut = outlines.WasCut;
        }

        all = [.. features.Select(each => each.Feature)];
        (x, y, parts, this.wanted, this.counts) = (outlines.X, outlines.Y, [.. outlines.Parts], wanted, counts);
    }

    /// <summary>Whether all that has a tag of a kind was kept and counted.</summary>
    public bool HasAllKinds { get; init; }

    /// <summary>The counts of the tags, or none unless <see cref="HasAllKinds"/>.</summary>
    public IReadOnlyList<TagCount> AllTags => field ??= HasAllKinds ? counts!.All : [];

    /// <summary>The features of the street map. An area that the extract has cut is not among them.</summary>
    public IEnumerable<OsmFeature> OnMap => all.Where(each => each.Legend is not null && IsWhole(each, each.IsLine));

    /// <summary>The same features, with the streets closed that another mode may not use. It needs all kinds.</summary>
    public OsmFeatures For(TravelMode? mode)
    {
        var other = (OsmFeatures)MemberwiseClone();
        other.all = Array.ConvertAll(all, each => each.IsStreet ? each.For(mode) : each);
        return other;
    }

    /// <summary>A feature as the street map takes it.</summary>
    public Figure FigureOf(OsmFeature feature) => new(x, y, PartsOf(feature, feature.IsLine));

    public Figure FigureOf(Range someParts) => new(x, y, parts.AsSpan(someParts));

    /// <summary>A feature of the street map as the reports take it.</summary>
    public MapFeature Describe(OsmFeature feature) =>
        feature.Described ??= new(
            feature.Legend!.Kind,
            $"{feature.Legend.Key}={feature.Value}",
            feature.Name,
            FigureOf(feature).ToShape()
        )
        {
            Noun = feature.Legend.Noun,
            Level = feature.Level,
            IsClosed = feature.IsClosed,
        };

    /// <summary>Whether the file was read for a tag.</summary>
    public bool Has(OsmTag tag) =>
        (HasAllKinds && TagCounts.IsKind(tag.Key))
        || wanted.Any(each => (each.Key, each.Value) == (tag.Key, tag.Value));

    /// <summary>What has a tag that the file was read for, with its tags for columns.</summary>
    /// <param name="tag">The tag.</param>
    /// <param name="arePlaces">
    /// Whether the features stand for places. An open way of a kind that is no line is then an area that was cut.
    /// </param>
    /// <param name="offer">Makes a mend of the tags that are nearest to one that matches nothing.</param>
    public FeatureSet With(OsmTag tag, bool arePlaces, Func<List<string>, Setting> offer)
    {
        List<(int Number, bool IsLine)> found = [];
        List<OsmFeature> cut = [];
        foreach (var (number, each) in all.Index())
        {
            if (!tag.IsAmong(new(each.Tags)))
                continue;
            var isLine = each.IsWay && MapLegend.IsLine(new(each.Tags), tag.Key);
            var isOpen = parts.AsSpan(each.Parts) is [{ Kind: PartKind.Line }, ..];
            if (!IsWhole(each, isLine) || (arePlaces && isOpen && !isLine && tag.Value != "platform"))
                cut.Add(each);
            else
                found.Add((number, isLine));
        }

        if (found.Count == 0)
            throw cut.Count > 0 ? AllCut(tag, cut) : NoSuchTag(tag, offer);

        // A town has many buildings, and each is looked at once or twice, so they are not all kept in this form too.
        var features = new ComputedList<Feature>(found.Count, k => ToFeature(found[k].Number, found[k].IsLine));
        return new(features, x, y, number => $"{all[number]}")
        {
            System = CoordinateSystem.Degrees,
            IsOfTag = true,
            Warnings = cut.Count == 0 ? [] : [SomeCut(cut, found.Count)],
        };
    }

    private static Diagnostic SomeCut(List<OsmFeature> cut, int whole) =>
        new(
            "cut-areas",
            $"Left out {Wording.Count(cut.Count)} of {Wording.Count(cut.Count + whole, "feature")}, whose outlines the "
                + $"file does not hold in full, first {cut[0]:place}."
        );

    private static InputException AllCut(OsmTag tag, List<OsmFeature> cut) =>
        new(
            "osm-incomplete",
            $"The file lacks the outline of all that has {Wording.Quote($"{tag}")}, such as {cut[0]:place}. Export a "
                + $"larger area with its nodes: in Overpass, end the query with \"out geom;\"."
        );

    private InputException NoSuchTag(OsmTag tag, Func<List<string>, Setting> offer)
    {
        var near = counts!.Near(tag);
        Message mend =
            near.Count > 0
                ? (Message)$"Give {offer(near)} one of the nearest that it has: {Wording.List(near)}."
                : $"Export the file with its tags.";
        return new("no-such-tag", $"Nothing in the file has the tag {Wording.Quote($"{tag}")}. {mend}");
    }

    private Feature ToFeature(int number, bool isLine)
    {
        var feature = new Feature(number) { Id = all[number].Id.ToString(CultureInfo.InvariantCulture) };
        feature.Parts.AddRange(PartsOf(all[number], isLine));
        feature.Properties.Capacity = all[number].Tags.Length;
        foreach (var (key, value) in all[number].Tags)
            feature.Set(key, value);
        return feature;
    }

    private bool IsWhole(OsmFeature feature, bool isLine) =>
        !parts.AsSpan(feature.Parts).IsEmpty && (isLine || !feature.IsCut);

    private ReadOnlySpan<Part> PartsOf(OsmFeature feature, bool isLine)
    {
        ReadOnlySpan<Part> own = parts.AsSpan(feature.Parts);
        return isLine && own is [{ Kind: PartKind.Ring } ring] ? new[] { ring with { Kind = PartKind.Line } } : own;
    }
}
