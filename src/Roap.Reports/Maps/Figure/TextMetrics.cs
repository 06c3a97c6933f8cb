using System.Globalization;
using System.Text;

namespace Roap.Reports;

/// <summary>
/// Estimates how wide a text is in Helvetica or Arial. SVG does not lay out text, and the reader's fonts are unknown,
/// so the estimate errs on the wide side.
/// </summary>
internal static class TextMetrics
{
    public static double Width(string text, double size, bool bold = false) =>
        text.EnumerateRunes().Sum(Ems) * size * (bold ? 1.09 : 1);

    /// <summary>Breaks a text into lines, at spaces where it can. A number stays with its words.</summary>
    public static List<string> Wrap(string text, double width, double size, bool bold = false)
    {
        List<string> lines = [];
        int start = 0,
            space = -1;
        for (int at = 0; at < text.Length;)
        {
            int next = at + StringInfo.GetNextTextElementLength(text, at);
            if (text[at] == ' ' && at > start && (space < start || !Binds(text, at)))
            {
                space = at;
            }
            else if (at > start && Width(text[start..next], size, bold) > width)
            {
                int end = space > start ? space : at;
                lines.Add(text[start..end]);
                start = text[end] == ' ' ? end + 1 : end;
            }

            at = next;
        }

        if (start < text.Length)
            lines.Add(text[start..]);
        return lines;
    }

    private static bool Binds(string text, int space) =>
        text.AsSpan(space) is [_, >= '0' and <= '9', ..]
            ? text.AsSpan(0, space).EndsWith(" stop")
            : char.IsAsciiDigit(text[space - 1]) && text.AsSpan(space) is not [_, 't', 'o', ' ', ..];

    private static double Ems(Rune rune) =>
        rune.Value switch
        {
            'i' or 'j' or 'l' or '\'' or '|' => 0.25,
            ' ' or '.' or ',' or ':' or ';' or '!' or '/' or 'f' or 't' or 'I' or '·' => 0.29,
            'r' or '-' or '(' or ')' or '"' or '°' => 0.37,
            'm' or 'M' or '%' or 'w' or 'æ' or 'œ' => 0.87,
            'W' or '@' or 'Æ' or 'Œ' or '…' or '—' => 1.02,
            _ when Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format => 0,
            > 0xFFFF => 1.3,
            >= 0x2E80 => 1.05,
            >= 0x900 and not ('–' or '−' or (>= 0x1E00 and < 0x2000)) => 1,
            >= 0x370 => Rune.IsUpper(rune) ? 0.85 : 0.66,
            _ => Rune.IsUpper(rune) || rune.Value == '&' ? 0.75 : 0.57,
        };
}
