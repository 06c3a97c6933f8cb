using System.Text;
using System.Text.Json;

namespace Roap.IO;

/// <summary>
/// Reads GeoJSON (RFC 7946, the older "crs" member, and sequences) as a stream, with members in any order.
/// </summary>
internal sealed class GeoJson(Reading reading, HashSet<string> wellSpelled)
{
    private const string Members = "id properties features geometry geometries coordinates crs";

    private readonly Layer layer = new(reading, number => $"feature {number}");
    private CoordinateSystem? system;
    private long features;

    public static Catalog Read(TextInput text, Reading reading)
    {
        // Names are case-sensitive, so beside "geometry", a "Geometry" is a foreign member. In its place, it is a slip.
        bool IsInView(string member) => text.Text.IndexOf(Encoding.ASCII.GetBytes($"\"{member}\"")) >= 0;
        var parser = new GeoJson(reading, [.. Members.Split(' ').Where(IsInView)]);
        JsonTokens.Parse(text, parser.ReadFeatures);
        parser.layer.System = parser.system ?? CoordinateSystem.Degrees;
        return parser.layer.Finish("geojson");
    }

    // A collection, a feature, a bare geometry, or an array of these.
    private void ReadFeatures(ref JsonTokens json)
    {
        if (json.Type == JsonTokenType.StartArray)
        {
            while (json.NextItem())
                ReadFeatures(ref json);
            return;
        }

        var feature = new Feature(features + 1);
        if (ReadObject(ref json, feature, isTop: true))
            return;
        features++;
        layer.Add(feature);
    }

    // Returns whether the object was a collection of features.
    private bool ReadObject(ref JsonTokens json, Feature feature, bool isTop)
    {
        if (json.Type != JsonTokenType.StartObject)
            throw NotGeoJson(feature, "a value that is no feature or geometry");
        string? type = null;
        GeoJsonCoordinates? coordinates = null;
        bool isCollection = false,
            hasGeometry = false,
            isEsri = false;
        while (json.NextMember() is { } key)
        {
            var lower = key.ToLowerInvariant();
            isEsri |=
                key is "paths" or "rings" or "attributes" or "spatialReference" || (!isTop && key is "x" or "points");
            switch (wellSpelled.Contains(lower) ? key : lower, json.Type)
            {
                case ("type", _) when key == "type" || type is null:
                    type = json.Text();
                    break;
                case ("id", _) when isTop:
                    feature.Id = json.Text();
                    break;
                case ("properties", JsonTokenType.StartObject) when isTop:
                    while (json.NextMember() is { } property)
                        feature.Set(property, json.Text());
                    break;
                case ("features", JsonTokenType.StartArray) when isTop:
                    isCollection = true;
                    ReadFeatures(ref json);
                    break;
                case ("geometry", not JsonTokenType.Null):
                    hasGeometry = true;
                    ReadObject(ref json, feature, isTop: false);
                    break;
                case ("geometries", JsonTokenType.StartArray):
                    while (json.NextItem())
                        ReadObject(ref json, feature, isTop: false);
                    break;
                case ("coordinates", JsonTokenType.StartArray):
                    coordinates = new GeoJsonCoordinates(layer, feature);
                    coordinates.Read(ref json);
                    break;
                case ("crs", _):
                    ReadSystem(ref json);
                    break;
                default:
                    json.Skip();
                    break;
            }
        }

        var kind = type?.Trim().ToLowerInvariant();
        if (isCollection || kind == "featurecollection")
            return true;
        if (kind is "feature" or "geometrycollection" || (kind is null && hasGeometry))
            return false;
        if (kind is null && isEsri)
            throw Refuse.WrongFormat(
                $"This is Esri JSON, as ArcGIS writes it, and not GeoJSON. Ask the service for f=geojson or, if the "
                    + $"file lists its \"fields\", convert it: ogr2ogr NEW.geojson FILE"
            );
        var (depth, parts) = kind switch
        {
            "point" => (0, PartKind.Points),
            "multipoint" => (1, PartKind.Points),
            "linestring" => (1, PartKind.Line),
            "multilinestring" => (2, PartKind.Line),
            "polygon" => (2, PartKind.Ring),
            "multipolygon" => (3, PartKind.Ring),
            "topology" => throw NotGeoJson(feature, "TopoJSON"),
            null => throw NotGeoJson(feature, "an object without a \"type\""),
            _ => throw NotGeoJson(feature, $"the unknown type {Wording.Quote(type!)}"),
        };
        coordinates?.AddAs(type!, depth, parts);
        return false;
    }

    private void ReadSystem(ref JsonTokens json)
    {
        if (SystemName(ref json) is not { Length: > 0 } name)
            return;
        var declared = SystemDeclaration.Read(name);
        if (system is not null && !system.Mixes(declared))
            throw Refuse.System(
                $"The file mixes two coordinate systems, {system.Name} and {declared.Name}. Reproject it to one."
            );
        system = declared;
    }

    // Of PROJJSON's members, the id says more than the name.
    private static string? SystemName(ref JsonTokens json)
    {
        if (json.Type != JsonTokenType.StartObject)
            return json.Text();
        string? name = null,
            code = null;
        while (json.NextMember() is { } key)
        {
            if (key is "properties" or "name" or "href" or "urn" or "wkt")
                name = SystemName(ref json) ?? name;
            else if (key is "id" or "code" or "wkid")
                code = SystemName(ref json) ?? code;
            else
                json.Skip();
        }

        return code ?? name;
    }

    private static InputException NotGeoJson(Feature feature, string found) =>
        Refuse.WrongFormat(
            $"This is not GeoJSON: found {found} at feature {feature.Number}. Correct it, or convert the file to "
                + $"GeoJSON."
        );
}
