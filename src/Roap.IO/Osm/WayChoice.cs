namespace Roap.IO;

/// <summary>Which ways of an OpenStreetMap file make the network: those of a mode, of --where, or the roads.</summary>
internal sealed class WayChoice(ReadOptions options)
{
    private const string Unbuilt = "proposed planned construction abandoned razed dismantled";

    // The keys that make networks.
    private static readonly string[] Kinds = ["highway", "railway", "waterway", "power", "aerialway", "route"];

    private readonly List<Filter> filters = Filter.Of(options, areTags: true);
    private readonly HashSet<string> kindsMet = [];
    private readonly SortedSet<string> unbuiltTags = new(StringComparer.Ordinal);
    private int unbuiltWays;

    private List<Filter> KindFilters =>
        field ??= filters.FindAll(each => each.Picks && Kinds.Contains(each.Column, StringComparer.OrdinalIgnoreCase));

    // Filters that only leave ways out do so among the roads.
    private bool TakesRoads => !filters.Exists(filter => filter.Picks);

    /// <summary>The words for the choice, for roap info.</summary>
    public string Words =>
        options.Travel is not null ? $"open for {Activity}" + (filters.Count > 0 ? $", {AsPicked}" : "")
        : filters.Count == 0 ? "roads, from motorways to living streets"
        : AsPicked;

    /// <summary>
    /// Whether some way has every kind that the filters name, such as both a highway and a railway. Only such ways are
    /// then meant. Otherwise each kind adds its own ways, and a route, such as a ferry, always does.
    /// </summary>
    public bool HasWayOfEveryKind { get; private set; }

    private static string AsPicked => $"as {Option.Where} picks them";

    private string Activity =>
        options.Travel switch
        {
            TravelMode.Walk => "walking",
            TravelMode.Bike => "cycling",
            TravelMode.Drive or null => "driving",
        };

    /// <summary>How a way is traveled, or null if it is not chosen.</summary>
    public Passage? Of(OsmTags tags, out bool isOfEveryKind)
    {
        var kinds = 0;
        var passes = options.Travel is not null || !TakesRoads || TravelTable.IsRoad(tags["highway"]);
        foreach (var filter in filters)
        {
            if (!KindFilters.Contains(filter))
                passes &= Passes(filter, tags);
            else if (Passes(filter, tags))
                kinds++;
        }

        isOfEveryKind = kinds == KindFilters.Count;
        Passage? passage =
            !passes || (kinds == 0 && !isOfEveryKind) ? null
            : options.Travel is { } mode ? TravelTable.Of(tags, mode)
            : !TakesRoads && IsUnbuilt(tags) ? null
            : new(double.NaN, TravelTable.Direction(tags));
        HasWayOfEveryKind |= passage is not null && isOfEveryKind && !(kinds > 1 && tags.Has("route"));
        return passage;
    }

    /// <summary>Remembers what a way is, for <see cref="NoneChosen"/>.</summary>
    public void NoteKind(OsmTags tags)
    {
        foreach (var (key, value) in tags.All)
        {
            if (kindsMet.Count < 12 && value.Length > 0 && Kinds.Contains(key))
                kindsMet.Add($"{key}={value}");
        }
    }

    public void WarnOfUnbuilt(Reading reading)
    {
        if (unbuiltWays > 0)
        {
            reading.Warn(
                "unbuilt-ways",
                $"Left out {Wording.Count(unbuiltWays, "way")} that {(unbuiltWays == 1 ? "is" : "are")} not built yet, "
                    + $"or no longer there: {Wording.List(unbuiltTags)}. To count such ways, name their tag too, as in "
                    + $"{Option.Where.Named().To(unbuiltTags.Min!)}."
            );
        }
    }

    public InputException NoneChosen(long ways)
    {
        Message cause =
            options.Travel is not null ? (Message)$"is {Words}"
            : filters.Count == 0 ? (Message)$"is a road for cars"
            : $"has the tags that {Option.Where.Named()} asks for";
        Message first = options.Travel is null ? (Message)$"Pick" : $"Leave out {Option.Travel.LeftOut()}, and pick";
        Message mend =
            kindsMet.Count > 0
                ? (Message)$"{Option.Where.Pick("", kindsMet)} and a tag such as these: {Wording.List(kindsMet)}."
                : $"{Option.Where.Pick("KEY=VALUE")}. If they have no tags, export them with theirs: "
                    + $"in Overpass, \"out body\" in place of \"out skel\".";
        return new("empty", $"Of the file's {Wording.Count(ways, "way")}, none {cause}. {first} ways with {mend}");
    }

    private static bool Passes(Filter filter, OsmTags tags) => filter.Passes(tags.InAnyCase(filter.Column));

    // A cycleway on an abandoned railway is built for highway=*, and not for railway=*.
    private bool IsUnbuilt(OsmTags tags)
    {
        string? unbuilt = null;
        foreach (var (key, value) in tags.All)
        {
            var isAsked = KindFilters.Count == 0 || KindFilters.Exists(filter => Spelling.Same(filter.Column, key));
            if (!isAsked || !Kinds.Contains(key))
                continue;
            bool Names(KeyValuePair<string, string> filter) =>
                !filter.Key.EndsWith('!') && filter.Value.Contains(value, StringComparison.OrdinalIgnoreCase);
            if (Headers.Rank(Unbuilt, value) < 0 || options.Where.Any(Names))
                return false;
            unbuilt = $"{key}={value}";
        }

        if (unbuilt is null)
            return false;
        unbuiltWays++;
        unbuiltTags.Add(unbuilt);
        return true;
    }
}
