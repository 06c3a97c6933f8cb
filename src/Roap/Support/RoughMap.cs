namespace Roap;

/// <summary>
/// Rough lengths about one latitude of a round Earth, from steps in degrees. They are for comparing with limits that
/// are rough too, whatever the network's own metric and unit. The other libraries compile this file too.
/// </summary>
internal readonly struct RoughMap(double latitude)
{
    public const double MetersInDegree = 111_195;

    /// <summary>How long a degree of longitude is, in degrees of latitude.</summary>
    public double Aspect { get; } = double.CosPi(latitude / 180);

    public double Meters(double east, double north) => MetersInDegree * double.Hypot(Aspect * east, north);
}
