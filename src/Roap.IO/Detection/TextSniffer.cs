namespace Roap.IO;

/// <summary>Tells the text formats apart by their first characters.</summary>
internal static class TextSniffer
{
    /// <summary>"geojson", "xml", "wkt", or null for a table or matrix.</summary>
    public static string? Guess(TextInput input, string name)
    {
        ReadOnlySpan<byte> blanks = " \t\r\n\x1E"u8,
            text = input.Text.TrimStart(blanks);
        RefuseBinary(text);
        if (text.StartsWith("//"u8) || text.StartsWith("/*"u8))
            return "geojson";
        var namedTable = Folder.HasExtension(name, ".csv") || Folder.HasExtension(name, ".tsv");
        var second = text.Length > 1 && text[1..].TrimStart(blanks) is [var next, ..] ? (char)next : ' ';
        switch (text)
        {
            case [(byte)'{', ..] when second is '"' or '}' || !namedTable:
            case [(byte)'[', ..] when second is '{' or '[' or ']':
                return "geojson";
            case [(byte)'<', ..] when second is '?' or '!' || !namedTable:
                return "xml";
        }

        if (
            text.StartsWith("```"u8)
            && text.IndexOfAny("\r\n"u8) is > 0 and var end
            && (text[end..].TrimStart(blanks) is [(byte)'{' or (byte)'<', ..] || Wkt.Starts(text[end..]))
        )
            throw new InputException("Line 1 is a Markdown code fence (```). Remove it, and the one at the end.");
        return Wkt.Starts(text) ? "wkt" : null;
    }

    private static void RefuseBinary(ReadOnlySpan<byte> text)
    {
        text = text[..Math.Min(text.Length, 1024)];
        var controls = 0;
        foreach (var b in text)
            controls += b is (> 0 and < 9) or (> 13 and < 26) ? 1 : 0;
        var kind =
            text.StartsWith("SQLite format"u8) ? "a GeoPackage or SQLite database"
            : text.StartsWith("%PDF"u8) ? "a PDF document"
            : controls > 2 + text.Length / 50 || text.StartsWith("\0\0\0\0"u8) ? "binary data of an unknown kind"
            : null;
        if (kind is not null)
            throw new InputException($"The file is {kind}. Export the route as CSV, GeoJSON, GPX, KML or a Shapefile.");
    }
}
