using System.Globalization;

namespace Roap.Reports;

/// <summary>
/// Writes the values of one unit, be they lengths, trips or people. Every format for people gets its figures here.
/// </summary>
/// <param name="unit">A symbol such as "km", a plural such as "buildings", or null if the unit is unknown.</param>
/// <param name="isCount">Whether the values count things, and so need no decimals when they are large.</param>
internal sealed class Quantity(string? unit, bool isCount = false)
{
    private const int MostDecimals = 12;

    /// <summary>The unit that takes over for small values, and how many of it make one.</summary>
    private readonly (double Below, double Factor, string Unit) small = unit switch
    {
        "km" => (1, 1000, "m"),
        "mi" => (0.1, 5280, "ft"),
        "min" => (1, 60, "seconds"),
        _ => default,
    };

    /// <summary>Whether the unit is a symbol, which can stand before a noun, as in "a 63 m link".</summary>
    public bool IsSymbol => unit is not (null or "min") && !isCount;

    /// <summary>A value in a sentence, such as "176.7 km" or "63 m"; in a list, in the unit of the largest.</summary>
    public string Text(double value, double? largest = null)
    {
        var (factor, name) = UnitFor(largest ?? value);
        value *= factor;
        bool isFine = isCount || name is "m" or "ft" or "seconds" or "minutes";
        return Join(Rounded(value, isFine ? Numbers.DecimalsFor(value, 2) : DecimalsFor(value, 3, name)), name);
    }

    /// <summary>A size that only sets the scene, and so needs no decimals once it is large.</summary>
    public string Whole(double value) =>
        unit == "m" && value >= 1e4
            ? new Quantity("km").Whole(value / 1000)
            : Text(value >= 100 ? Math.Round(value) : value);

    /// <summary>A limit, to seven digits. Only one that was turned from another unit has more.</summary>
    public string Given(double value)
    {
        var (factor, name) = UnitFor(value);
        value *= factor;
        value = value > 1 ? Math.Round(value, Math.Max(Numbers.DecimalsFor(value, 7), 0)) : value;
        return Join(Numbers.InFull(value), name);
    }

    /// <summary>Two values, with so many digits of the first, and enough to tell them apart.</summary>
    public (string First, string Second) Pair(double first, double second, int digits = 4)
    {
        var (factor, name) = UnitFor(first);
        (first, second) = (first * factor, second * factor);
        int decimals = Math.Max(0, DecimalsFor(first > 0 ? first : second, digits, name)),
            most = decimals + MostDecimals;

        // No time of travel is known to the second, so it gets its last digit only for a small change.
        if (unit == "min" && decimals > 1 && Numbers.DecimalsFor(Math.Abs(first - second), 2) < decimals)
            decimals--;
        while (decimals < most && first != second && Rounded(first, decimals) == Rounded(second, decimals))
            decimals++;
        string Show(double value) =>
            Join(Rounded(value, Math.Max(decimals, Numbers.DecimalsFor(value, 2)), keepsZeros: true), name);
        return (Show(first), Show(second));
    }

    /// <summary>Such as "from 877.9 km to 516.2 km". A unit that is a word is said once.</summary>
    public string Change(double before, double after)
    {
        var (first, second) = Pair(before, after);
        return $"from {(IsSymbol ? first : first.Split(' ')[0])} to {second}";
    }

    /// <summary>A column that shows four digits of its largest value, and two of a small step between values.</summary>
    public NumberColumn Column(double largest, double step = 0)
    {
        var (factor, name) = unit == "km" ? UnitFor(largest) : (1, unit);
        int decimals = DecimalsFor(largest * factor, name == "m" ? 3 : 4, name);
        decimals = Math.Clamp(Numbers.DecimalsFor(step * factor, 2), decimals, decimals + 3);
        bool isWhole = isCount && double.IsInteger(largest) && double.IsInteger(step);
        return new(name, factor, isWhole ? 0 : Math.Max(decimals, 0));
    }

    /// <summary>Last zeros may be kept where they are digits, so that 15.003 does not pass for a round 15.</summary>
    private static string Rounded(double value, int decimals, bool keepsZeros = false)
    {
        double scaled = value * Math.Pow(10, decimals);
        char digit = keepsZeros && Math.Abs(scaled - Math.Round(scaled)) > 1e-6 ? '0' : '#';
        int afterFirstDigit = Math.Clamp(decimals - Numbers.DecimalsFor(value, 1), 3, 15);
        string pattern =
            value == 0 ? "0"
            : decimals > MostDecimals || value >= 1e15 ? $"0.{new string('#', afterFirstDigit)}e0"
            : $"#,0.{new string(digit, Math.Max(decimals, 0))}";
        return value.ToString(pattern, CultureInfo.InvariantCulture);
    }

    private static string Join(string number, string? name) =>
        name is null ? number
        : number == "1" ? $"1 {English.Singular(name)}"
        : $"{number} {name}";

    /// <summary>A decimal stays up to 10,000, since a tenth of a kilometer can decide between links.</summary>
    private int DecimalsFor(double value, int digits, string? name) =>
        Math.Max(Numbers.DecimalsFor(value, digits), value < 1e4 && !isCount && name != "m" ? 1 : 0);

    private (double Factor, string? Name) UnitFor(double value) =>
        value > 0 && value < small.Below ? (small.Factor, small.Unit) : (1, unit == "min" ? "minutes" : unit);
}

/// <summary>Values with one number of decimals, so that they line up.</summary>
internal sealed record NumberColumn(string? Unit, double Factor, int Decimals)
{
    public string Heading(string title) => Unit is null ? title : $"{title} ({Unit})";

    /// <summary>An infinite value is a trip that cannot be made.</summary>
    public string Cell(double value) =>
        double.IsFinite(value)
            ? (value * Factor).ToString(
                Decimals > 9 || value >= 1e15 ? "0.###e0" : $"F{Decimals}",
                CultureInfo.InvariantCulture
            )
            : "no way";

    /// <summary>A change, with its sign unless it rounds to nothing. A new way has no number.</summary>
    public string Signed(double change) =>
        double.IsInfinity(change) ? (change < 0 ? "joined" : "cut off")
        : Cell(Math.Abs(change)) is var size && !size.AsSpan().ContainsAnyInRange('1', '9') ? size
        : $"{(change < 0 ? '-' : '+')}{size}";
}
