using System.Text;

namespace Roap.IO;

/// <summary>
/// Parses one geometry in well-known text, with any Z and M, and with the SRID of PostGIS. NetTopologySuite's WKTReader
/// takes 6 times as long, does not say at which character a fault lies, and makes two points of a line of one.
/// </summary>
internal ref struct Wkt(ReadOnlySpan<byte> text, Layer layer, Feature feature)
{
    private const string Keywords =
        "point multipoint linestring linearring multilinestring polygon multipolygon "
        + "geometrycollection circularstring compoundcurve curvepolygon multicurve multisurface";

    private readonly ReadOnlySpan<byte> text = text;
    private int at,
        dimensions = -1;
    private bool wasClosed;

    private readonly string Place => layer.Place(feature.Number);

    /// <summary>Whether the text starts as a geometry does.</summary>
    public static bool Starts(ReadOnlySpan<byte> text)
    {
        var wkt = new Wkt(text, null!, null!);
        if (wkt.Take("srid"))
            return wkt.Take('=');
        if (Keyword(wkt.Word()) is null)
            return false;
        wkt.Take("z m zm");
        if (!wkt.Take('('))
            return wkt.Take("empty");
        // "Point (north)" is a name.
        var word = wkt.Word();
        return word is "" or "empty" || Keyword(word) is not null;
    }

    /// <summary>
    /// Adds the geometry to the feature, and returns its length with any blanks, commas and semicolons after it.
    /// </summary>
    public int Read()
    {
        if (Take("srid"))
        {
            if (!Take('='))
                throw Expected("an equals sign");
            layer.Declare((int)Number(), feature);
            if (!Take(';'))
                throw Expected("a semicolon");
        }

        Geometry(1);
        while (Take(';') || Take(',')) { }
        return at;
    }

    private static string? Keyword(string word) =>
        new[] { word, word.TrimEnd('m').TrimEnd('z') }.FirstOrDefault(bare => Headers.Rank(Keywords, bare) >= 0);

    private void Geometry(int depth)
    {
        if (depth > Limits.Nesting)
            throw Limits.TooDeep(Place);
        var start = at;
        var kind = Keyword(Word());
        if (kind is null)
        {
            at = start;
            throw Expected("a geometry such as LINESTRING");
        }

        if (kind.Contains("cu", StringComparison.Ordinal) || kind == "multisurface")
            throw Refuse.WrongFormat(
                $"The {kind.ToUpperInvariant()} at {Place:place} has curves. Convert them to line strings."
            );
        Take("z m zm");
        List(kind, depth);
    }

    /// <summary>Reads one pair of parentheses. Within a polygon, the kinds are "ring" and "hole".</summary>
    private void List(string kind, int depth)
    {
        if (Take("empty"))
            return;
        if (!Take('('))
            throw Expected("an opening parenthesis");
        if (Take(')'))
            return;
        var first = layer.Count;
        for (var index = 0; index == 0 || Take(','); index++)
        {
            if (kind == "geometrycollection")
                Geometry(depth + 1);
            else if (kind is "multilinestring" or "multipolygon")
                List(kind["multi".Length..], depth);
            else if (kind == "polygon")
                List(index == 0 ? "ring" : "hole", depth);
            else if (kind == "multipoint" && Peek() is '(' or 'E' or 'e')
                List("member", depth);
            else
                Position();
        }
        wasClosed = Take(')') ? true : throw Expected("a comma or a closing parenthesis");
        if (kind is "point" or "multipoint")
            feature.Parts.Add(layer.Since(first, PartKind.Points));
        else if (kind is "linestring" or "linearring")
            feature.Parts.Add(layer.Since(first, PartKind.Line));
        else if (kind is "ring" or "hole")
            feature.Parts.Add(layer.Since(first, kind == "ring" ? PartKind.Ring : PartKind.Hole));
    }

    private void Position()
    {
        layer.AddVertex(Number(), Number());
        var extras = 0;
        for (; extras < 2 && Peek() is not (',' or ')' or '\0'); extras++)
        {
            if (!Take("nan null"))
                Number();
        }

        // Without this, a lost comma would turn two points into one with a height and a measure.
        if (dimensions >= 0 && dimensions != extras && !wasClosed)
            throw Expected($"{dimensions + 2} numbers in each point");
        (dimensions, wasClosed) = (extras, false);
    }

    private double Number()
    {
        Peek();
        var length = Numbers.ParseStart(text[at..], (byte)'.', out var value);
        if (length == 0 || (at + length < text.Length && !" \t\r\n,);"u8.Contains(text[at + length])))
            throw Expected("a number");
        at += length;
        return value;
    }

    /// <summary>Passes the next word if it is one of these.</summary>
    private bool Take(string words)
    {
        var start = at;
        var found = Headers.Rank(words, Word()) >= 0;
        at = found ? at : start;
        return found;
    }

    private string Word()
    {
        Peek();
        var start = at;
        while (at < text.Length && at - start < 24 && char.IsAsciiLetter((char)text[at]))
            at++;
        return Encoding.ASCII.GetString(text[start..at]).ToLowerInvariant();
    }

    private bool Take(char symbol)
    {
        var found = Peek() == symbol;
        if (found)
            at++;
        return found;
    }

    private char Peek()
    {
        while (at < text.Length && text[at] is (byte)' ' or (byte)'\t' or (byte)'\r' or (byte)'\n')
            at++;
        return at < text.Length ? (char)text[at] : '\0';
    }

    private readonly InputException Expected(string what) =>
        Refuse.Damaged(
            $"The WKT at {Place:place} needs {what} at character {at + 1}, where it "
                + $"{(at < text.Length ? "has " + Wording.Quote(text[at..Math.Min(text.Length, at + 20)]) : "ends")}. "
                + $"Correct it, or export it again."
        );
}
