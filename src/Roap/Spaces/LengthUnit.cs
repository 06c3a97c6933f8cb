namespace Roap;

/// <summary>The unit of every length on the Earth.</summary>
public enum LengthUnit
{
    /// <summary>1,000 meters.</summary>
    Kilometer,

    /// <summary>The meter.</summary>
    Meter,

    /// <summary>The international mile, 1,609.344 meters.</summary>
    Mile,
}
