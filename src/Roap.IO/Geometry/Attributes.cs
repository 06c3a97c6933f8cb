namespace Roap.IO;

/// <summary>Finds the name, id and parent among a feature's properties, and applies --where.</summary>
internal sealed class Attributes(ReadOptions options)
{
    private const int MostKeys = 1000,
        MostSharedCells = 8,
        Unranked = int.MaxValue;

    // For lines, a town or a station is an attribute of each piece, not the name of the whole.
    private const string LineNames =
        "name routename linename nom nombre nome naam namn navn " + "nimi nazwa название 名称 名前 title label nameen";

    private readonly Dictionary<string, Roles> keys = [];
    private readonly List<Feature> sharedCells = [];
    private readonly Heading? lengths = options.LengthColumn is { } column ? new(column) : null;

    public List<Filter> Filters { get; } = Filter.Of(options);

    /// <summary>The names of the properties so far.</summary>
    public IEnumerable<string> Keys => keys.Keys;

    public bool Passes(Feature feature)
    {
        foreach (var (key, _) in feature.Properties)
            RolesOf(key);
        if (feature.Id is not null)
            RolesOf("id");
        var passes = true;
        foreach (var filter in Filters)
            passes &= filter.Passes(feature.Value(filter.Column));
        return passes;
    }

    public string? Name(Feature feature, bool ofStop) =>
        options.NameColumn is { } column
            ? feature.Value(column)
            : Best(feature, ofStop ? roles => roles.StopName : roles => roles.LineName);

    /// <summary>The name of a point beside lines, to which alone --name may refer.</summary>
    public string? StationName(Feature feature) =>
        Name(feature, ofStop: true) ?? Best(feature, roles => roles.StopName);

    public string? Id(Feature feature) => feature.Id ?? Best(feature, roles => roles.Id);

    public string? Parent(Feature feature) =>
        options.ParentColumn is { } column ? feature.Value(column) : Best(feature, roles => roles.Parent);

    /// <summary>
    /// Only those properties of a feature that can bear on its legs. Features that agree in these share them, since
    /// they would otherwise take most of a large layer's memory.
    /// </summary>
    public Feature LegCells(Feature feature)
    {
        var own = feature.Properties.FindAll(property => DescribesLegs(property.Key));
        if (sharedCells.Find(cells => cells.Properties.SequenceEqual(own)) is { } known)
            return known;
        var fresh = new Feature(0);
        fresh.Properties.AddRange(own);
        if (sharedCells.Count < MostSharedCells)
            sharedCells.Add(fresh);
        return fresh;
    }

    /// <summary>Whether a property can bear on the length, the direction or the level of a line's legs.</summary>
    public bool DescribesLegs(string key) => RolesOf(key).DescribesLegs;

    /// <summary>Refuses an option that names a property which no feature has.</summary>
    public void CheckOptions()
    {
        (Setting, string?)[] asked =
        [
            (Option.Name, options.NameColumn),
            (Option.Parent, options.ParentColumn),
            (Option.Chainage, options.ChainageColumn),
            (Option.OrderBy, options.OrderByColumn),
            (Option.Weight, options.WeightColumn),
            (Option.LengthColumn, options.LengthColumn),
            .. Filters.Select(filter => (Option.Where, (string?)filter.Column)),
        ];
        foreach (var (flag, column) in asked)
        {
            if (column is not null && keys.Count < MostKeys)
                Headers.Require(Keys, flag, column);
        }
    }

    // The best-named property counts even if it is empty, or some pieces of a line would take another's value.
    private string? Best(Feature feature, Func<Roles, int> rank)
    {
        (int Rank, string? Value) best = (Unranked, null);
        foreach (var (key, value) in feature.Properties)
        {
            var own = rank(RolesOf(key));
            if (own < best.Rank || (own == best.Rank && own != Unranked && best.Value is null))
                best = (own, value);
        }

        return best.Value;
    }

    private Roles RolesOf(string key)
    {
        if (keys.TryGetValue(key, out var roles))
            return roles;
        var heading = new Heading(key);
        int Rank(string spellings) => Headers.Rank(spellings, heading.Key) is >= 0 and var rank ? rank : Unranked;
        roles = new Roles(
            Headers.NameRank(heading),
            Rank(LineNames),
            Rank(Headers.Id),
            Rank(Headers.Parent),
            LegFields.MayMatter(heading, lengths) || LevelFields.MayMatter(heading)
        );
        if (keys.Count < MostKeys)
            keys[key] = roles;
        return roles;
    }

    private readonly record struct Roles(int StopName, int LineName, int Id, int Parent, bool DescribesLegs);
}
