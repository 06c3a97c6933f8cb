using System.Text;
using System.Xml;

namespace Roap.IO;

/// <summary>
/// Streams the elements of an XML document. It resolves no entity and reads no DTD.
/// </summary>
internal sealed class XmlInput(XmlReader reader, XmlCharacters characters, int linesBefore)
{
    private readonly string rootNamespace = reader.NamespaceURI;

    /// <summary>
    /// The current element's name, without its prefix. That of another vocabulary's element starts with a colon.
    /// </summary>
    public string Name => IsOwn(reader.NamespaceURI) ? reader.LocalName : ":" + reader.LocalName;

    public long Line => ((IXmlLineInfo)reader).LineNumber + linesBefore;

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
            throw Refuse.Damaged(
                $"The XML is broken on line {Math.Max(1, error.LineNumber) + linesBefore} ({Failures.Reason(error)}). "
                    + $"Correct it, or export the file again.",
                error
            );
        }
    }

    public string? Attribute(string name) => reader.GetAttribute(name);

    /// <summary>An attribute that has a prefix, whichever that is.</summary>
    public string? PrefixedAttribute(string name)
    {
        string? value = null;
        while (value is null && reader.MoveToNextAttribute())
            value = reader.LocalName == name && reader.Prefix is not ("" or "xmlns") ? reader.Value : null;
        reader.MoveToElement();
        return value;
    }

    /// <summary>Reads on to the end, or a second document after the first would be lost unseen.</summary>
    public void ReadToEnd()
    {
        while (Next()) { }
    }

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
    public string Text() => UntrimmedText().Trim();

    public string UntrimmedText()
    {
        if (reader.IsEmptyElement)
            return "";
        var text = new StringBuilder();
        for (var depth = reader.Depth; Next() && reader.Depth > depth;)
        {
            if (reader.HasValue && reader.NodeType is not (XmlNodeType.Comment or XmlNodeType.ProcessingInstruction))
                text.Append(reader.Value);
            if (text.Length > Limits.LineBytes)
                throw Limits.LineTooLong();
        }

        return text.ToString();
    }

    // Real files mix the versions of their namespace, or forget to declare it, which leaves the prefix in its place.
    private bool IsOwn(string space) =>
        space == rootNamespace
        || space is "" or "kml" or "gx" or "gpx"
        || space.Contains("/kml/", StringComparison.OrdinalIgnoreCase)
        || (space.Contains("/GPX/1/", StringComparison.OrdinalIgnoreCase) && space.Contains("topografix"));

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
