namespace Roap.Reports;

/// <summary>What a link passes over and runs along, in plain words. Each is empty where there is nothing.</summary>
internal sealed class SiteWords(Dataset dataset, PlaceNames places, Link link)
{
    private const int MostNamed = 4;

    private readonly LinkSite site = dataset.Map?.SiteOf(link.From, link.To) ?? new([], null);

    /// <summary>Such as "Wurm (river) and a railway".</summary>
    public string Crosses
    {
        get
        {
            string[] all = [.. site.Crosses.OrderBy(each => each.Kind).Select(Name).Distinct()];
            return English.List(all.Length > MostNamed ? [.. all[..(MostNamed - 1)], "more"] : all);
        }
    }

    /// <summary>The kinds of things that it crosses and that would take a bridge, a tunnel or a demolition.</summary>
    public IEnumerable<MapKind> Obstacles =>
        from each in site.Crosses
        where each.Kind is MapKind.Railway or MapKind.Water or MapKind.Building || IsMainRoad(each)
        select each.Kind;

    public string Follows =>
        site.Follows is { } way ? $"{Name(way)}, which is closed to {Travelers(dataset.Travel)}" : "";

    /// <summary>Both together, such as "crosses a railway".</summary>
    public string Summary =>
        string.Join(
            ", and ",
            new[] { ("crosses", Crosses), ("runs along", Follows) }
                .Where(clause => clause.Item2 != "")
                .Select(clause => $"{clause.Item1} {clause.Item2}")
        );

    public static bool IsMainRoad(MapFeature feature) => feature.Noun is "motorway" or "main road";

    public static string Travelers(TravelMode? mode) =>
        mode switch
        {
            TravelMode.Walk => "walkers",
            TravelMode.Bike => "bikes",
            TravelMode.Drive => "cars",
            null => "traffic",
        };

    private string Name(MapFeature feature) =>
        places.Shown(feature.Name) is not { } name || !name.Any(char.IsLetter)
            ? English.WithArticle(places.Shown(feature.Noun) ?? "feature")
        : name.Contains(feature.Noun, StringComparison.OrdinalIgnoreCase) ? name
        : $"{name} ({places.Shown(feature.Noun)})";
}
