namespace Roap.IO;

/// <summary>The columns that say one thing of both ends of a leg.</summary>
internal readonly record struct EndColumns(int From, int To);

/// <summary>
/// Which columns of a list of legs hold what. A header names an end by a word before or after the thing.
/// </summary>
/// <param name="Ends">The ends' ids, or failing that their names.</param>
/// <param name="Names">The ends' names.</param>
/// <param name="X">The ends' x or longitudes.</param>
/// <param name="Y">The ends' y or latitudes.</param>
/// <param name="InDegrees">Whether those are longitudes and latitudes.</param>
internal sealed record LegColumns(EndColumns? Ends, EndColumns? Names, EndColumns? X, EndColumns? Y, bool InDegrees)
{
    private const string Nouns = "node stop station vertex point city town place zone junction site airport",
        Ids = "id code key no nr number osmid";

    private static readonly string[] Sides =
    [
        "from to",
        "source target",
        "src dst",
        "source destination",
        "origin destination",
        "origin dest",
        "orig dest",
        "start end",
        "begin end",
        "init term",
        "tail head",
        "von nach",
        "u v",
    ];

    // Alone, these are as likely the labels of a matrix.
    private static readonly string[] ShortSides = ["h w", "home work", "1 2", "0 1", "a b", "i j", "f t", "o d"];

    public bool HasCoordinates => X is not null;

    /// <summary>The columns, or null if the header is not that of a list of legs.</summary>
    /// <param name="header">The header.</param>
    /// <param name="loosely">Whether the table is known to list legs, so that any two like names will do.</param>
    public static LegColumns? Find(Heading[] header, bool loosely = false)
    {
        var pairs = Pairs(header);
        EndColumns? Of(Func<string, bool> test) =>
            pairs
                .Where(pair => test(pair.Thing) && (loosely || !pair.IsLabel))
                .Select(pair => (EndColumns?)pair.Columns)
                .FirstOrDefault();
        EndColumns? Called(string spellings) => Of(thing => Headers.Rank(spellings, thing) >= 0);

        var (longitudes, latitudes) = (Called(Headers.Longitude), Called(Headers.Latitude));
        var inDegrees = longitudes is not null && latitudes is not null;
        var (x, y) = inDegrees ? (longitudes, latitudes) : (Called(Headers.X), Called(Headers.Y));
        if (x is null || y is null)
            x = y = null;
        var names = Called("name");
        var ends = Called(Ids) ?? Of(thing => thing == "") ?? names;
        if (ends is null && x is null && loosely)
            ends = Of(_ => true);
        return ends is null && x is null ? null : new(ends, names, x, y, inDegrees);
    }

    private static List<(string Thing, EndColumns Columns, bool IsLabel)> Pairs(Heading[] header)
    {
        List<(string, EndColumns, bool)> pairs = [];
        foreach (var sides in Sides.Concat(ShortSides))
        {
            var words = sides.Split(' ');
            var starts = Things(header, words[0]);
            var ends = Things(header, words[1]);
            foreach (var (thing, from) in starts)
            {
                if ((ends.TryGetValue(thing, out var to) || TryUncut(header[from], thing, ends, out to)) && to != from)
                    pairs.Add((Bare(thing), new(from, to), thing == "" && ShortSides.Contains(sides)));
            }
        }

        return pairs;
    }

    // A Shapefile cuts from_node_id to from_node_, but leaves to_node_id whole.
    private static bool TryUncut(Heading start, string thing, Dictionary<string, int> ends, out int to)
    {
        const int CutLength = 10;
        to = ends.Where(end => end.Key.StartsWith(thing, StringComparison.Ordinal))
            .Select(end => end.Value)
            .FirstOrDefault(-1);
        return start.Text.Length == CutLength && thing != "" && to >= 0;
    }

    // What is left of each heading that starts or ends with the word, and its column.
    private static Dictionary<string, int> Things(Heading[] header, string side)
    {
        bool HasSide(string word) =>
            word == side || (char.IsDigit(side[0]) && word.EndsWith(side, StringComparison.Ordinal));
        Dictionary<string, int> things = [];
        for (var column = 0; column < Math.Min(header.Length, 500); column++)
        {
            var (key, words) = (header[column].Key, header[column].Words);
            if (key.StartsWith(side, StringComparison.Ordinal))
                things.TryAdd(key[side.Length..], column);
            else if (key.EndsWith(side, StringComparison.Ordinal))
                things.TryAdd(key[..^side.Length], column);
            else if (words.FindIndex(HasSide) is >= 0 and var at)
                things.TryAdd(string.Concat(words.Select((word, i) => i == at ? word[..^side.Length] : word)), column);
        }

        return things;
    }

    // "nodeid" is an id, and "stationlat" a latitude.
    private static string Bare(string thing) =>
        Nouns.Split(' ').Aggregate(thing, (rest, noun) => rest.Replace(noun, "", StringComparison.Ordinal));
}
