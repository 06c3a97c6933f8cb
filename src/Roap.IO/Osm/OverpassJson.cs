using System.Text.Json;

namespace Roap.IO;

/// <summary>Reads the JSON of Overpass and of OpenStreetMap's API, with members in any order.</summary>
internal sealed class OverpassJson(OsmText osm)
{
    private readonly List<long> ids = [];
    private readonly List<(double X, double Y)> positions = [];
    private long elements;

    public static Catalog Read(TextInput text, Reading reading)
    {
        var osm = new OsmText(reading);
        JsonTokens.Parse(text, new OverpassJson(osm).ReadAnswer);
        return osm.Finish();
    }

    private void ReadAnswer(ref JsonTokens json)
    {
        Expect(json.Type == JsonTokenType.StartObject);
        while (json.NextMember() is { } key)
        {
            if (key == "remark")
                OsmText.CheckRemark(json.Text());
            else if (key != "elements" || json.Type != JsonTokenType.StartArray)
                json.Skip();
            else
                while (json.NextItem())
                    ReadElement(ref json);
        }
    }

    private void ReadElement(ref JsonTokens json)
    {
        elements++;
        Expect(json.Type == JsonTokenType.StartObject);
        string? type = null,
            id = null,
            longitude = null,
            latitude = null,
            version = null;
        while (json.NextMember() is { } key)
        {
            switch (key, json.Type)
            {
                case ("type", _):
                    type = json.Text()?.Trim().ToLowerInvariant();
                    break;
                case ("id", _):
                    id = json.Text();
                    break;
                case ("lon", _):
                    longitude = json.Text();
                    break;
                case ("lat", _):
                    latitude = json.Text();
                    break;
                case ("tags", JsonTokenType.StartObject):
                    while (json.NextMember() is { } tag)
                        osm.Tags.Add((tag, json.Text() ?? ""));
                    break;
                case ("version", _):
                    version = json.Text();
                    break;
                case ("center", JsonTokenType.StartObject):
                    osm.Center = ReadPosition(ref json);
                    break;
                case ("members", JsonTokenType.StartArray):
                    while (json.NextItem())
                        ReadMember(ref json);
                    break;
                case ("nodes", JsonTokenType.StartArray):
                    while (json.NextItem())
                        ids.Add(Id(json.Text()));
                    break;
                case ("geometry", JsonTokenType.StartArray):
                    while (json.NextItem())
                        positions.Add(ReadPosition(ref json));
                    break;
                default:
                    json.Skip();
                    break;
            }
        }

        Expect(type is not null);
        osm.Start(type!, type == "node" ? Id(id) : OsmText.Id(id) ?? 0, version);
        if (type == "way")
            AddWayNodes();
        osm.End(type == "node" ? OsmText.Position(longitude, latitude, Id(id)) : default);
        ids.Clear();
        positions.Clear();
    }

    private void AddWayNodes()
    {
        if (positions.Count > 0 && positions.Count != ids.Count)
            throw OsmRefusals.NoNodeIds();
        for (var i = 0; i < ids.Count; i++)
        {
            var (x, y) = positions.Count > 0 ? positions[i] : (double.NaN, double.NaN);
            osm.WayNodes.Add((ids[i], x, y));
        }
    }

    private void ReadMember(ref JsonTokens json)
    {
        Expect(json.Type == JsonTokenType.StartObject);
        List<(double X, double Y)> points = [];
        string? type = null,
            id = null,
            role = null;
        while (json.NextMember() is { } key)
        {
            if (key == "geometry" && json.Type == JsonTokenType.StartArray)
                while (json.NextItem())
                    points.Add(ReadPosition(ref json));
            else if (key == "type")
                type = json.Text();
            else if (key == "ref")
                id = json.Text();
            else if (key == "role")
                role = json.Text();
            else
                json.Skip();
        }

        if (type == "way" && OsmText.Id(id) is { } way)
            osm.AddMember(way, role, points);
    }

    // A node outside the query's box is null.
    private (double X, double Y) ReadPosition(ref JsonTokens json)
    {
        var position = (X: double.NaN, Y: double.NaN);
        if (json.Type == JsonTokenType.Null)
            return position;
        Expect(json.Type == JsonTokenType.StartObject);
        while (json.NextMember() is { } key)
        {
            var text = json.Text();
            if (key == "lon")
                Expect(Numbers.TryParse(text, out position.X));
            else if (key == "lat")
                Expect(Numbers.TryParse(text, out position.Y));
        }

        return position;
    }

    private long Id(string? text) => OsmText.Id(text) ?? throw OsmText.BadId(text, $"in element {elements}");

    private void Expect(bool isSound)
    {
        if (!isSound)
            throw Refuse.Damaged(
                $"This is not JSON as Overpass writes it, at element {Math.Max(1, elements)}. Download it again."
            );
    }
}
