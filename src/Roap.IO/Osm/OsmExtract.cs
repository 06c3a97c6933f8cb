namespace Roap.IO;

/// <summary>A way of a relation.</summary>
internal readonly record struct OsmMember(long Way, string? Role);

/// <summary>
/// Takes the elements of an OpenStreetMap file from any of its readers, and keeps what is asked for: the ways of the
/// network, the features with some tags, and the street map.
/// </summary>
internal sealed class OsmExtract
{
    private readonly Reading reading;
    private readonly OsmNetwork? network;
    private readonly OsmTag[] wanted;
    private readonly List<OsmTag> unmet;
    private readonly TagCounts? counts;
    private readonly string nameKey;
    private readonly bool readsMap;
    private readonly bool readsAllTags;
    private readonly List<(OsmFeature Feature, OsmOutline Outline)> features = [];
    private readonly List<(long Node, string Name)> names = [];
    private readonly HashSet<long> members = [];
    private readonly HashSet<(string Type, long Id)> known = [];
    private (long Id, long Version) lastWay;
    private OsmNodes? nodes;

    public OsmExtract(Reading reading, string format)
    {
        var options = reading.Options;
        if (reading.Purpose != Purpose.Network && options.Tags.Count == 0)
            throw Refuse.WrongFormat(
                $"An OpenStreetMap file gives places and barriers by their tag, as in FILE#amenity=school. For "
                    + $"anything else, convert it: osmium export FILE -o NEW.geojson"
            );
        if (options.OneWay)
            throw Refuse.IdleOption(
                $"{Option.OneWay.LeftOut()} does not apply to OpenStreetMap data, "
                    + $"whose directions depend on who travels. "
                    + $"Leave it out, and give {Option.AnyTravel}."
            );
        reading.Format = format;
        reading.Accept("OpenStreetMap data", [.. Draft.Flags, Option.Metric, Option.Unit, Option.Where, Option.Name]);
        this.reading = reading;
        nameKey = options.NameColumn ?? "name";
        network = reading.Purpose == Purpose.Network ? new OsmNetwork(reading, Ways, names) : null;
        readsMap = options.ReadsMap || options.Travel is not null;
        wanted = [.. options.Tags.Select(tag => OsmTag.Parse(tag) ?? throw NoTag(tag))];
        unmet = [.. wanted];
        readsAllTags = options.ReadsAllTags;
        if (wanted.Length > 0 || readsAllTags || reading.Tags is not null)
            counts = new([.. wanted.Select(tag => tag.Key).Where(key => !TagCounts.IsKind(key))]);
    }

    public OsmWays Ways { get; } = new();

    /// <summary>Whether a way may come before a relation that needs it, so that every way must be kept.</summary>
    public bool RelationsComeLast { get; init; }

    /// <summary>Whether anything but the network matters: other nodes, other ways, and multipolygons.</summary>
    public bool TakesFeatures => counts is not null || readsMap;

    /// <summary>Whether a relation is an area.</summary>
    public static bool IsArea(OsmTags tags) => tags["type"] is "multipolygon" or "boundary";

    public void AddNode(long id, double x, double y, OsmTags tags)
    {
        if (tags[nameKey] is { } name && network is not null && nodes?.Find(id) is not < 0)
            names.Add((id, name));
        if (TakesFeatures && Describe("node", id, tags) is { } feature && known.Add(("node", id)))
            features.Add((feature, new() { Point = (x, y) }));
    }

    /// <summary>Starts a way if it is to be kept. Its nodes then go to <see cref="Ways"/>.</summary>
    public bool StartWay(long id, long version, OsmTags tags, (double X, double Y)? center = null)
    {
        if (id == lastWay.Id && OsmRefusals.AreTwoVersions(version, lastWay.Version))
            throw OsmRefusals.History();
        lastWay = (id, version);
        var isChosen = network?.Offer(Ways.Count, tags) == true;
        var feature = TakesFeatures ? Describe("way", id, tags) : null;
        var mayBeMember = RelationsComeLast ? wanted.Length > 0 || readsAllTags || readsMap : members.Contains(id);
        if (!isChosen && feature is null && !mayBeMember)
            return false;
        if (Ways.Start(id, version) && feature is not null)
        {
            feature.IsClosed = reading.Options.Travel is not null && !isChosen && feature.IsStreet;
            features.Add((feature, new() { Way = Ways.Count - 1, Point = center }));
        }

        return true;
    }

