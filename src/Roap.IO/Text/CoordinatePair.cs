namespace Roap.IO;

/// <summary>
/// Splits two coordinates written as one text: 49.1, 14.2 or (49.1 14.2) or 49°06'N 14°12'E or 49,1; 14,2.
/// </summary>
internal static class CoordinatePair
{
    public static bool TrySplit(ReadOnlySpan<byte> text, out ReadOnlySpan<byte> first, out ReadOnlySpan<byte> second)
    {
        text = text.Trim("()[] "u8);
        var at = text.IndexOfAny(";/|"u8);
        if (at < 0)
            at = text.IndexOf(", "u8);
        if (at < 0 && text.Count((byte)',') == 1)
            at = text.IndexOf((byte)',');
        if (
            at < 0
            && text.IndexOfAny("NSEW"u8) is > 0 and var letter
            && letter + 1 < text.Length
            && text[letter + 1] == ' '
        )
            at = letter + 1;
        if (at < 0 && text.Count((byte)' ') == 1)
            at = text.IndexOf((byte)' ');
        first = at < 0 ? default : text[..at].Trim((byte)' ');
        second = at < 0 ? default : text[(at + 1)..].Trim((byte)' ');
        return IsCoordinate(first) && IsCoordinate(second);
    }

    /// <summary>Whether a cell is such a pair beyond doubt, unlike 1,5 or 3/4.</summary>
    public static bool IsIn(ReadOnlySpan<byte> cell) =>
        cell.Length is > 6 and < 100
        && TrySplit(cell, out var first, out var second)
        && IsExact(first)
        && IsExact(second);

    private static bool IsCoordinate(ReadOnlySpan<byte> text) =>
        !text.IsEmpty && (NumberStyle.IsNumber(text) || Degrees.TryParse(text, out _, out _));

    private static bool IsExact(ReadOnlySpan<byte> text) => text.ContainsAny(".,°"u8);
}
