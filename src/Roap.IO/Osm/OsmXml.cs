namespace Roap.IO;

/// <summary>Reads OpenStreetMap's XML, as the API, Overpass, JOSM and osmium write it.</summary>
internal sealed class OsmXml(XmlInput xml, OsmText osm)
{
    private (string Kind, long Id, string? Version) last = ("", 0, null);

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
                throw OsmExtract.History();
            if (element is not ("node" or "way"))
                continue;
            var id = Id("id");
            var version = xml.Attribute("version");
            if (last.Kind == element && last.Id == id && version is not null && (last.Version ?? version) != version)
                throw OsmExtract.History();
            last = (element, id, version);

            // JOSM keeps what its user has deleted until that is uploaded.
            if (xml.Attribute("action") == "delete" || xml.Attribute("visible") == "false")
                continue;
            if (element == "node")
                ReadNode(id);
            else
                ReadWay();
        }
    }

    private void ReadNode(long id)
    {
        var (x, y) = Position(id);
        string? name = null;
        foreach (var child in xml.Children())
        {
            if (child == "tag" && xml.Attribute("k") == osm.Extract.Tags.NameKey)
                name = xml.Attribute("v");
        }

        osm.AddNode(id, x, y, name);
    }

    private void ReadWay()
    {
        var tags = osm.Extract.Tags;
        foreach (var child in xml.Children())
        {
            if (child == "nd")
            {
                if (xml.Attribute("ref") is null && xml.Attribute("lat") is not null)
                    throw OsmExtract.NoNodeIds();
                var id = Id("ref");
                var (x, y) = Position(id);
                osm.WayNodes.Add((id, x, y));
            }
            else if (child == "tag" && xml.Attribute("k") is { } key && tags.Wants(key))
            {
                tags.Set(key, xml.Attribute("v") ?? "");
            }
        }

        osm.AddWay();
    }

    private long Id(string attribute) =>
        OsmText.Id(xml.Attribute(attribute)) ?? throw OsmText.BadId(xml.Attribute(attribute), $"on line {xml.Line}");

    private (double X, double Y) Position(long node) =>
        (OsmText.Degrees(xml.Attribute("lon"), node), OsmText.Degrees(xml.Attribute("lat"), node));
}
