using System.Globalization;

namespace Roap.IO;

/// <summary>A workbook keeps dates and times as numbers of days. Only a cell's format tells them from others.</summary>
internal sealed class CellFormats
{
    private readonly Dictionary<int, bool> showsDate = [];

    /// <summary>The number of each style's format.</summary>
    public List<int> Styles { get; } = [];

    /// <summary>Whether days count from 1904, as on old Macs, and not from 1900.</summary>
    public bool CountsFrom1904 { get; set; }

    /// <summary>Defines a format by its code, such as "yyyy-mm-dd" or "0.0 \k\m".</summary>
    public void Define(int format, string code) => showsDate[format] = ShowsDate(code);

    public Cell Cell(int row, int column, int style, double number)
    {
        var format = (uint)style < Styles.Count ? Styles[style] : 0;
        var isDate = showsDate.GetValueOrDefault(format, IsBuiltInDate(format));
        return new Cell(row, column, isDate ? Write(number) : null, number);
    }

    /// <summary>A date as 2024-05-01, with its time unless that is midnight.</summary>
    public static string Write(DateTime time) =>
        time.ToString(time.TimeOfDay == default ? "yyyy-MM-dd" : "yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    // Without its T, a time of day would pass for degrees, minutes and seconds.
    private string Write(double days)
    {
        if (days is not (>= 0 and < 2_950_000))
            return "a date or time";
        var span = TimeSpan.FromSeconds((long)Math.Round(days * 86_400));
        if (span.Days == 0)
            return "T" + span.ToString("c", CultureInfo.InvariantCulture);

        // Excel counts a 29 February in 1900.
        var start = CountsFrom1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, days < 60 ? 31 : 30);
        return Write(start + span);
    }

    private static bool IsBuiltInDate(int format) =>
        format is (>= 14 and <= 22) or (>= 27 and <= 36) or (>= 45 and <= 47) or (>= 50 and <= 58);

    // Letters say nothing in quotes, after an escape, or in brackets other than those of elapsed time: [h]:mm.
    private static bool ShowsDate(string code)
    {
        code = code.ToLowerInvariant();
        if (code.Contains("general", StringComparison.Ordinal) || code.Contains("standard", StringComparison.Ordinal))
            return false;
        var hasLetters = false;
        for (var at = 0; at < code.Length; at++)
        {
            var letter = code[at];
            if (letter is '\\' or '_' or '*')
                at++;
            else if (letter == '"' || (letter == '[' && code.AsSpan(at) is not [_, 'h' or 's' or 'm', not 'a', ..]))
                at = code.IndexOf(letter == '"' ? '"' : ']', at + 1) is >= 0 and var end ? end : code.Length;
            else if (letter is '#' or '?' || (letter == '0' && !hasLetters))
                return false;
            else
                hasLetters |= letter is 'y' or 'm' or 'd' or 'h' or 's';
        }

        return hasLetters;
    }
}
