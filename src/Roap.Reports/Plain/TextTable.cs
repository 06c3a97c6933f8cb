using System.Globalization;
using System.Text;

namespace Roap.Reports;

/// <summary>Columns of text for a terminal. Each cell is asked for twice, and none is kept.</summary>
internal sealed class TextTable(int rows)
{
    /// <summary>A longer cell runs over, and does not widen its whole column.</summary>
    private const int MaxWidth = 48;

    private readonly List<Column> columns = [];

    public TextTable Left(string heading, Func<int, string> cell) => Add(new(heading, cell, AlignsRight: false));

    public TextTable Right(string heading, Func<int, string> cell) => Add(new(heading, cell, AlignsRight: true));

    public void Write(TextWriter text, CancellationToken cancellationToken)
    {
        var widths = new int[columns.Count];
        for (int row = -1; row < rows; row++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int k = 0; k < widths.Length; k++)
                widths[k] = Math.Max(widths[k], Math.Min(MaxWidth, Width(columns[k][row])));
        }

        var line = new StringBuilder();
        for (int row = -1; row < rows; row++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            line.Clear();
            for (int k = 0; k < widths.Length; k++)
            {
                string cell = columns[k][row];
                int padding = Math.Max(0, widths[k] - Width(cell)),
                    before = columns[k].AlignsRight ? padding : 0;
                line.Append(' ', before).Append(cell).Append(' ', padding - before + 2);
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

    private TextTable Add(Column column)
    {
        columns.Add(column);
        return this;
    }

    private sealed record Column(string Heading, Func<int, string> Cell, bool AlignsRight)
    {
        /// <summary>Row -1 is the heading.</summary>
        public string this[int row] => Terminal.Printable(row < 0 ? Heading : Cell(row));
    }
}
