using System.Text;
using System.Text.Json;

namespace Roap.IO;

/// <summary>Tells the text formats apart by their first characters.</summary>
internal static class TextSniffer
{
    /// <summary>"geojson", "osm" (as JSON), "xml", "wkt", or null for a table or matrix.</summary>
    public static string? Guess(TextInput input, string name)
    {
        ReadOnlySpan<byte> blanks = " \t\r\n\x1E"u8,
            text = input.Text.TrimStart(blanks);
        RefuseForeign(text);
        RefuseBinary(text);
        if (text.StartsWith("//"u8) || text.StartsWith("/*"u8))
            return HasElements(text) ? "osm" : "geojson";
        var namedTable = Folder.HasExtension(name, ".csv .tsv");
        var second = text.Length > 1 && text[1..].TrimStart(blanks) is [var next, ..] ? (char)next : ' ';
        switch (text)
        {
            case [(byte)'{', ..] when second is '"' or '}' || !namedTable:
            case [(byte)'[', ..] when second is '{' or '[' or ']':
                return HasElements(text) ? "osm" : "geojson";
            case [(byte)'<', ..] when second is '?' or '!' || !namedTable:
                return "xml";
        }

        if (
            text.StartsWith("```"u8)
            && text.IndexOfAny("\r\n"u8) is > 0 and var end
            && (text[end..].TrimStart(blanks) is [(byte)'{' or (byte)'<', ..] || Wkt.Starts(text[end..]))
        )
            throw Refuse.WrongFormat($"Line 1 is a Markdown code fence (```). Remove it, and the one at the end.");
        return Wkt.Starts(text) ? "wkt" : null;
    }

    // Overpass lists "elements" where GeoJSON has a "type" and "features".
    private static bool HasElements(ReadOnlySpan<byte> text)
    {
        var options = new JsonReaderOptions { AllowTrailingCommas = true, CommentHandling = JsonCommentHandling.Skip };
        var json = new Utf8JsonReader(text, isFinalBlock: false, new JsonReaderState(options));
        try
        {
            while (json.Read() && json.CurrentDepth < 4)
            {
                if (json is not { CurrentDepth: 1, TokenType: JsonTokenType.PropertyName })
                    continue;
                if (json.ValueSpan.SequenceEqual("type"u8) || json.ValueSpan.SequenceEqual("features"u8))
                    return false;
                if (json.ValueSpan.SequenceEqual("elements"u8))
                    return true;
            }
        }
        catch (JsonException)
        {
            // The reader will say where.
        }

        return false;
    }

    // Formats that are not read, but would otherwise be refused for some lesser fault.
    private static void RefuseForeign(ReadOnlySpan<byte> text)
    {
        const string AsTables = "Save its links and its nodes as two tables of CSV, and give the nodes to";
        if (text is [(byte)'B', (byte)'Z', (byte)'h', _, (byte)'1', (byte)'A', (byte)'Y', ..])
            throw Refuse.WrongFormat($"The file is packed with bzip2. Unpack it first: bunzip2 FILE");
        var opensGraph = text.StartsWith("graph"u8) && text[5..].TrimStart(" \t\r\n"u8).StartsWith("["u8);
        if (opensGraph && text.IndexOf("node"u8) > 0)
            throw Refuse.WrongFormat(
                $"This graph is in GML, not GraphML. Save it as GraphML, as networkx and igraph can."
            );
        var first = Encoding
            .UTF8.GetString(text[..Math.Min(text.Length, 4096)])
            .Split('\n', '\r')
            .Select(line => line.Trim().ToUpperInvariant())
            .FirstOrDefault(line => line is not ([] or [';' or '~', ..]), "");
        bool Starts(string words) => words.Split('|').Any(word => first.StartsWith(word, StringComparison.Ordinal));
        var format =
            Starts("<NUMBER OF |<FIRST THRU NODE>|<TOTAL OD FLOW>") ? "TNTP"
            : first.Split(';')[0].Trim() is "[TITLE]" or "[JUNCTIONS]" or "[OPTIONS]" or "[PIPES]" ? "EPANET or SWMM"
            : Starts("*VERTICES |*NETWORK ") ? "Pajek"
            : null;
        if (format is not null)
            throw Refuse.WrongFormat(
                $"This file is in the format of {format}, which is not read. {AsTables} {Option.Stops}."
            );
    }

    private static void RefuseBinary(ReadOnlySpan<byte> text)
    {
        text = text[..Math.Min(text.Length, 1024)];
        var controls = 0;
        foreach (var b in text)
            controls += b is (> 0 and < 9) or (> 13 and < 26) ? 1 : 0;
        var kind =
            text.StartsWith("%PDF"u8) ? "a PDF document"
            : controls > 2 + text.Length / 50 || text.StartsWith("\0\0\0\0"u8) ? "binary data of an unknown kind"
            : null;
        if (kind is not null)
            throw Refuse.WrongFormat(
                $"The file is {kind}. Export the network as CSV, GeoJSON, a GeoPackage or a Shapefile."
            );
    }
}
