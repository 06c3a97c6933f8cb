namespace Roap.IO;

/// <summary>The usual spellings of column and property names, best first.</summary>
internal static class Headers
{
    public const string Latitude =
        "lat latitude lattitude latitud latitudine breite breitengrad breddegrad "
        + "breedtegraad enlem широта 纬度 緯度 위도 intptlat centlat blklatdd darplat dbrplat";

    public const string Longitude =
        "lon lng long longitude longtitude longitud longitudine lange laenge "
        + "langengrad laengengrad lengdegrad lengtegraad boylam долгота 经度 経度 경도 "
        + "intptlon intptlong centlon blklondd darplong dbrplong";

    public const string X = "x xcoord coordx easting eastings east rechtswert";
    public const string Y = "y ycoord coordy northing northings north hochwert";
    public const string Z = "z";

    public const string Name =
        "name stopname stationname placename cityname townname sitename routename linename "
        + "nom nombre nome naam namn navn nimi nazwa название 名称 名前 title label station stop city town place "
        + "site waypoint checkpoint location node ort stadt ville nameen";

    public const string Id = "id stopid stationid nodeid routeid fid objectid osmid code";
    public const string Parent = "parent parentid parentname";
    public const string OneWay = "oneway directed";
    public const string Chainage = "chainage";
    public const string Geometry = "wkt geometry geom thegeom wktgeom geometrywkt geomwkt shape";

    // A Shapefile cuts STATION_NAME to STATION_NA.
    private const string NameWords = "name nam na nm",
        StopWords = "station stn sta stop place city town site node";

    private const string Totals =
        "total totals sum grandtotal summe gesamt somme totale totaal summa итого average mean";

    /// <summary>
    /// What may stand beside a coordinate's name without changing its meaning, and under it as its unit.
    /// </summary>
    private const string Fillers =
        "deg degree degrees dec decimal dd dms wgs wgs84 84 coord coords coordinate "
        + "coordinates m km ft mi meter meters metre metres feet n e north east";

    /// <summary>
    /// How well a column's name suits the names of stops: the less the better, up to int.MaxValue for not at all.
    /// </summary>
    public static int NameRank(Heading heading) =>
        heading.Is("routename linename") ? 20_000
        : Rank(Name, heading.Key) is >= 0 and var rank ? rank
        : heading.Words is ["name", { Length: 2 }]
        || (heading.Mentions(NameWords) && heading.Mentions(StopWords))
        || Rank(StopWords, heading.Key is [.. var noun, 'n', 'm'] ? noun : "") >= 0
            ? 10_000
        : int.MaxValue;

    /// <summary>The same for the ids that legs refer to. The row numbers that a GIS adds come last.</summary>
    public static int IdRank(Heading heading) =>
        Rank("nodeid stopid stationid id osmid node vertex code key", heading.Key) is >= 0 and var rank ? rank
        : heading.Is("fid objectid") ? 20_000
        : heading.Mentions("id code no nr number index") && !heading.Mentions("parent zone") ? 10_000
        : int.MaxValue;

    /// <summary>Whether a cell under a header such as "oneway" says that it is so.</summary>
    public static bool SaysYes(string? cell) =>
        cell?.ToLowerInvariant() is "yes" or "true" or "1" or "-1" or "t" or "y";

    public static bool IsTotal(string? name) => name is not null && Rank(Totals, new Heading(name).Key) >= 0;

    /// <summary>Whether a cell could be from a row of units under the header.</summary>
    public static bool IsUnit(string cell) =>
        cell.Contains('°') && !cell.Any(char.IsDigit)
        || (Words(cell) is { Count: > 0 } words && words.TrueForAll(IsFiller));

    /// <summary>The same, where a blank or a dash may stand for no unit.</summary>
    public static bool IsUnitOrDash(string cell) => cell.AsSpan().Trim("-–—[]() ").IsEmpty || IsUnit(cell);

