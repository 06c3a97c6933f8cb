namespace Roap.IO;

/// <summary>Reads OpenStreetMap's XML, as the API, Overpass, JOSM and osmium write it.</summary>
internal sealed class OsmXml(XmlInput xml, OsmText osm)
{
    public static Catalog Read(XmlInput xml, Reading reading)
    {
        var osm = new OsmText(reading);
        new OsmXml(xml, osm).ReadElements();
        xml.ReadToEnd();
        return osm.Finish();
    }

    private void ReadElements()
    {
        foreach (var element in xml.Children())
        {
            if (element == "remark")
                OsmText.CheckRemark(xml.Text());
            if (element == "action")
                throw OsmRefusals.History();
            if (element is not ("node" or "way" or "relation"))
                continue;
            var id = element == "relation" ? OsmText.Id(xml.Attribute("id")) ?? 0 : Id("id");
            osm.Start(element, id, xml.Attribute("version"));

            // JOSM keeps what its user has deleted until that is uploaded.
            if (xml.Attribute("action") == "delete" || xml.Attribute("visible") == "false")
                continue;
            var position = element == "node" ? Position(id) : default;
            ReadChildren(id);
            osm.End(position);
        }
    }

    private void ReadChildren(long id)
    {
        foreach (var child in xml.Children())
        {
            if (child == "nd")
                ReadWayNode();
            else if (child == "tag" && xml.Attribute("k") is { } key)
                osm.Tags.Add((key, xml.Attribute("v") ?? ""));
            else if (child == "center")
                osm.Center = Position(id);
            else if (child == "member" && xml.Attribute("type") == "way" && OsmText.Id(xml.Attribute("ref")) is { } way)
                osm.AddMember(way, xml.Attribute("role"), [.. xml.Children().Select(_ => Position(way))]);
        }
    }

    private void ReadWayNode()
    {
        if (xml.Attribute("ref") is null && xml.Attribute("lat") is not null)
            throw OsmRefusals.NoNodeIds();
        var id = Id("ref");
        var (x, y) = Position(id);
        osm.WayNodes.Add((id, x, y));
    }

    private long Id(string attribute) =>
        OsmText.Id(xml.Attribute(attribute)) ?? throw OsmText.BadId(xml.Attribute(attribute), $"on line {xml.Line}");

    private (double X, double Y) Position(long node) =>
        OsmText.Position(xml.Attribute("lon"), xml.Attribute("lat"), node);
}
