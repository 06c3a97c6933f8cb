using System.Globalization;

namespace Roap.IO;

/// <summary>What a file says of its coordinates. Nothing is ever reprojected.</summary>
internal sealed record CoordinateSystem(
    string Name,
    bool InDegrees = false,
    bool IsProjected = false,
    string? Unit = null,
    bool IsCylindrical = false
)
{
    public static CoordinateSystem Degrees { get; } = new("longitude and latitude", InDegrees: true);

    public static CoordinateSystem Undeclared { get; } = new("planar");

    /// <summary>Whether the file names a system that is not known here. It is taken as planar.</summary>
    public bool IsUnknown { get; private init; }

    /// <summary>A planar system as the file declares it, for other programs to read.</summary>
    public string? Definition { get; private init; }

    /// <summary>From a name such as EPSG:3857 or urn:ogc:def:crs:OGC:1.3:CRS84, or from well-known text.</summary>
    public static CoordinateSystem FromName(string name)
    {
        if (name.Contains('['))
            return FromWkt(name);
        var last = name.AsSpan(name.AsSpan().LastIndexOfAny(":/#") + 1).Trim();
        if (
            int.TryParse(last, NumberStyles.None, CultureInfo.InvariantCulture, out var code)
            && code is not (27 or 83 or 84)
        )
            return FromCode(code);
        const string Geographic = "crs84 crs84h crs83 crs27 wgs84 84 83 27";
        return Headers.Rank(Geographic, new Heading(last.ToString()).Key) >= 0 ? Degrees : Unknown(name);
    }

    public static CoordinateSystem FromCode(int code)
    {
        var name = $"EPSG:{code}";
        return code <= 0 ? Undeclared
            : EpsgCodes.InDegrees(code) ? new($"longitude and latitude ({name})", InDegrees: true)
            : EpsgCodes.Unit(code) is not { } unit ? Unknown(name)
            : new(name, IsProjected: true, Unit: unit, IsCylindrical: EpsgCodes.IsCylindrical(code))
            {
                Definition = $"urn:ogc:def:crs:EPSG::{code switch { 900913 or 102100 or 102113 => 3857, _ => code }}",
            };
    }

    /// <summary>From the text of a .prj file, in WKT 1 or 2.</summary>
    public static CoordinateSystem FromWkt(string text)
    {
        var upper = text.ToUpperInvariant();
        bool Has(string word) => upper.Contains(word, StringComparison.Ordinal);
        var name = text.Split('"') is [_, var quoted, _, ..] ? Wording.Tame(quoted) : "unnamed";

        // The unit of the coordinates is the last before any vertical system.
        var vertical =
            upper.IndexOf("VERT", StringComparison.Ordinal) is > 0 and var at && upper[at - 1] is ',' or ' ' ? at : -1;
        var factor = LastUnit(vertical > 0 ? upper[..vertical] : upper);
        if (Has("PROJCS") || Has("PROJCRS") || Has("LOCAL_CS") || Has("ENGCRS"))
        {
            var unit = factor switch
            {
                1 => "m",
                1000 => "km",
                > 0.3047 and < 0.3049 => "ft",
                > 1609 and < 1610 => "mi",
                _ => null,
            };
            var mercator = Has("\"MERCATOR") || Has("PSEUDO-MERCATOR") || Has("PSEUDO MERCATOR") || Has("WEB_MERCATOR");
            var plateCarree =
                Has("PLATE_CARREE") || Has("PLATE CARREE") || Has("EQUIDISTANT_CYL") || Has("EQUIDISTANT CYL");
            return new(name, IsProjected: true, Unit: unit, IsCylindrical: mercator || plateCarree)
            {
                Definition = text.Trim(),
            };
        }

        if (!Has("GEOGCS") && !Has("GEOGCRS") && !Has("GEODCRS"))
            throw new InputException(
                $"The coordinate system {Wording.Quote(text)} is not understood. Export the layer again."
            );
        return factor is > 0.0157 and < 0.0158
            ? throw new InputException($"The coordinate system {name} is in grads. Reproject the file to WGS 84.")
            : new($"longitude and latitude ({name})", InDegrees: true);
    }

    private static CoordinateSystem Unknown(string name) => new(Wording.Tame(name)) { IsUnknown = true };

    // UNIT["name",factor]
    private static double LastUnit(string text) =>
        text.LastIndexOf("UNIT[", StringComparison.Ordinal) is >= 0 and var start
        && text[start..].Split('"') is [_, _, var rest, ..]
        && rest.Split(',', ']') is [_, var factor, ..]
        && Numbers.TryParse(factor, out var value)
            ? value
            : double.NaN;
}
