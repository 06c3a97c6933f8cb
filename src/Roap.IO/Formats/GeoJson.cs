using System.Text.Json;

namespace Roap.IO;

/// <summary>
/// Reads GeoJSON (RFC 7946, the older "crs" member, and sequences) as a stream, with members in any order.
/// </summary>
internal sealed class GeoJson(Reading reading)
{
    private readonly Layer layer = new(reading, number => $"feature {number}");
    private CoordinateSystem? system;
    private long features;

    public static Catalog Read(TextInput text, Reading reading)
    {
        var parser = new GeoJson(reading);
        try
        {
            var json = new JsonTokens(text);
            while (json.Next() != JsonTokenType.None)
                parser.ReadFeatures(ref json);
        }
        catch (JsonException error)
        {
            var reason = error.Message.Split(" LineNumber:")[0].TrimEnd('.');
            var mend = text.IsRepaired
                ? "The text is not UTF-8: name its code page with --encoding."
                : "Correct it, or export the file again.";
            throw new InputException(
                $"The JSON is broken on line {error.LineNumber + 1}, at byte "
                    + $"{error.BytePositionInLine + 1} ({Wording.Tame(reason, 200)}). {mend}",
                error
            );
        }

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
            hasGeometry = false;
        while (json.NextMember() is { } key)
        {
            switch (key.ToLowerInvariant(), json.Type)
            {
                case ("type", _):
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
        if (kind == "topology")
            throw NotGeoJson(feature, "TopoJSON");
        if (kind is not ("point" or "multipoint" or "linestring" or "multilinestring" or "polygon" or "multipolygon"))
            throw NotGeoJson(
                feature,
                type is null ? "an object without a \"type\"" : $"the unknown type {Wording.Quote(type)}"
            );
        coordinates?.AddAs(kind, type!);
        return false;
    }

    private void ReadSystem(ref JsonTokens json)
    {
        if (SystemName(ref json) is not { Length: > 0 } name)
            return;
        var declared = CoordinateSystem.FromName(name);
        if (system is not null && !(system.InDegrees && declared.InDegrees) && system != declared)
            throw new InputException(
                $"The file mixes two coordinate systems, {system.Name} and {declared.Name}. Reproject it to one."
            );
        system = declared;
    }

    private static string? SystemName(ref JsonTokens json)
    {
        if (json.Type != JsonTokenType.StartObject)
            return json.Text();
        string? name = null;
        while (json.NextMember() is { } key)
        {
            if (key is "properties" or "name" or "code" or "href")
                name = SystemName(ref json) ?? name;
            else
                json.Skip();
        }

        return name;
    }

    private static InputException NotGeoJson(Feature feature, string found) =>
        new(
            $"This is not GeoJSON: found {found} at feature {feature.Number}. Correct it, "
                + "or convert the file to GeoJSON."
        );
}
