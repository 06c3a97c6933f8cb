using System.Globalization;

namespace Roap.Reports;

/// <summary>One row of RFC 4180, cell by cell, with numbers in full and text that a spreadsheet cannot run.</summary>
internal readonly struct CsvRow(TextWriter text, bool started = false)
{
    public CsvRow Number<T>(T value)
        where T : ISpanFormattable
    {
        CsvRow next = Empty(1);
        Span<char> digits = stackalloc char[32];
        value.TryFormat(digits, out int length, default, CultureInfo.InvariantCulture);
        text.Write(digits[..length]);
        return next;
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
}
