using System.Globalization;

namespace Roap.Reports;

/// <summary>Keeps users' text from acting on a terminal.</summary>
internal static class Terminal
{
    /// <summary>The text on one line, with controls and changes of writing direction spelled out, as \u001B.</summary>
    public static string Printable(string text) =>
        !text.AsSpan().ContainsAnyExceptInRange(' ', '~') || !text.Any(IsActive)
            ? text
            : string.Concat(text.Select(Spell));

    private static bool IsActive(char c) =>
        char.IsControl(c) || c is (>= '\u2028' and <= '\u202E') or (>= '\u2066' and <= '\u2069');

    private static string Spell(char c) =>
        !IsActive(c) ? c.ToString()
        : c is '\t' or '\n' or '\r' ? " "
        : string.Create(CultureInfo.InvariantCulture, $"\\u{(int)c:X4}");
}
