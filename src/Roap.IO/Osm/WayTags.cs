namespace Roap.IO;

/// <summary>
/// The tags that matter of one OpenStreetMap way after another, and whether they make it a chosen way.
/// </summary>
internal sealed class WayTags
{
    private const string Roads =
        "motorway motorway_link trunk trunk_link primary primary_link secondary secondary_link "
        + "tertiary tertiary_link unclassified residential living_street";

    private const string Traits = "name ref oneway junction tunnel bridge";

    private readonly HashSet<string> roads = [.. Roads.Split(' ')];
    private readonly Dictionary<string, string?> values = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<string> given = [];
    private readonly List<Filter> filters;
    private readonly HashSet<string> anyValue;
    private readonly HashSet<string> kindsMet = [];

    public WayTags(ReadOptions options)
    {
        NameKey = options.NameColumn ?? "name";
        filters = Filter.Of(options);
        anyValue = new(
            options.Where.Where(pair => pair.Value.Trim() == "*").Select(pair => pair.Key),
            StringComparer.OrdinalIgnoreCase
        );
        string[] keys = [.. Kinds, .. Traits.Split(' '), NameKey, .. filters.Select(f => f.Column)];
        foreach (var key in keys)
            values[key] = null;
    }

    /// <summary>The tag that names nodes and ways.</summary>
    public string NameKey { get; }

    /// <summary>The words for the choice, for roap info.</summary>
    public string Choice => filters.Count == 0 ? "roads, from motorways to living streets" : "as --where picks them";

    /// <summary>The way's name, which says so if it is off the ground: "High Street (bridge)".</summary>
    public string? Street => Structure is { } structure ? $"{Name ?? "an unnamed way"} ({structure})" : Name;

    /// <summary>"tunnel", "bridge", or null on the ground.</summary>
    public string? Structure =>
        values["tunnel"] is not (null or "no" or "building_passage") ? "tunnel"
        : values["bridge"] is not (null or "no") ? "bridge"
        : null;

    public bool IsOneWay =>
        values["oneway"] is { } oneWay
            ? oneWay is "yes" or "true" or "1" or "-1"
            : values["junction"] == "roundabout" || values["highway"] == "motorway";

    // The keys that make networks, to offer when no way is chosen.
    private static string[] Kinds { get; } = ["highway", "railway", "waterway", "power", "aerialway", "route"];

    private string? Name => values[NameKey] ?? values["name"] ?? values["ref"];

    public bool Wants(string key) => values.ContainsKey(key);

    /// <summary>Gives the way a tag whose key is wanted.</summary>
    public void Set(string key, string value)
    {
        values[key] = value.Length > 0 ? value : null;
        given.Add(key);
    }

    public void Clear()
    {
        foreach (var key in given)
            values[key] = null;
        given.Clear();
    }

    public bool IsChosen()
    {
        var chosen = filters.Count > 0 || (values["highway"] is { } kind && roads.Contains(kind));
        foreach (var filter in filters)
        {
            var value = values[filter.Column];
            chosen &= anyValue.Contains(filter.Column) ? value is not null : filter.Passes(value);
        }

        return chosen;
    }

    /// <summary>Remembers what the way is, for <see cref="NoneChosen"/>.</summary>
    public void NoteKind()
    {
        foreach (var key in given)
        {
            if (kindsMet.Count < 12 && Kinds.Contains(key) && values[key] is { } value)
                kindsMet.Add($"{key}={value}");
        }
    }

    public InputException NoneChosen(long ways)
    {
        var cause = filters.Count == 0 ? "is a road for cars" : "has the tags that --where asks for";
        var mend =
            kindsMet.Count > 0
                ? $"Pick ways with --where and a tag such as these: {Wording.List(kindsMet)}."
                : "Pick ways with --where KEY=VALUE. If they have no tags, export them with theirs: "
                    + "in Overpass, \"out body\" in place of \"out skel\".";
        return new InputException($"Of the file's {Wording.Count(ways, "way")}, none {cause}. {mend}");
    }
}
