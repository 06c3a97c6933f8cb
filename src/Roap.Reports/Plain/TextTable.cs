using System.Globalization;
using System.Text;

namespace Roap.Reports;

/// <summary>Columns of text for a terminal.</summary>
internal static class TextTable
{
    /// <summary>A longer cell runs over, and does not widen its whole column.</summary>
    private const int MaxWidth = 48;

    /// <summary>
    /// A heading that starts with "&gt;" aligns its column right, and a null one leaves it out. The rows are read
    /// twice.
    /// </summary>
    public static void Write(
        TextWriter text,
        string?[] headings,
        IEnumerable<string[]> rows,
        CancellationToken cancellationToken
    )
    {
        rows = rows.Prepend(Array.ConvertAll(headings, heading => heading?.TrimStart('>') ?? ""))
            .Select(row => Array.ConvertAll(row, Terminal.Printable));
        var widths = new int[headings.Length];
        foreach (string[] row in rows)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int column = 0; column < widths.Length; column++)
                widths[column] = Math.Max(widths[column], Math.Min(MaxWidth, Width(row[column])));
        }

        var line = new StringBuilder();
        foreach (string[] row in rows)
        {
            cancellationToken.ThrowIfCancellationRequested();
            line.Clear();
            for (int column = 0; column < widths.Length; column++)
            {
                if (headings[column] is not { } heading)
                    continue;
                int padding = Math.Max(0, widths[column] - Width(row[column])),
                    before = heading.StartsWith('>') ? padding : 0;
                line.Append(' ', before).Append(row[column]).Append(' ', padding - before + 2);
            }

            text.WriteLine(line.ToString().TrimEnd());
        }
    }

    /// <summary>Accents that combine take no room, and East Asian characters take two cells.</summary>
    private static int Width(string cell) =>
        Ascii.IsValid(cell)
            ? cell.Length
            : cell.EnumerateRunes()
                .Sum(rune =>
                    Rune.GetUnicodeCategory(rune) is UnicodeCategory.NonSpacingMark or UnicodeCategory.Format ? 0
                    : rune.Value
                        is (>= 0x2E80 and <= 0xA4CF)
                            or (>= 0xAC00 and <= 0xD7A3)
                            or (>= 0xFF01 and <= 0xFF60)
                            or >= 0x1F300
                        ? 2
                    : 1
                );
}
