namespace Roap.IO;

/// <summary>
/// Reads the placemarks of KML, in any folders: points, lines, polygons, tracks and collections of these.
/// </summary>
internal sealed class Kml(XmlInput xml, Layer layer, Reading reading)
{
    private long placemarks,
        links;

    public void Read()
    {
        if (xml.Name == "Placemark")
            ReadPlacemark(null);
        else
            ReadContainer(null);
        if (links > 0 && placemarks == 0)
            throw new InputException(
                $"The KML only links to another file, on line {links}. Download that file, and give it instead."
            );
        if (links > 0)
            reading.Warn($"The link to another file on line {links} was not followed.");
    }

    private void ReadContainer(string? folder)
    {
        foreach (var child in xml.Children())
        {
            if (child == "name")
                folder = xml.Text();
            else if (child == "Placemark")
                ReadPlacemark(folder);
            else if (child is "Folder" or "Document")
                ReadContainer(folder);
            else if (child == "NetworkLink")
                links = xml.Line;
        }
    }

    private void ReadPlacemark(string? folder)
    {
        var feature = new Feature(++placemarks) { Id = xml.Attribute("id") };
        ReadContent(feature, isHole: false);
        feature.Set("folder", folder);
        layer.Add(feature);
    }

    private void ReadContent(Feature feature, bool isHole)
    {
        foreach (var child in xml.Children())
        {
            switch (child)
            {
                case "name" or "description":
                    feature.Set(child, xml.Text());
                    break;
                case "Data" or "SimpleData":
                    ReadData(feature, child);
                    break;
                case "Point" or "LineString" or "LinearRing" or "Track":
                    feature.Parts.Add(ReadShape(child, isHole));
                    break;
                case "MultiGeometry"
                or "MultiTrack"
                or "Polygon"
                or "outerBoundaryIs"
                or "innerBoundaryIs"
                or "ExtendedData"
                or "SchemaData":
                    ReadContent(feature, child == "innerBoundaryIs");
                    break;
            }
        }
    }

    private void ReadData(Feature feature, string element)
    {
        var key = xml.Attribute("name") ?? "";
        if (element == "SimpleData")
            feature.Set(key, xml.Text());
        else
            foreach (var _ in xml.Children().Where(child => child == "value"))
                feature.Set(key, xml.Text());
    }

    private Part ReadShape(string element, bool isHole)
    {
        var start = layer.Count;
        foreach (var child in xml.Children())
        {
            var line = xml.Line;
            if (child == "coordinates")
                ReadTuples(xml.Text(), line);
            // A track marks a moment without a fix by an empty element.
            else if (child == "coord" && xml.Text() is { Length: > 0 } text)
                AddTuple(text, " \t\r\n,", line);
        }

        var kind = element switch
        {
            "Point" => PartKind.Points,
            "Track" => PartKind.Track,
            _ => PartKind.Line,
        };
        return element == "LinearRing" ? layer.RingSince(start, isHole) : layer.Since(start, kind);
    }

    // Spaces part the tuples, except beside a comma, where they are strays.
    private void ReadTuples(ReadOnlySpan<char> text, long line)
    {
        var start = 0;
        for (var at = 1; at <= text.Length; at++)
        {
            if (at < text.Length && (!char.IsWhiteSpace(text[at]) || char.IsWhiteSpace(text[at - 1])))
                continue;
            var tuple = text[start..at].Trim();
            var commas = tuple.Count(',');

            // After a height, or before a whole tuple, a comma is itself the stray: "1,2,0, 3,4,0" and "1,2, 3,4".
            var next = text[at..].TrimStart();
            var word = next.IndexOfAny(" \t\r\n") is >= 0 and var end ? next[..end] : next;
            var whole = commas > 2 || (commas == 2 && word.TrimEnd(',').Contains(','));
            if (at < text.Length && (next[0] == ',' || (tuple[^1] == ',' && !whole)))
                continue;
            AddTuple(tuple, ",", line);
            start = at;
        }
    }

    private void AddTuple(ReadOnlySpan<char> text, string separators, long line)
    {
        Span<Range> fields = stackalloc Range[4];
        var options =
            StringSplitOptions.TrimEntries | (separators.Length > 1 ? StringSplitOptions.RemoveEmptyEntries : 0);
        var count = text.TrimEnd(',').SplitAny(fields, separators, options);
        if (
            count is 2 or 3
            && Numbers.TryParse(text[fields[0]], out var x)
            && Numbers.TryParse(text[fields[1]], out var y)
        )
        {
            layer.AddVertex(x, y);
            return;
        }

        throw new InputException(
            $"The coordinates that start on line {line} have {Wording.Quote(text.ToString())}. "
                + "Each point must be a longitude, a latitude and perhaps a height, with decimal points."
        );
    }
}
