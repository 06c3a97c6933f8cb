using System.Runtime.CompilerServices;

namespace Roap.IO;

/// <summary>
/// Parses one block of whole lines for <see cref="PlainRows"/>. A plain row has every column, finite numbers in the
/// file's decimal mark, and no quotes but simple ones around a whole cell.
/// </summary>
internal sealed class PlainBlock
{
    private readonly byte separator;
    private readonly Cell[] cells;
    private readonly bool usable = true;
    private int capacity;

    public PlainBlock(int width, ColumnTarget[] targets, byte separator)
    {
        this.separator = separator;
        cells = new Cell[width];
        foreach (var (column, texts, numbers) in targets)
        {
            if (numbers is null && texts is null)
                continue;
            usable &= cells[column].Numbers is null && cells[column].Texts is null;
            (cells[column].Numbers, cells[column].Texts) = (numbers, texts);
        }
    }

    public ReadOnlyMemory<byte> Text { get; set; }

    /// <summary>How many plain rows the text starts with, and their length in bytes.</summary>
    public int Rows { get; private set; }

    public int Consumed { get; private set; }

    public void Parse(byte mark)
    {
        var text = Text.Span;
        int rows = 0,
            at = 0;
        while (usable && at < text.Length)
        {
            if (rows == capacity)
                Grow();
            var next = ParseRow(text, at, rows, mark);
            if (next < 0)
                break;
            (at, rows) = (next, rows + 1);
        }

        (Rows, Consumed) = (rows, at);
    }

    /// <summary>Appends one column of the rows to the stops.</summary>
    public void Deliver(int column)
    {
        var cell = cells[column];
        var text = Text.Span;
        cell.Numbers?.Add(cell.Values.AsSpan(0, Rows));
        for (var row = 0; cell.Texts is { IsFull: false } && row < Rows; row++)
            cell.Texts.Add(Row.Trim(text[cell.Ranges[row]]));
    }

    // Returns where the next row starts, or -1. The text ends with a line end, which stops every scan.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int ParseRow(ReadOnlySpan<byte> text, int at, int row, byte mark)
    {
        var (cells, separator) = (this.cells, this.separator);
        if (text[at] is (byte)'#' or (byte)'`')
            return -1;
        for (var column = 0; ; column++)
        {
            ref var cell = ref cells[column];
            while (text[at] == ' ')
                at++;
            var quoted = text[at] == '"';
            if (quoted)
                at++;
            var start = at;
            if (cell.Numbers is not null)
            {
                at += Numbers.ParseStart(text[at..], mark, out var value);
                if (at == start)
                    return -1;
                cell.Values[row] = value;
            }
            else
            {
                var end = quoted ? (byte)'"' : separator;
                at += text[at..].IndexOfAny(end, (byte)'\n', (byte)'\r');
                if (text[start] is (byte)'\t' or (byte)'#' && text[start] != separator)
                    return -1;
                if (separator == ' ' && text[start..at].Contains((byte)'\t'))
                    return -1;
                if (cell.Texts is not null)
                    cell.Ranges[row] = start..at;
            }

            if (quoted && text[at++] != '"')
                return -1;
            if (column == cells.Length - 1)
                break;
            if (text[at++] != separator)
                return -1;
        }

        while (text[at] == separator || text[at] == ' ')
            at++;
        if (text[at] == '\n')
            return at + 1;
        if (text[at] != '\r')
            return -1;
        return at + 1 < text.Length && text[at + 1] == '\n' ? at + 2 : at + 1;
    }

    private void Grow()
    {
        capacity = Math.Max(Text.Length / 16 + 1, 2 * capacity);
        foreach (ref var cell in cells.AsSpan())
        {
            if (cell.Numbers is not null)
                Array.Resize(ref cell.Values, capacity);
            if (cell.Texts is not null)
                Array.Resize(ref cell.Ranges, capacity);
        }
    }

    /// <summary>Where one column goes, if anywhere, and what the block has for it.</summary>
    private struct Cell
    {
        public NumberColumn? Numbers;
        public TextColumn? Texts;
        public double[] Values;
        public Range[] Ranges;
    }
}
