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
            name = null;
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
                    name = ReadTags(ref json);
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
        if (type == "node")
            osm.AddNode(Id(id), OsmText.Degrees(longitude, Id(id)), OsmText.Degrees(latitude, Id(id)), name);
        else if (type == "way")
            AddWay();
        osm.Extract.Tags.Clear();
        ids.Clear();
        positions.Clear();
    }

    private void AddWay()
    {
        if (positions.Count > 0 && positions.Count != ids.Count)
            throw OsmExtract.NoNodeIds();
        for (var i = 0; i < ids.Count; i++)
        {
            var (x, y) = positions.Count > 0 ? positions[i] : (double.NaN, double.NaN);
            osm.WayNodes.Add((ids[i], x, y));
        }

        osm.AddWay();
    }

    // Returns the name.
    private string? ReadTags(ref JsonTokens json)
    {
        var tags = osm.Extract.Tags;
        string? name = null;
        while (json.NextMember() is { } key)
        {
            var value = json.Text();
            if (tags.Wants(key))
                tags.Set(key, value ?? "");
            if (key == tags.NameKey)
                name = value;
        }

        return name;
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
            throw new InputException(
                $"This is not JSON as Overpass writes it, at element {Math.Max(1, elements)}. Download it again."
            );
    }
}
