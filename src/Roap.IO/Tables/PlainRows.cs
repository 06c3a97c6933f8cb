namespace Roap.IO;

/// <summary>
/// The fast path through a large table. It parses runs of plain rows straight from the text, on all cores, and stops at
/// the first row that is in any way unusual, which it leaves to <see cref="StopTable"/>.
/// </summary>
/// <remarks>
/// A batch is cut into blocks at line ends. That is sound because a plain row has no line end inside quotes: if a block
/// is plain to its end, the next starts at a row. Batches double while rows are plain and shrink when one is not, so
/// the work thrown away stays in proportion to the work done, and small files start no thread.
/// </remarks>
internal sealed class PlainRows(DelimitedRows rows, Columns columns, StopList stops)
{
    private const int FirstBatch = 1 << 12, BlockBytes = 1 << 16, LargestBatch = 1 << 21;

    private readonly List<PlainBlock> blocks = [];
    private int rest;

    public void Read(char mark)
    {
        // After a miss, a few rows go the general way, so that a table of unusual rows pays little for the tries.
        if (rest-- > 0 || mark == rows.Separator) return;
        var before = stops.Count;
        for (var size = FirstBatch; ReadBatch(size, (byte)mark);) size = Math.Min(2 * size, LargestBatch);
        rest = stops.Count - before < 4 ? 32 : 0;
    }

    private bool ReadBatch(int size, byte mark)
    {
        if (rows.Input.Text.Length < size) rows.Input.Fill(Math.Max(size, TextInput.Window));
        var text = rows.Input.Memory[..Math.Min(size, rows.Input.Text.Length)];
        var count = 0;
        while (WholeLines(text.Span[..Math.Min(text.Length, BlockBytes)]) is > 0 and var length)
        {
            if (count == blocks.Count) blocks.Add(new PlainBlock(columns, stops, rows.Separator));
            blocks[count++].Text = text[..length];
            text = text[length..];
        }

        if (size > 2 * BlockBytes) Parallel.For(0, count, i => blocks[i].Parse(mark));
        else for (var i = 0; i < count; i++) blocks[i].Parse(mark);

        for (var i = 0; i < count; i++)
        {
            stops.Mark(rows.NextLine);
            blocks[i].Deliver();
            rows.NextLine += blocks[i].Rows;
            rows.Input.Advance(blocks[i].Consumed);
            if (blocks[i].Consumed < blocks[i].Text.Length) return false;
        }

        return count > 0;
    }

    // A CR at the very end may be half of a CRLF.
    private static int WholeLines(ReadOnlySpan<byte> text) =>
        (text is [.., (byte)'\r'] ? text[..^1] : text).LastIndexOfAny((byte)'\n', (byte)'\r') + 1;
}
