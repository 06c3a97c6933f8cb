using System.Globalization;

namespace Roap.Reports;

/// <summary>One row of RFC 4180, cell by cell, with numbers in full and text that a spreadsheet cannot run.</summary>
internal readonly struct CsvRow(TextWriter text, bool started = false)
{
    private const double Scale = 1e7;

    public CsvRow Number(int value)
    {
        CsvRow next = Empty(1);
        Span<char> digits = stackalloc char[11];
        value.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
        text.Write(digits[..length]);
        return next;
    }

    public CsvRow Number(double? number) => Number(number ?? double.NaN);

    /// <summary>The cell stays empty where there is no finite number, as for a trip that cannot be made.</summary>
    public CsvRow Number(double value)
    {
        CsvRow next = Empty(1);
        if (!double.IsFinite(value))
            return next;
        Span<char> digits = stackalloc char[32];
        if (!TryFormatShort(value, digits, out int length))
            value.TryFormat(digits, out length, default, CultureInfo.InvariantCulture);
        text.Write(digits[..length]);
        return next;
    }

    /// <summary>A cell that needs no quotes and cannot be a formula.</summary>
    public CsvRow Plain(string value)
    {
        CsvRow next = Empty(1);
        text.Write(value);
        return next;
    }

    /// <summary>The user's own cells. A negative number stays a number.</summary>
    public CsvRow Cells(IReadOnlyList<string> cells)
    {
        CsvRow row = this;
        for (int k = 0; k < cells.Count; k++)
            row = IsNegativeNumber(cells[k]) ? row.Plain(cells[k]) : row.Text(cells[k]);
        return row;
    }

    public CsvRow Text(string? value)
    {
        CsvRow next = Empty(1);
        if (value is null)
            return next;

        // A leading apostrophe is the spreadsheets' own mark for text. A semicolon is quoted because some
        // locales split on it.
        if (value.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..])
            value = $"'{value}";
        if (value.AsSpan().ContainsAnyExceptInRange(' ', '~'))
            value = string.Join('\n', value.ReplaceLineEndings("\n").Split('\n').Select(Terminal.Printable));
        text.Write(
            value.AsSpan().ContainsAny(",;\"\n")
                ? $"\"{value.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
                : value
        );
        return next;
    }

    public CsvRow Empty(int cells)
    {
        for (int cell = started ? 0 : 1; cell < cells; cell++)
            text.Write(',');
        return new(text, started: true);
    }

    public void End() => text.WriteLine();

    private static bool IsNegativeNumber(string cell) =>
        cell is ['-', >= '0' and <= '9', ..]
        && double.TryParse(
            cell,
            NumberStyles.Float & ~NumberStyles.AllowTrailingWhite,
            CultureInfo.InvariantCulture,
            out _
        );

    /// <summary>
    /// Most coordinates have seven decimals or fewer. They are written as whole numbers with a point put in, which
    /// gives the same digits several times faster.
    /// </summary>
    private static bool TryFormatShort(double value, Span<char> digits, out int length)
    {
        double scaled = Math.Round(value * Scale);
        length = 0;
        if (Math.Abs(value) is not (>= 1 and < 1e7) || scaled / Scale != value)
            return false;
        ((long)scaled).TryFormat(digits, out length, default, CultureInfo.InvariantCulture);
        int point = length - 7;
        digits[point..length].CopyTo(digits[(point + 1)..]);
        digits[point] = '.';
        length = digits[..(length + 1)].TrimEnd('0').TrimEnd('.').Length;
        return true;
    }
}
