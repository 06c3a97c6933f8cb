using System.Globalization;
using static System.FormattableString;

namespace Roap.Reports;

/// <summary>Numbers that have no unit, the same in every culture.</summary>
internal static class Numbers
{
    /// <summary>Whether a value is below another by more than the rounding of the sums that gave them.</summary>
    public static bool IsBelow(double value, double other) => value < other * (1 - 1e-10);

    /// <summary>A cost or a number of people, such as "1,250" or "3.25".</summary>
    public static string Amount(double value) =>
        value.ToString(
            value is >= 1e15 or (> 0 and < 0.01) ? "0.###e0"
                : value >= 1000 ? "#,0"
                : "0.###",
            CultureInfo.InvariantCulture
        );

    /// <summary>A number that is round already, such as a limit or the mark of a scale.</summary>
    public static string InFull(double value) =>
        value.ToString(
            value is 0 or (>= 1e-4 and < 1e15) ? "#,0.#########" : "0.######e0",
            CultureInfo.InvariantCulture
        );

    public static string Count(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>A share as a percentage. Only nothing is 0%, and only the whole is 100%.</summary>
    public static string Percent(double share) =>
        share switch
        {
            > 0 and < 0.0001 => "under 0.01%",
            < 0.001 => Invariant($"{100 * share:0.##}%"),
            < 0.1 or (> 0.99 and < 0.999) => Invariant($"{100 * share:0.#}%"),
            >= 0.999 and < 1 => "99.9%",
            _ => Invariant($"{100 * share:0}%"),
        };

    /// <summary>The decimals that show so many digits of a value. They are below 0 for a large one.</summary>
    public static int DecimalsFor(double value, int digits) =>
        value is > 0 and < double.PositiveInfinity ? digits - 1 - (int)Math.Floor(Math.Log10(value)) : 0;

    public static IEnumerable<double> Multiples(double step, double from, double to)
    {
        for (double i = Math.Ceiling(from / step); i * step <= to; i++)
            yield return i * step;
    }

    /// <summary>The largest of 1, 2 or 5 times a power of ten that is at most the positive value.</summary>
    public static double RoundDown(double value)
    {
        double power = Math.Pow(10, Math.Floor(Math.Log10(value)));
        return value >= 5 * power ? 5 * power
            : value >= 2 * power ? 2 * power
            : power;
    }
}
