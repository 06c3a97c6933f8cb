using System.Text;
using System.Xml;

namespace Roap.IO;

/// <summary>
/// Streams the elements of an XML document. It resolves no entity and reads no DTD. It knows elements by their local
/// names, since real files have every version of a namespace, or forget to declare one.
/// </summary>
internal sealed class XmlInput(XmlTextReader reader, int linesBefore)
{
    /// <summary>The current element's name, without its prefix.</summary>
    public string Name => reader.Name[(reader.Name.IndexOf(':') + 1)..];

    public long Line => reader.LineNumber + linesBefore;

    public static Catalog Read(TextInput text, string? format, Reading reading)
    {
        // Nothing may stand before an XML declaration, but blank lines often do.
        var blanks = Math.Max(0, text.Text.IndexOfAnyExcept(" \t\r\n"u8));
        var linesBefore = text.Text[..blanks].Count((byte)'\n');
        text.Advance(blanks);
        try
        {
            using var reader = new XmlTextReader(new Characters(text))
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                EntityHandling = EntityHandling.ExpandEntities,
                Namespaces = false,
            };
            reader.MoveToContent();
            var xml = new XmlInput(reader, linesBefore);
            var found = xml.Name is "kml" or "Document" or "Folder" or "Placemark" ? "kml" : xml.Name;
            if (found is not ("gpx" or "kml") || (format is not null && format != found && (format, found) != ("kmz", "kml")))
            {
                throw new InputException($"This XML is not {format ?? "GPX or KML"}: its root element is " +
                    $"{Wording.Quote(xml.Name)}. Export the route as GPX, KML or GeoJSON.");
            }

            var layer = new Layer(reading, number => $"{(found == "kml" ? "placemark" : "feature")} {number}");
            if (found == "gpx") new Gpx(xml, layer).Read();
            else new Kml(xml, layer, reading).Read();

            // A second document after the first would otherwise be lost unseen.
            while (reader.Read()) { }
            return layer.Finish(found);
        }
        catch (XmlException error)
        {
            throw new InputException($"The XML is broken on line {Math.Max(1, error.LineNumber) + linesBefore} " +
                $"({Failures.Reason(error)}). Correct it, or export the file again.", error);
        }
    }

    public string? Attribute(string name) => reader.GetAttribute(name);

    /// <summary>Stops at each child of the current element, and gives its name. What the caller leaves is skipped.</summary>
    public IEnumerable<string> Children()
    {
        if (reader.IsEmptyElement) yield break;
        for (var depth = reader.Depth; Next() && reader.Depth > depth;)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.Depth == depth + 1) yield return Name;
        }
    }

    /// <summary>All the text in the current element.</summary>
    public string Text()
    {
        if (reader.IsEmptyElement) return "";
        var text = new StringBuilder();
        for (var depth = reader.Depth; Next() && reader.Depth > depth;)
        {
            if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA or XmlNodeType.Whitespace or XmlNodeType.SignificantWhitespace)
                text.Append(reader.Value);
            if (text.Length > Limits.LineBytes) throw Limits.LineTooLong();
        }

        return text.ToString().Trim();
    }

    private bool Next() => reader.Read() && (reader.Depth < Limits.Nesting ? true : throw Limits.TooDeep($"line {Line}"));

    /// <summary>Feeds the XML reader, and keeps it from collecting an endless value.</summary>
    private sealed class Characters(TextInput input) : TextReader
    {
        private readonly char[] decoded = new char[4096];
        private int start, end;
        private long sinceTag;

        public override int Read(char[] buffer, int index, int count)
        {
            if (start == end)
            {
                if (input.Text.IsEmpty) input.Fill(TextInput.Window);
                System.Text.Unicode.Utf8.ToUtf16(input.Text, decoded, out var bytes, out end);
                sinceTag = input.Text[..bytes].Contains((byte)'<') ? 0 : sinceTag + bytes;
                if (sinceTag > Limits.LineBytes) throw Limits.LineTooLong();
                input.Advance(bytes);
                start = 0;
            }

            count = Math.Min(count, end - start);
            Array.Copy(decoded, start, buffer, index, count);
            start += count;
            return count;
        }
    }
}
