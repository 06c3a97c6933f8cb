namespace Roap.IO;

/// <summary>
/// Reads any spelling of a coordinate system: a code, a URN, an address, well-known text, a PROJ string, or ArcInfo's
/// keywords.
/// </summary>
internal static class SystemDeclaration
{
    private const string NamesOfDegrees = "crs84 crs84h crs83 crs27 wgs84 wgs1984 gcswgs1984 84 83 27";

    public static CoordinateSystem Read(string text)
    {
        text = text.Trim();
        if (SystemWkt.Read(text) is { } defined)
            return defined;
        if (text.Contains("proj=", StringComparison.Ordinal))
            return FromProjString(text);
        if (text.StartsWith("projection", StringComparison.OrdinalIgnoreCase))
            return FromKeywords(text);

        // A compound system has a member for the heights too, which is not known here. An epoch may follow an @.
        var members = text.ToLowerInvariant().Split(',', '+', '&', '@').Select(FromName).OfType<CoordinateSystem>();
        return members.OrderBy(member => member.IsUnknown).FirstOrDefault() ?? CoordinateSystem.Unknown(text);
    }

    // The code is the last number after the authority, since a version may stand between them. Only the first
    // member may be a bare number, since any other text may have one after a comma.
    private static CoordinateSystem? FromName(string name, int index)
    {
        var spaced = string.Concat(name.Select(c => char.IsAsciiLetterOrDigit(c) ? c : ' ')).Replace("epsg", "epsg ");
        var words = spaced.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        var authority = Array.FindIndex(words, word => word is "epsg" or "esri");
        var code = words.Skip(authority + 1).Select(word => Numbers.Whole(word)).LastOrDefault(n => n is not null);
        if (code is not null && (authority >= 0 || index == 0 && words is [_] && code is not (27 or 83 or 84)))
            return CoordinateSystem.FromCode(code.Value);
        var last = new Heading(name[(name.AsSpan().LastIndexOfAny(":/#") + 1)..]).Key;
        return Headers.Rank(NamesOfDegrees, last) >= 0 ? CoordinateSystem.Degrees : null;
    }

    // +proj=utm +zone=33 +units=m
    private static CoordinateSystem FromProjString(string text)
    {
        var settings = Settings(text.Split([' ', '\t', '\r', '\n', '+']), ['=']);
        var method = settings.GetValueOrDefault("proj", "");
        var name = Wording.Tame(text);
        if (method is "geocent" or "cart")
            throw CoordinateSystem.Geocentric(name);
        if (method is "longlat" or "latlong" or "lonlat" or "latlon")
            return Meridian(settings.GetValueOrDefault("pm", "0")) is { } meridian
                ? CoordinateSystem.Geographic(name, 1, meridian)
                : CoordinateSystem.Unknown(text);
        var meters = Meters(settings.GetValueOrDefault("to_meter") ?? settings.GetValueOrDefault("units", "m"));
        var isCylindrical = method is "merc" or "webmerc" or "eqc" or "cea" or "mill" or "gall";
        return CoordinateSystem.Projected(name, meters, isCylindrical) with { Definition = text };
    }

    // One setting a line: "Projection GEOGRAPHIC", "Units DD".
    private static CoordinateSystem FromKeywords(string text)
    {
        var settings = Settings(text.Split('\r', '\n'), [' ', '\t']);
        if (!settings.TryGetValue("projection", out var method))
            return CoordinateSystem.Unknown(text);
        var name = Wording.Tame(method.ToUpperInvariant());
        var unit = settings.GetValueOrDefault("units");
        if (method != "geographic")
        {
            // A number says how many of the unit make a meter.
            var meters = Numbers.TryParse(unit, out var perMeter) ? 1 / perMeter : Meters(unit ?? "m");
            return CoordinateSystem.Projected(name, meters, method is "mercator" or "equirectangular" or "miller");
        }

        return unit switch
        {
            null or "dd" => CoordinateSystem.Geographic(name, 1, 0),
            "dm" => CoordinateSystem.Geographic(name, 1.0 / 60, 0),
            "ds" => CoordinateSystem.Geographic(name, 1.0 / 3600, 0),
            "radians" => CoordinateSystem.Geographic(name, double.RadiansToDegrees(1), 0),
            _ => CoordinateSystem.Unknown($"{name} in {unit}"),
        };
    }

    private static Dictionary<string, string> Settings(string[] items, char[] separators)
    {
        Dictionary<string, string> settings = [];
        foreach (var item in items)
        {
            var words = item.ToLowerInvariant().Split(separators, StringSplitOptions.RemoveEmptyEntries);
            if (words is [var key, var value])
                settings.TryAdd(key, value);
        }

        return settings;
    }

    private static double Meters(string unit) =>
        unit switch
        {
            "m" or "meters" or "meter" => 1,
            "km" => 1000,
            "ft" or "us-ft" or "feet" => 0.3048,
            "yd" or "us-yd" => 0.9144,
            "mi" or "us-mi" => 1609.344,
            _ => Numbers.TryParse(unit, out var meters) ? meters : double.NaN,
        };

    private static double? Meridian(string name) =>
        name switch
        {
            "greenwich" => 0,
            "paris" => 2.33722917,
            "ferro" => -17.6666667,
            "rome" => 12.4523333,
            "bern" => 7.43958333,
            "lisbon" => -9.13190611,
            "madrid" => -3.687375,
            "brussels" => 4.367975,
            "stockholm" => 18.0582778,
            "oslo" => 10.7229167,
            "athens" => 23.7163375,
            "bogota" => -74.0809167,
            "jakarta" => 106.807719,
            _ => Numbers.TryParse(name, out var degrees) ? degrees : null,
        };
}
