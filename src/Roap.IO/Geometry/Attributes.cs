namespace Roap.IO;

/// <summary>Finds the name, id, parent and chainage among a feature's properties, and applies --where.</summary>
internal sealed class Attributes(ReadOptions options)
{
    private const int MostKeys = 1000,
        Unranked = int.MaxValue;

    // For lines, a town or a station is an attribute of each piece, not the name of the whole.
    private const string LineNames =
        "name routename linename nom nombre nome naam namn navn " + "nimi nazwa название 名称 名前 title label nameen";

    private readonly Dictionary<string, Roles> keys = [];

    public List<Filter> Filters { get; } = Filter.Of(options);

    public bool Passes(Feature feature)
    {
        foreach (var (key, _) in feature.Properties)
            RolesOf(key);
        if (feature.Id is not null)
            RolesOf("id");
        var passes = true;
        foreach (var filter in Filters)
            passes &= filter.Passes(
                Value(feature, filter.Column) ?? (Spelling.Same(filter.Column, "id") ? feature.Id : null)
            );
        return passes;
    }

    public string? Name(Feature feature, bool ofStop) =>
        options.NameColumn is { } column
            ? Value(feature, column) ?? (Spelling.Same(column, "id") ? feature.Id : null)
            : Best(feature, ofStop ? roles => roles.StopName : roles => roles.LineName);

    public string? Id(Feature feature) => feature.Id ?? Best(feature, roles => roles.Id);

    public string? Parent(Feature feature) =>
        options.ParentColumn is { } column ? Value(feature, column) : Best(feature, roles => roles.Parent);

    public string? Chainage(Feature feature) => options.ChainageColumn is { } column ? Value(feature, column) : null;

    /// <summary>Refuses an option that names a property which no feature has.</summary>
    public void CheckOptions()
    {
        (string, string?)[] asked =
        [
            ("--name", options.NameColumn),
            ("--parent", options.ParentColumn),
            ("--chainage", options.ChainageColumn),
            .. Filters.Select(filter => ("--where", (string?)filter.Column)),
        ];
        foreach (var (flag, column) in asked)
        {
            if (column is not null && keys.Count < MostKeys && !keys.Keys.Any(key => Spelling.Same(key, column)))
                throw Headers.Missing(flag, column, keys.Keys);
        }
    }

    private static string? Value(Feature feature, string column)
    {
        string? found = null;
        foreach (var (key, value) in feature.Properties)
        {
            if (key == column)
                return value;
            if (Spelling.Same(key, column))
                found ??= value;
        }

        return found;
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
        var word = new Heading(key).Key;
        int Rank(string spellings) => Headers.Rank(spellings, word) is >= 0 and var rank ? rank : Unranked;
        roles = new Roles(Rank(Headers.Name), Rank(LineNames), Rank(Headers.Id), Rank(Headers.Parent));
        if (keys.Count < MostKeys)
            keys[key] = roles;
        return roles;
    }

    private readonly record struct Roles(int StopName, int LineName, int Id, int Parent);
}
