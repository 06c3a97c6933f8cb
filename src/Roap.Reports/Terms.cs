using System.Globalization;
using static System.FormattableString;

namespace Roap.Reports;

/// <summary>Lengths, stops and places in plain words, as precise as the network's size calls for.</summary>
internal class Terms(Dataset dataset)
{
    private const int MostNamed = 5;

    private static readonly string[] FixedFormats =
    [
        .. Enumerable.Range(0, 13).Select(places => Invariant($"F{places}")),
    ];

    private readonly int decimals = DecimalsFor(dataset.Network);

    public Dataset Dataset => dataset;

    /// <summary>A length with its unit, such as "176.7 km".</summary>
    public string Length(double value) => Length(value, 0);

    /// <summary>Two lengths, with four digits of the first, and enough to tell them apart.</summary>
    public (string First, string Second) Lengths(double first, double second)
    {
        int extra = ExtraDigits(first);
        while (extra < 12 && first != second && Length(first, extra) == Length(second, extra))
            extra++;
        return (Length(first, extra), Length(second, extra));
    }

    /// <summary>The decimals to add for four digits of a value that is small beside the network.</summary>
    public int ExtraDigits(double value) => Math.Clamp(DecimalsFor(value, 4) - decimals, 0, 3);

    /// <summary>A length with a fixed number of decimals, so that a column lines up.</summary>
    public string Figure(double value) => Figure(value, 0);

    public string Figure(double value, int extraDigits) =>
        decimals > 9 || value >= 1e15
            ? value.ToString($"0.{new string('#', 3 + extraDigits)}e0", CultureInfo.InvariantCulture)
            : value.ToString(Invariant($"F{decimals + extraDigits}"), CultureInfo.InvariantCulture);

    /// <summary>A cost or a number of people, such as "1,250" or "3.25".</summary>
    public static string Amount(double value) =>
        value.ToString(
            value is >= 1e15 or (> 0 and < 0.01) ? "0.###e0"
                : value >= 1000 ? "#,0"
                : "0.###",
            CultureInfo.InvariantCulture
        );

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

    /// <summary>A stop's name; else its number and its street.</summary>
    public string Stop(int stop) =>
        dataset.NameOf(stop)
        ?? Number(stop) + (dataset.Streets?[stop] is { Length: > 0 } street ? $" on {street}" : "");

    /// <summary>Such as "stop 38". Where stops have ids it gives the id, since that is what "38" would find.</summary>
    public string Number(int stop) => $"stop {dataset.StopIds?[stop] ?? Invariant($"{stop + 1}")}";

    /// <summary>Such as "A, B and C". Of many, the first few are named.</summary>
    public string Stops(IReadOnlyList<int> stops)
    {
        List<string> names = [.. stops.Take(stops.Count > MostNamed ? MostNamed - 1 : MostNamed).Select(Stop)];
        if (stops.Count > MostNamed)
            names.Add(Invariant($"{stops.Count - names.Count:N0} more"));
        return names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
    }

    /// <summary>A stop's coordinates; empty where it has none.</summary>
    public string Coordinates(int stop) => Coordinates(dataset.Network.Space.Interpolate(stop, stop, 0));

    /// <summary>A point's coordinates, in brackets unless they are degrees; null where it has none.</summary>
    public string? Position(Center point) =>
        dataset.PositionOf(point) is not { } at ? null
        : dataset.Network.Space.IsGeographic ? Coordinates(at)
        : $"({Coordinates(at)})";

    /// <summary>A point in a few words, for a table.</summary>
    public string Place(Center point) =>
        point.On switch
        {
            CenterPlace.Stop => $"at {Stop(point.From)}",
            CenterPlace.Link => "on the link",
            CenterPlace.Leg => $"between {Stop(point.From)} and {Stop(point.To)}",
        };

    /// <summary>A stop, or such as "3 km from A toward B", measured from the nearer end.</summary>
    public string Point(Center point)
    {
        if (point.On == CenterPlace.Stop)
            return Stop(point.From);
        return point.Fraction <= 0.5
            ? $"{Length(point.Offset)} from {Stop(point.From)} toward {Stop(point.To)}"
            : $"{Length(point.Offset / point.Fraction - point.Offset)} from {Stop(point.To)} toward {Stop(point.From)}";
    }

    /// <summary>Enough for four digits of the network's radius, and at least one while that is under 10,000.</summary>
    private static int DecimalsFor(Network network)
    {
        double radius = network is Route ? network.Length / 2 : RoughRadius(network);
        return Math.Max(radius < 1e4 ? 1 : 0, DecimalsFor(radius, 4));
    }

    /// <summary>Half the longest trip from a farthest stop. On a tree it is the radius itself.</summary>
    private static double RoughRadius(Network network)
    {
        Solution From(int stop) => network.CreateEvaluator(Objective.RadiusFrom(stop)).Evaluate([]);
        return From(From(0).Farthest[0]).Before / 2;
    }

    private static int DecimalsFor(double value, int digits) =>
        value > 0 ? digits - 1 - (int)Math.Floor(Math.Log10(value)) : 0;

    private string Length(double value, int extraDigits)
    {
        int places = Math.Max(decimals, DecimalsFor(value, 2)) + extraDigits;
        string number =
            value == 0 ? "0"
            : places > 12 || value >= 1e15
                ? value.ToString($"0.{new string('#', 3 + extraDigits)}e0", CultureInfo.InvariantCulture)
            : places <= 0 ? value.ToString("F0", CultureInfo.InvariantCulture)
            : value.ToString(FixedFormats[places], CultureInfo.InvariantCulture).TrimEnd('0').TrimEnd('.');
        return dataset.Unit is null ? number : $"{number} {dataset.Unit}";
    }

    private string Coordinates(IReadOnlyList<double> at)
    {
        if (dataset.Network.Space.IsGeographic)
            return Invariant($"{at[1]:0.#####°N;0.#####°S} {at[0]:0.#####°E;0.#####°W}");
        string pattern = decimals > 9 ? "G6" : $"0.{new string('#', decimals + 1)}";
        return string.Join(", ", at.Select(value => (value + 0.0).ToString(pattern, CultureInfo.InvariantCulture)));
    }
}
