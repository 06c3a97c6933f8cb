namespace Roap.IO;

/// <summary>Whether a side file lies on the network's map, judged by what both declare and by where they lie.</summary>
internal sealed class Alignment
{
    private const double NearMeters = 25_000;

    private static readonly Bounds Degrees = new(-540, -90.000001, 540, 90.000001);

    private readonly Space space;
    private readonly CoordinateSystem? declared;
    private readonly FeatureSet set;
    private readonly string path;
    private readonly Bounds box = Bounds.Empty;

    public Alignment(Dataset dataset, FeatureSet set, string path)
    {
        this.set = set;
        this.path = path;
        space = dataset.Network.Space;
        if (space.Dimensions < 2)
            throw Refuse.NoStops($"The network's stops have no coordinates, so nothing on a map can be tied to them.");
        declared = dataset.CoordinateSystem is { } definition ? SystemDeclaration.Read(definition) : null;
        double first = space.Coordinate(0, 0);
        for (int stop = 0; stop < space.Count; stop++)
        {
            double x = space.Coordinate(stop, 0);
            box = box.With(space.IsGeographic ? first + Longitude.Wrap(x - first) : x, space.Coordinate(stop, 1));
        }
    }

    /// <summary>The diagonal of the box around the stops.</summary>
    public double Extent => Measure(box.Width, box.Height);

    private string? Unit => space.IsGeographic ? Units.Symbol(space.Unit) : declared?.Unit;

    /// <summary>How ogr2ogr is to be told the network's system.</summary>
    private string Target =>
        space.IsGeographic ? "EPSG:4326"
        : declared is null ? "EPSG:NETWORK_CODE"
        : declared.Code is { } code ? $"{(code <= short.MaxValue ? "EPSG" : "ESRI")}:{code}"
        : $"'{declared.Definition?.ReplaceLineEndings(" ")}'";

    public string Length(double value) => Wording.Roughly(value, Unit);

    /// <summary>Refuses a file in another system, or far away.</summary>
    /// <param name="mayLieAside">Whether a file beside a small network is harmless, as a lake is.</param>
    public void Check(bool mayLieAside)
    {
        if (set.X.Length == 0)
            throw Refuse.MissingColumn(
                $"It has no coordinates. Give a GIS layer, or columns such as lat and lon, or WKT."
            );
        CoordinateSystem system = set.System;
        if (system.IsProjected && (space.IsGeographic || (declared is not null && Differ(declared, system))))
            throw OtherSystem($"It is in {system.Name}", isDeclared: true);

        Bounds[] parts = [.. set.Features.SelectMany(Boxes)];
        bool fitsDegrees = parts.All(FitsDegrees);
        double gap = parts.Min(Gap),
            near = Units.Meters(Unit) is { } meters ? NearMeters / meters
            : mayLieAside ? 100 * parts.Max(part => double.Hypot(part.Width, part.Height))
            : Extent == 0 ? double.PositiveInfinity
            : 0;
        bool isFar = gap > Math.Max(3 * Extent, near);
        if (space.IsGeographic && (isFar || !fitsDegrees) && parts.Min(part => Gap(Swapped(part))) <= Extent)
        {
            throw Refuse.System(
                $"It lies far from the network, and would not if its longitudes and latitudes were swapped. Correct "
                    + $"the headers, or swap them: {Command("-s_srs EPSG:4326 -ct '+proj=axisswap +order=2,1' ")}"
            );
        }

        if (space.IsGeographic && !fitsDegrees && gap <= Extent)
        {
            Feature stray = set.Features.First(feature => !Boxes(feature).All(FitsDegrees));
            throw Refuse.BadCell(
                $"At {set.Place(stray):place}, a position is not a longitude and a latitude. Correct it."
            );
        }

        if (space.IsGeographic && !fitsDegrees)
            throw OtherSystem("It is in planar coordinates", isDeclared: false);

        // GeoJSON passes for degrees whatever it holds, so only the values tell.
        if (!space.IsGeographic && system.InDegrees && fitsDegrees && (declared is not null || isFar))
            throw OtherSystem("It is in longitudes and latitudes", isDeclared: true);
        if (isFar)
        {
            throw Refuse.System(
                $"It lies far from the network: {Length(gap)} away, where the network is {Length(Extent)} across. "
                    + $"Check that it is the right file. If it is in another coordinate system, reproject it: "
                    + $"{Reproject(isDeclared: false)}"
            );
        }
    }

    private static bool FitsDegrees(Bounds part) => Degrees.Holds(part);

    private static Bounds Swapped(Bounds part) => new(part.Bottom, part.Left, part.Top, part.Right);

    /// <summary>A code and a name may well mean the same system, so then only the units and the places tell.</summary>
    private static bool Differ(CoordinateSystem a, CoordinateSystem b) =>
        a.Code is { } first && b.Code is { } second
            ? first != second
            : (a.Unit is not null && b.Unit is not null && a.Unit != b.Unit)
                || (a.Code is null && b.Code is null && Letters(a.Name) != Letters(b.Name));

    /// <summary>Esri's "WGS_1984_UTM_Zone_33N" is "WGS 84 / UTM zone 33N".</summary>
    private static string Letters(string name) =>
        string.Concat(name.Where(char.IsLetterOrDigit)).ToUpperInvariant().Replace("19", "", StringComparison.Ordinal);

    private InputException OtherSystem(string cause, bool isDeclared)
    {
        string own = space.IsGeographic ? "longitudes and latitudes" : declared?.Name ?? "planar coordinates";
        return Refuse.System(
            $"{cause}, another coordinate system than the network's {own}. Reproject it: {Reproject(isDeclared)}"
        );
    }

    private string Reproject(bool isDeclared) =>
        Command(
            !isDeclared ? "-s_srs EPSG:FILE_CODE "
            : set.System.InDegrees ? "-s_srs EPSG:4326 "
            : ""
        );

    private string Command(string source)
    {
        string table = Path.GetExtension(path).ToUpperInvariant() is ".CSV" or ".TSV"
            ? " -oo 'X_POSSIBLE_NAMES=x,lon*,lng,east*' -oo 'Y_POSSIBLE_NAMES=y,lat*,north*'"
            : "";
        string file = path.All(c => char.IsLetterOrDigit(c) || "._-/".Contains(c))
            ? path
            : $"'{path.Replace("'", @"'\''", StringComparison.Ordinal)}'";
        return $"ogr2ogr {source}-t_srs {Target} reprojected.gpkg {file}{table}";
    }

    private IEnumerable<Bounds> Boxes(Feature feature) =>
        feature.Parts.Where(part => part.Count > 0).Select(part => new Figure(set.X, set.Y, [part]).Bounds);

    private double Gap(Bounds part)
    {
        double east = (part.Left + part.Right - box.Left - box.Right) / 2,
            north = (part.Bottom + part.Top - box.Bottom - box.Top) / 2;
        return Measure(
            Math.Max(0, Math.Abs(space.IsGeographic ? Longitude.Wrap(east) : east) - (part.Width + box.Width) / 2),
            Math.Max(0, Math.Abs(north) - (part.Height + box.Height) / 2)
        );
    }

    /// <summary>Roughly how long a step is, near the network.</summary>
    private double Measure(double east, double north) =>
        space.IsGeographic
            ? new RoughMap((box.Bottom + box.Top) / 2).Meters(east, north) / (Units.Meters(Unit) ?? 1)
            : double.Hypot(east, north);
}
