namespace Roap.IO;

/// <summary>Turns lengths into minutes.</summary>
internal static class Speeds
{
    /// <summary>The km/h of a mode, where nothing else is known.</summary>
    public static double Of(TravelMode mode) =>
        mode switch
        {
            TravelMode.Walk => 5,
            TravelMode.Bike => 15,
            TravelMode.Drive => 30,
        };

    /// <summary>The minutes for one unit of length at some km/h, or null if either is not known.</summary>
    public static double? Pace(double? speed, string? unit) => Units.Meters(unit) * 0.06 / speed;
}