    /// <summary>
    /// The columns with the best of these spellings, in any case and punctuation, and with any unit in brackets. If
    /// there is none and <paramref name="loosely"/> is set, those that have one as a word, such as "stop_lat".
    /// </summary>
    public static List<int> Find(Heading[] header, string spellings, bool loosely = false)
    {
        List<int> found = [];
        var best = int.MaxValue;
        for (var column = 0; column < header.Length; column++)
        {
            // A census adds its year to a header, as in INTPTLAT20.
            var key = header[column].Key;
            var hasYear = loosely && key is { Length: > 8 } and [.., >= 'a', >= '0' and <= '9', >= '0' and <= '9'];
            var rank = Rank(spellings, hasYear ? key[..^2] : key);
            if (
                rank < 0
                && loosely
                && header[column].Words.Count <= 3
                && header[column].Words.Exists(word => !IsFiller(word) && Rank(spellings, word) >= 0)
            )
                rank = header[column].Words.Count(word => !IsFiller(word)) <= 1 ? 10_000 : 20_000;
            if (rank < 0 || rank > best)
                continue;
            if (rank < best)
                found.Clear();
            best = rank;
            found.Add(column);
        }

        return found;
    }

    /// <summary>The column that the user named, by its header or its number; -1 if there is none.</summary>
    public static int Named(Heading[] header, string wanted, int width = 0)
    {
        var index = Array.FindIndex(header, heading => heading.Text == wanted);
        if (index >= 0)
            return index;
        var folded = Spelling.Fold(wanted);
        index = Array.FindIndex(header, heading => Spelling.Fold(heading.Text) == folded);
        return index < 0 && Numbers.Whole(wanted) is { } number && number <= width ? number - 1 : index;
    }

    /// <summary>The same, but a column that is not there is refused.</summary>
    public static int Require(Heading[] header, Setting flag, string wanted, int width = 0) =>
        Named(header, wanted, width) is >= 0 and var column
            ? column
            : throw Missing(flag, wanted, header.Select(heading => heading.Text));

    /// <summary>Refuses a property that is not among some, in any case.</summary>
    public static void Require(IEnumerable<string> known, Setting flag, string wanted)
    {
        if (!known.Any(name => Spelling.Same(name, wanted)))
            throw Missing(flag, wanted, known);
    }

    /// <summary>What messages call a column: by its header, or else by its number.</summary>
    public static string Describe(Heading[] header, int column) =>
        header.ElementAtOrDefault(column)?.Text is { Length: > 0 } text
            ? $"column {Wording.Quote(text)}"
            : $"column {column + 1}";

    /// <summary>Where a key stands among the spellings, or -1. A header such as "%" has an empty key.</summary>
    public static int Rank(string spellings, string key)
    {
        foreach (var range in spellings.AsSpan().Split(' '))
        {
            if (key.Length > 0 && spellings.AsSpan(range).SequenceEqual(key))
                return range.Start.Value;
        }

        return -1;
    }

    /// <summary>The folded words of a text, parted by punctuation or by a capital, as in decimalLatitude.</summary>
    public static List<string> Words(string text)
    {
        List<string> words = [];
        if (text.Length > 100)
            return words;
        for (int start = 0, at = 0; at <= text.Length; at++)
        {
            var inWord =
                at < text.Length && (char.IsLetterOrDigit(text[at]) || text[at] is >= '\u0300' and <= '\u036F');
            if (inWord && !(at > start && char.IsUpper(text[at]) && char.IsLower(text[at - 1])))
                continue;
            if (at > start)
                words.Add(Spelling.Fold(text[start..at]));
            start = inWord ? at : at + 1;
        }

        return words;
    }

    private static InputException Missing(Setting flag, string wanted, IEnumerable<string> known) =>
        Refuse.MissingColumn(
            $"There is no column {Wording.Quote(wanted)} for {flag.Pick("", flag == Option.Where ? [] : known)}. The "
                + $"columns are: {Wording.List(known)}."
        );

    private static bool IsFiller(string word) => Rank(Fillers, word) >= 0;
}
