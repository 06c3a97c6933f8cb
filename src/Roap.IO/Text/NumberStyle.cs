using System.Text;

namespace Roap.IO;

/// <summary>
/// Reads numbers as people and spreadsheets write them, with decimal commas and thousands separators. Most say for
/// themselves what they mean (1,5 and 1.234,5 and 1,234,567). Only the likes of 1,234 and 1.234 do not: they follow
/// the other numbers in the file or --decimal, and are otherwise refused.
/// </summary>
internal sealed class NumberStyle(char? asked, bool pointIsUsual)
{
    private static readonly Message NotANumber = $"is not a number. Write it as a plain one, such as 12.5.",
        Empty = $"is empty. Fill it in, or remove the row.",
        Negative = $"is negative. Correct it.",
        Doubtful =
            $"could have a decimal mark or a thousands separator. Say which with {Option.Decimal.To('.')} or "
            + $"{Option.Decimal.To(',')}";

    private bool sawPoint,
        sawComma,
        sawUngrouped,
        sawSmallWhole,
        assumedPoint;

    /// <summary>The file's decimal mark, as far as it is known.</summary>
    public char? Mark =>
        asked
        ?? (
            sawPoint != sawComma ? (sawPoint ? '.' : ',')
            : pointIsUsual && !sawComma ? '.'
            : null
        );

    /// <summary>Learns from a cell, so that it can settle a doubtful one above it.</summary>
    public void Observe(ReadOnlySpan<byte> cell) => Read(cell, out _);

    /// <summary>Whether the cell is a number in any style.</summary>
    public static bool IsNumber(ReadOnlySpan<byte> cell) =>
        Numbers.TryParse(cell, out _) || new NumberStyle(null, true).Read(cell, out _, neverGrouped: true) is null;

    /// <summary>Returns null, or what is wrong with the cell. Degrees are <paramref name="neverGrouped"/>.</summary>
    public Message? Read(ReadOnlySpan<byte> cell, out double value, bool neverGrouped = false)
    {
        value = 0;
        if (cell.Length is 0 or > 400)
            return cell.IsEmpty ? Empty : NotANumber;
        if (!cell.Contains((byte)',') && Numbers.TryParse(cell, out value))
        {
            var point = cell.IndexOf((byte)'.');
            sawUngrouped |= point < 0 && Math.Abs(value) >= 1000;
            sawSmallWhole |= point < 0 && value != 0;
            if (point < 0 || (sawPoint && Mark == '.'))
                return null;
        }

        Span<byte> text = stackalloc byte[cell.Length];
        text = text[..Simplify(cell, text)];
        var last = text.LastIndexOfAny((byte)'.', (byte)',');
        var mark = last < 0 ? '.' : (char)text[last];
        var doubtful = last >= 0 && IsGrouped(text, text[last]);
        if (doubtful && text.Count(text[last]) > 1)
        {
            (mark, doubtful) = (Other(mark), false);
        }
        else if (doubtful && !neverGrouped)
        {
            // A file that leaves 5678 ungrouped has no thousands separators.
            var unsettled = asked is null && !sawPoint && !sawComma;
            assumedPoint |= unsettled && mark == '.';
            if (unsettled ? !sawUngrouped && !(pointIsUsual && mark == '.') : Mark is null)
                return Doubtful;
            mark = unsettled ? mark : Mark!.Value;
        }

        if (!TryParse(text, mark, out value))
            return NotANumber;
        if (last < 0 || (doubtful && !neverGrouped))
            return null;
        if (asked is not null && asked != mark)
            return $"does not fit \"{Option.Decimal.To(asked).LeftOut()}\". Correct the cell or the flag.";
        (sawPoint, sawComma) = (sawPoint || mark == '.', sawComma || mark == ',');
        return null;
    }

    /// <summary>The same for a feature's property, which is null if it is empty.</summary>
    public Message? Read(string? text, out double value) => Read(Encoding.UTF8.GetBytes(text ?? ""), out value);

    /// <summary>The same for a number of 0 or more.</summary>
    public Message? ReadAmount(ReadOnlySpan<byte> cell, out double value) =>
        Read(cell, out value) ?? (value < 0 ? Negative : null);

    /// <summary>Speaks up where 963 stands beside 3.313, as in a German spreadsheet saved with tabs.</summary>
    public void WarnOfDoubt(bool hasTabs, Reading reading)
    {
        if (assumedPoint && sawSmallWhole && !sawPoint && !sawUngrouped && hasTabs)
            reading.Warn(
                "guessed-decimal",
                $"Numbers such as 1.234 were read with a decimal point. If it parts thousands, give "
                    + $"{Option.Decimal.To(',')}"
            );
    }

    private static char Other(char mark) => mark == '.' ? ',' : '.';

    // Turns the typographic minus into '-', and spaces and apostrophes of all kinds into ' '.
    private static int Simplify(ReadOnlySpan<byte> cell, Span<byte> text)
    {
        var length = 0;
        while (!cell.IsEmpty)
        {
            Rune.DecodeFromUtf8(cell, out var rune, out var size);
            cell = cell[size..];
            text[length++] = rune.Value switch
            {
                '−' or '–' => (byte)'-',
                '\'' or '’' or '\u00A0' or '\u202F' or '\u2009' => (byte)' ',
                _ => rune.IsAscii ? (byte)rune.Value : (byte)'?',
            };
        }

        return length;
    }

    private static bool TryParse(Span<byte> text, char mark, out double value)
    {
        value = 0;
        var whole = text.IndexOf((byte)mark) is >= 0 and var index ? text[..index] : text;
        var separator = whole.Contains((byte)' ') ? (byte)' ' : (byte)Other(mark);
        var length = text.Length;
        if (whole.Contains(separator))
        {
            if (!IsGrouped(whole, separator))
                return false;
            length = 0;
            for (var i = 0; i < text.Length; i++)
            {
                if (i >= whole.Length || text[i] != separator)
                    text[length++] = text[i];
            }
        }

        return length > 0 && Numbers.ParseStart(text[..length], (byte)mark, out value) == length;
    }

    // One to three digits that do not start with 0, then one or more groups of three.
    private static bool IsGrouped(ReadOnlySpan<byte> text, byte separator)
    {
        if (text is [(byte)'-' or (byte)'+', ..])
            text = text[1..];
        if (text.Length < 5 || text.Length % 4 == 0 || text[0] == '0')
            return false;
        for (var i = 0; i < text.Length; i++)
        {
            if ((text.Length - i) % 4 == 0 ? text[i] != separator : !char.IsAsciiDigit((char)text[i]))
                return false;
        }

        return true;
    }
}
