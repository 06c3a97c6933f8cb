namespace Roap.Reports;

/// <summary>What a link passes over and runs along, in plain words. Each is empty where there is nothing.</summary>
internal sealed class SiteWords(Dataset dataset, PlaceNames places, Link link)
{
    private const int MostNamed = 4;

    private readonly LinkSite site = dataset.Map?.SiteOf(link.From, link.To) ?? new([], null);

    /// <summary>Such as "Wurm (river) and a railway".</summary>
    public string Crosses =>
        field ??= English.List([.. site.Crosses.OrderBy(each => each.Kind).Select(Name).Distinct()], MostNamed);

    /// <summary>The kinds of things that it crosses and that would take a bridge, a tunnel or a demolition.</summary>
    public IEnumerable<MapKind> Obstacles =>
        from each in site.Crosses
        where each.Kind is MapKind.Railway or MapKind.Water or MapKind.Building || IsMainRoad(each)
        select each.Kind;

    public string Follows =>
        site.Follows is { } way ? $"{Name(way)}, which is closed to {ModeWords.Of(dataset).Travelers}" : "";

    /// <summary>Both together, such as "crosses a railway".</summary>
    public string Summary =>
        Follows == "" ? (Crosses == "" ? "" : $"crosses {Crosses}")
        : Crosses == "" ? $"runs along {Follows}"
        : $"crosses {Crosses}, and runs along {Follows}";

    public static bool IsMainRoad(MapFeature feature) => feature.Noun is "motorway" or "main road";

    private string Name(MapFeature feature) =>
        places.Shown(feature.Name) is not { } name || !name.Any(char.IsLetter)
            ? English.WithArticle(places.Shown(feature.Noun) ?? "feature")
        : name.Contains(feature.Noun, StringComparison.OrdinalIgnoreCase) ? name
        : $"{name} ({places.Shown(feature.Noun)})";
}
