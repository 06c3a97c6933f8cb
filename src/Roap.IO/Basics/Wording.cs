using System.Globalization;
using System.Text;

namespace Roap.IO;

/// <summary>Pieces of messages, the same in every culture.</summary>
internal static class Wording
{
    /// <summary>What a map of OpenStreetMap's data must say.</summary>
    public const string OsmCredit = "© OpenStreetMap contributors";

    public static string Count(long count) => count.ToString("N0", CultureInfo.InvariantCulture);

    public static string Count(long count, string noun) => $"{Count(count)} {noun}{(count == 1 ? "" : "s")}";

    public static string Exact(double value) => value.ToString(CultureInfo.InvariantCulture);

    public static string Length(double value, string? unit) =>
        value.ToString(value is >= 1e6 and < 1e15 ? "F0" : "G6", CultureInfo.InvariantCulture)
        + (unit is null ? "" : " " + unit);

    /// <summary>A length to three digits.</summary>
    public static string Roughly(double value, string? unit) =>
        Length(double.Parse($"{value:G3}", provider: null), unit);

    /// <summary>A place as the answers write it.</summary>
    public static string Position(double x, double y, bool onEarth) =>
        onEarth
            ? string.Create(CultureInfo.InvariantCulture, $"{y:0.#####°N;0.#####°S} {x:0.#####°E;0.#####°W}")
            : string.Create(CultureInfo.InvariantCulture, $"({x:G10}, {y:G10})");

    /// <summary>A stop as the answers call it, by its id or else its number: "stop 4 (Umeå)".</summary>
    public static string Stop(int stop, string? name, string? id = null) =>
        $"stop {Tame(id ?? Exact(stop + 1))}" + (name is null || name == id ? "" : $" ({Tame(name)})");

    public static string Quote(string text) => $"\"{Tame(text)}\"";

    public static string Quote(ReadOnlySpan<byte> text) =>
        Quote(Encoding.UTF8.GetString(text[..Math.Min(text.Length, 400)]));

    /// <summary>The first few texts, quoted.</summary>
    public static string List(IEnumerable<string> texts, int most = 20)
    {
        var all = texts.ToList();
        return all.Count == 0
            ? "none"
            : string.Join(", ", all.Take(most).Select(Quote))
                + (all.Count > most ? $" and {all.Count - most} more" : "");
    }

    /// <summary>Shortens a user's text, and keeps its control characters away from the terminal.</summary>
    public static string Tame(string text, int most = 80)
    {
        if (text.Length > most)
            text = text[..(char.IsHighSurrogate(text[most - 1]) ? most - 1 : most)] + "...";
        return string.Concat(text.Select(c => char.IsControl(c) ? ' ' : c));
    }
}
