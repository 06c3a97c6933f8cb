namespace Roap.IO;

/// <summary>
/// Reads the placemarks of KML, in any folders: points, models, lines, polygons, tracks and collections of these.
/// </summary>
internal sealed class Kml(XmlInput xml, Layer layer)
{
    private readonly LostFixes lostFixes = new(layer);
    private long placemarks;
    private (long Line, string Address)? link;

    public static Catalog Read(XmlInput xml, Reading reading)
    {
        var layer = new Layer(reading, number => $"placemark {number}");
        var kml = new Kml(xml, layer);
        if (xml.Name == "Placemark")
            kml.ReadPlacemark(null);
        else
            kml.ReadContainer(null);
        xml.ReadToEnd();
        kml.lostFixes.Warn(reading);
        kml.TellOfLink(reading);
        return layer.Finish("kml");
    }

    private void TellOfLink(Reading reading)
    {
        if (link is not var (line, address))
            return;
        var mend =
            address.Length == 0 || address.Contains("://", StringComparison.Ordinal)
                ? $"Download that file, and give it instead."
                : (Message)$"Give that file instead, or in a KMZ pick it with {Option.Sheet.Quoting(address)}.";
        if (placemarks == 0)
            throw Refuse.WrongFormat($"The KML only links to another file, on line {line}. {mend}");
        reading.Warn("unfollowed-link", $"The link to another file on line {line} was not followed. {mend}");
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
                link = (xml.Line, ReadAddress());
        }
    }

    private string ReadAddress()
    {
        var address = "";
        foreach (var _ in xml.Children().Where(child => child is "Link" or "Url"))
        {
            foreach (var __ in xml.Children().Where(child => child == "href"))
                address = xml.Text();
        }

        return address;
    }

    private void ReadPlacemark(string? folder)
    {
        var feature = new Feature(++placemarks) { Id = xml.Attribute("id") };
        var line = xml.Line;
        ReadContent(feature, isHole: false);
        lostFixes.Remove(feature, line);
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
                case "ExtendedData":
                    ReadData(feature);
                    break;
                case "Point" or "LineString" or "LinearRing" or "Track":
                    feature.Parts.Add(ReadShape(child, isHole));
                    break;
                case "Location":
                    feature.Parts.Add(ReadLocation());
                    break;
                case "MultiGeometry" or "MultiTrack" or "Model" or "Polygon" or "outerBoundaryIs" or "innerBoundaryIs":
                    ReadContent(feature, child == "innerBoundaryIs");
                    break;
            }
        }
    }

    private void ReadData(Feature feature)
    {
        foreach (var child in xml.Children())
        {
            var key = xml.Attribute("name") ?? "";
            if (child == "SchemaData")
                ReadData(feature);
            else if (child == "SimpleData")
                feature.Set(key, xml.Text());
            else if (child == "Data")
                foreach (var _ in xml.Children().Where(inner => inner == "value"))
                    feature.Set(key, xml.Text());
        }
    }

    // Where a model stands.
    private Part ReadLocation()
    {
        var line = xml.Line;
        string longitude = "",
            latitude = "";
        foreach (var child in xml.Children())
        {
            if (child == "longitude")
                longitude = xml.Text();
            else if (child == "latitude")
                latitude = xml.Text();
        }

        AddTuple($"{longitude},{latitude}", ",", line);
        return layer.Since(layer.Count - 1, PartKind.Points);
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
            "LinearRing" => isHole ? PartKind.Hole : PartKind.Ring,
            _ => PartKind.Line,
        };
        return layer.Since(start, kind);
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

        throw Refuse.BadCell(
            $"The coordinates that start on line {line} have {Wording.Quote(text.ToString())}. Each point must be a "
                + $"longitude, a latitude and perhaps a height, with decimal points."
        );
    }
}
