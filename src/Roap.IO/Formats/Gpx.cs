namespace Roap.IO;

/// <summary>Reads the tracks, routes and waypoints of GPX 1.0 and 1.1.</summary>
internal sealed class Gpx(XmlInput xml, Layer layer)
{
    private long features;

    public void Read()
    {
        foreach (var element in xml.Children())
        {
            if (element is not ("wpt" or "rte" or "trk"))
                continue;
            var feature = new Feature(++features);
            var start = layer.Count;
            if (element == "wpt")
                AddVertex();
            foreach (var child in xml.Children())
            {
                if (child == "rtept" && element == "rte" || child == "trkpt" && element == "trk")
                    ReadPoint();
                else if (child == "trkseg" && element == "trk")
                    start = ReadSegment(feature, start);
                else if (child is "name" or "cmt" or "desc" or "src" or "type" or "sym" or "number")
                    feature.Set(child, xml.Text());
            }

            var kind = element switch
            {
                "wpt" => PartKind.Points,
                "rte" => PartKind.Line,
                _ => PartKind.Track,
            };
            feature.Parts.Add(layer.Since(start, kind));

            // Devices write empty tracks and routes, in which no stop is lost.
            if (feature.Parts.Exists(shape => shape.Count > 0))
                layer.Add(feature);
        }
    }

    private int ReadSegment(Feature feature, int start)
    {
        foreach (var child in xml.Children())
        {
            if (child == "trkpt")
                ReadPoint();
        }

        feature.Parts.Add(layer.Since(start, PartKind.Track));
        return layer.Count;
    }

    private void ReadPoint()
    {
        AddVertex();
        foreach (var child in xml.Children())
        {
            if (child == "name" && xml.Text() is { Length: > 0 } name)
                layer.Names[layer.Count - 1] = name;
        }
    }

    private void AddVertex() => layer.AddVertex(Coordinate("lon"), Coordinate("lat"));

    // Some programs write the decimal comma of their locale, which can mean nothing else here.
    private double Coordinate(string attribute) =>
        xml.Attribute(attribute) is var text && Numbers.TryParse(text?.Replace(',', '.'), out var value)
            ? value
            : throw new InputException(
                $"The point on line {xml.Line} has {(text is null ? "nothing" : Wording.Quote(text))} "
                    + $"for its {attribute}. Give it a number, or remove the point."
            );
}