    public void AddArea(long id, OsmTags tags, List<OsmMember> ways, (double X, double Y)? center = null)
    {
        if (Describe("relation", id, tags) is not { } feature || (id != 0 && !known.Add(("relation", id))))
            return;
        if (ways.Count > Limits.OsmMembers)
            throw Limits.Exceeded($"Relation {id} has too many members", Limits.OsmMembers, $"Leave it out.");
        members.UnionWith(ways.Select(member => member.Way));
        feature.IsClosed = reading.Options.Travel is { } mode && feature.IsStreet && TravelTable.Of(tags, mode) is null;
        features.Add((feature, new() { Members = ways, Point = center }));
    }

    /// <summary>The nodes of the ways that are kept, for the reader to place.</summary>
    public OsmNodes EndWays()
    {
        var others = features.Select(each => each.Outline.Way).Concat(members.Select(Ways.Find));
        return nodes = Ways.Number((network?.EndWays() ?? []).Concat(others.Where(way => way >= 0)));
    }

    public Catalog Finish()
    {
        var found = new OsmFeatures(features, new OsmOutlines(Ways, nodes!), wanted, counts)
        {
            HasAllKinds = readsAllTags,
        };
        if (reading.Tags is not null)
            reading.Tags = counts!.All;
        if (network is null)
            return new SideCatalog<OsmFeatures>(found, reading);
        var canChangeTravel = readsAllTags && readsMap && reading.Options.Where.Count == 0;
        return Build(network.Draft(nodes!, readsMap ? found : null), found, reading, canChangeTravel ? this : null);
    }

    /// <summary>
    /// The network for another mode of travel, with no second reading. Every way that any mode may use has a tag of a
    /// kind, so it was kept with its tags and its nodes.
    /// </summary>
    public Catalog ForTravel(Reading other, OsmFeatures found)
    {
        (other.Path, other.Format) = (reading.Path, reading.Format);
        var chosen = new OsmNetwork(other, Ways, names);
        foreach (var (feature, outline) in features)
        {
            if (outline.Way >= 0)
                chosen.Offer(outline.Way, new(feature.Tags));
        }

        chosen.EndWays();
        found = found.For(other.Options.Travel);
        return Build(chosen.Draft(nodes!, found), found, other, this);
    }

    // It is static, so that the ways and the nodes can be collected while the network is built.
    private static Catalog Build(Draft draft, OsmFeatures found, Reading reading, OsmExtract? kept)
    {
        var dataset = draft.Build(reading);
        OsmOrigin.Record(dataset, new(reading.Path, reading.Options, found, kept));
        return Catalog.Of(dataset, reading);
    }

    private static InputException NoTag(string text) =>
        Refuse.BadOption($"{Wording.Quote(text)} is not a tag. Write it as KEY=VALUE.");

    // Null if nothing asks for the element.
    private OsmFeature? Describe(string type, long id, OsmTags tags)
    {
        // Unless they are asked for, the counts serve only to offer other tags for one that matches nothing.
        var hasKind = (unmet.Count > 0 || readsAllTags || reading.Tags is not null) && counts!.Add(tags);
        var isWanted = readsAllTags && hasKind;
        foreach (var tag in wanted)
        {
            if (!tag.IsAmong(tags))
                continue;
            isWanted = true;
            unmet.Remove(tag);
        }

        var legend = readsMap && (type != "node" || tags.Has("place")) ? MapLegend.Find(tags) : null;
        if (legend is { Entry.Kind: var kind } && (kind == MapKind.Place ? tags.Name(nameKey) is null : type == "node"))
            legend = null;
        if (!isWanted && legend is null)
            return null;
        var isRoad = legend?.Entry.Kind == MapKind.Road;
        return new(type, id)
        {
            Tags = isWanted ? tags.All.ToArray() : [],
            Legend = legend?.Entry,
            Value = legend?.Value,

            // People know a road by its number, but not a railway or a building.
            Name = isRoad ? tags.Name(nameKey) : tags.InAnyCase(nameKey) ?? tags["name"],
            IsOneWay = isRoad && TravelTable.Direction(tags) != 0,
            IsLine = legend is not null && type == "way" && MapLegend.IsLine(tags, legend.Value.Entry.Key),
            Level = tags.Structure switch
            {
                "tunnel" => -1,
                "bridge" => 1,
                _ => 0,
            },
        };
    }
}
