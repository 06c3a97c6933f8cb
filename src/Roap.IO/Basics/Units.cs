namespace Roap.IO;

/// <summary>The units of length that files name.</summary>
internal static class Units
{
    public static string? Symbol(LengthUnit? unit) =>
        unit switch
        {
            LengthUnit.Kilometer => "km",
            LengthUnit.Meter => "m",
            LengthUnit.Mile => "mi",
            _ => null,
        };

    /// <summary>How many meters the unit with this symbol has, or null if it is not known.</summary>
    public static double? Meters(string? symbol) =>
        symbol switch
        {
            "km" => 1000,
            "m" => 1,
            "mi" => 1609.344,
            "ft" => 0.3048,
            _ => null,
        };
}
