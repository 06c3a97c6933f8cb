using System.Runtime.CompilerServices;
using csFastFloat;

namespace Roap.IO;

/// <summary>Parses numbers as programs write them: digits, one decimal mark, perhaps an exponent.</summary>
internal static class Numbers
{
    /// <summary>Parses a whole text as one finite number with a decimal point.</summary>
    public static bool TryParse(ReadOnlySpan<byte> text, out double value) =>
        ParseStart(text, (byte)'.', out value) is > 0 and var length && length == text.Length;

    public static bool TryParse(ReadOnlySpan<char> text, out double value) =>
        double.TryParse(text, System.Globalization.NumberStyles.Float, System.Globalization.CultureInfo.InvariantCulture, out value) &&
        double.IsFinite(value);

    /// <summary>Parses the finite number at the start of a text, and returns its length in bytes, or 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ParseStart(ReadOnlySpan<byte> text, byte mark, out double value)
    {
        value = 0;
        return !text.IsEmpty && text[0] > ' ' &&
            FastDoubleParser.TryParseDouble(text, out var length, out value, decimal_separator: mark) &&
            double.IsFinite(value) && (char.IsAsciiDigit((char)text[length - 1]) || text[length - 1] == mark) ? length : 0;
    }
}
