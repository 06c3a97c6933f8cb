namespace Roap;

/// <summary>How a <see cref="Space"/> measures a link.</summary>
public enum Metric
{
    /// <summary>The straight line, in any dimension.</summary>
    Euclidean,

    /// <summary>The sum of the differences along each axis.</summary>
    Manhattan,

    /// <summary>The great circle on a sphere of the Earth's mean radius, 6,371,008.8 m.</summary>
    Sphere,

    /// <summary>The geodesic on the WGS84 ellipsoid.</summary>
    Wgs84,

    /// <summary>An entry of a table.</summary>
    Table,

    /// <summary>The caller's own <see cref="IMetric"/>.</summary>
    Custom,

    /// <summary>The stops have no coordinates, and links are not measured.</summary>
    None,
}
