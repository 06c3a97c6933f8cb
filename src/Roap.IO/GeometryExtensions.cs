using NetTopologySuite.Geometries;

namespace Roap.IO;

/// <summary>Makes networks of NetTopologySuite's geometries.</summary>
public static class GeometryExtensions
{
    /// <summary>
    /// Reads a geometry by the rules for a file of lines or points: every vertex is a stop, and lines join at the
    /// vertices they share. Its SRID, as an EPSG code, says how to measure; without one it is planar.
    /// </summary>
    /// <example><code>
    /// Geometry streets = new WKTReader().Read("MULTILINESTRING ((0 0, 4 0, 4 3), (4 0, 8 0))");
    /// Solution best = streets.ToDataset().Network.BestLink();
    /// </code></example>
    /// <exception cref="InputException">The geometry is empty, or makes no network.</exception>
    public static Dataset ToDataset(
        this Geometry geometry,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(geometry);
        return RouteFile.Read(reading => Read(geometry, reading), options, cancellationToken);
    }

    private static Catalog Read(Geometry geometry, Reading reading)
    {
        var layer = new Layer(reading, number => $"geometry {number}")
        {
            System = CoordinateSystem.FromCode(geometry.SRID),
        };
        for (var i = 0; i < geometry.NumGeometries; i++)
        {
            reading.Cancellation.ThrowIfCancellationRequested();
            var (member, feature) = (geometry.GetGeometryN(i), new Feature(i + 1));
            if (Array.FindIndex(member.Coordinates, vertex => !vertex.IsValid) is >= 0 and var bad)
                throw Refuse.BadCell($"Vertex {bad + 1} of geometry {feature.Number} is not a number. Correct it.");
            new Wkb(member.AsBinary(), layer, feature).ReadBare();
            layer.Add(feature);
        }
        return layer.Finish("wkt");
    }
}
