using System.Text;
using System.Xml;

namespace Roap.IO;

/// <summary>
/// Streams the elements of an XML document. It resolves no entity and reads no DTD. It knows elements by their local
/// names, since real files have every version of a namespace, or forget to declare one.
/// </summary>
internal sealed class XmlInput(XmlReader reader, XmlCharacters characters, int linesBefore)
{
    /// <summary>The current element's name, without its prefix.</summary>
    public string Name => reader.LocalName;

    public long Line => ((IXmlLineInfo)reader).LineNumber + linesBefore;

    /// <summary>Reads GPX or KML, as the root element says.</summary>
    public static Catalog Read(TextInput text, string? format, Reading reading) => Parse(text, xml =>
        {
            var found = xml.Name is "kml" or "Document" or "Folder" or "Placemark" ? "kml" : xml.Name;
            if (found is not ("gpx" or "kml") || (format?.Replace("kmz", "kml") ?? found) != found)
            {
                throw new InputException(
                    $"This XML is not {format ?? "GPX or KML"}: its root element is "
                        + $"{Wording.Quote(xml.Name)}. Export the route as GPX, KML or GeoJSON."
                );
            }

            var layer = new Layer(reading, number => $"{(found == "kml" ? "placemark" : "feature")} {number}");
            if (found == "gpx")
                new Gpx(xml, layer).Read();
            else
                new Kml(xml, layer, reading).Read();

            // A second document after the first would otherwise be lost unseen.
            while (xml.Next()) { }
            return layer.Finish(found);
        });

    /// <summary>Opens a document at its root element, and restates the parser's complaints.</summary>
    public static T Parse<T>(TextInput text, Func<XmlInput, T> read)
    {
        // Nothing may stand before an XML declaration, but blank lines often do.
        var blanks = Math.Max(0, text.Text.IndexOfAnyExcept(" \t\r\n"u8));
        var linesBefore = text.Text[..blanks].Count((byte)'\n');
        text.Advance(blanks);
        try
        {
            using var characters = new XmlCharacters(text);
            var settings = new XmlReaderSettings
            {
                DtdProcessing = DtdProcessing.Ignore,
                XmlResolver = null,
                CheckCharacters = false,
            };
            var context = new XmlParserContext(null, new AnyPrefix(), null, XmlSpace.None);
            using var reader = XmlReader.Create(characters, settings, context);
            reader.MoveToContent();
            return read(new XmlInput(reader, characters, linesBefore));
        }
        catch (XmlException error)
        {
            throw new InputException(
                $"The XML is broken on line {Math.Max(1, error.LineNumber) + linesBefore} "
                    + $"({Failures.Reason(error)}). Correct it, or export the file again.",
                error
            );
        }
    }

    public string? Attribute(string name) => reader.GetAttribute(name);

    /// <summary>
    /// Stops at each child of the current element, and gives its name. What the caller leaves is skipped.
    /// </summary>
    public IEnumerable<string> Children()
    {
        if (reader.IsEmptyElement)
            yield break;
        for (var depth = reader.Depth; Next() && reader.Depth > depth;)
        {
            if (reader.NodeType == XmlNodeType.Element && reader.Depth == depth + 1)
                yield return Name;
        }
    }

    /// <summary>All the text in the current element.</summary>
    public string Text()
    {
        if (reader.IsEmptyElement)
            return "";
        var text = new StringBuilder();
        for (var depth = reader.Depth; Next() && reader.Depth > depth;)
        {
            if (
                reader.NodeType
                is XmlNodeType.Text
                    or XmlNodeType.CDATA
                    or XmlNodeType.Whitespace
                    or XmlNodeType.SignificantWhitespace
            )
                text.Append(reader.Value);
            if (text.Length > Limits.LineBytes)
                throw Limits.LineTooLong();
        }

        return text.ToString().Trim();
    }

    private bool Next()
    {
        characters.StartNode();
        var found = reader.Read();
        return reader.Depth < Limits.Nesting ? found : throw Limits.TooDeep($"line {Line}");
    }

    private sealed class AnyPrefix() : XmlNamespaceManager(new NameTable())
    {
        public override string LookupNamespace(string prefix) => base.LookupNamespace(prefix) ?? prefix;
    }
}
