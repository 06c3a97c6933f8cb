using System.Numerics;

namespace Roap.IO;

/// <summary>Finds a row of a column by its text, without making a string of either.</summary>
internal sealed class IdIndex(TextColumn ids, int capacity)
{
    // Open addressing. A key is the id itself where that is a plain number, so that its text need not be looked up, and
    // otherwise a negative hash. The row is counted from 1, and 0 is a free slot.
    private (long Key, int Row)[] slots = new (long, int)[
        BitOperations.RoundUpToPowerOf2((uint)(capacity + capacity / 3 + 16))
    ];
    private int count;

    /// <summary>Enters a row of the column. Returns the earlier row with the same text, or -1.</summary>
    public int Add(int row)
    {
        if (4L * count > 3L * slots.Length)
            Grow();
        var id = ids.Bytes(row);
        var key = Key(id);
        ref var slot = ref Slot(id, key);
        if (slot.Row > 0)
            return slot.Row - 1;
        slot = (key, row + 1);
        count++;
        return -1;
    }

    /// <summary>The row with this text, or -1.</summary>
    public int Find(ReadOnlySpan<byte> id) => Slot(id, Key(id)).Row - 1;

    private static long Key(ReadOnlySpan<byte> id)
    {
        // Spreadsheets and data frames write 12 as 12.0. With a leading zero it is a code.
        var digits = id.EndsWith(".0"u8) ? id[..^2] : id;
        if (
            digits is [_] or [not (byte)'0', ..]
            && digits.Length <= 18
            && !digits.ContainsAnyExceptInRange((byte)'0', (byte)'9')
        )
        {
            long number = 0;
            foreach (var digit in digits)
                number = 10 * number + (digit - '0');
            return number;
        }

        var hash = new HashCode();
        hash.AddBytes(id);
        return ~(long)(uint)hash.ToHashCode();
    }

    private static int Start(long key) => (int)(((ulong)key * 0x9E3779B97F4A7C15) >> 33);

    private ref (long Key, int Row) Slot(ReadOnlySpan<byte> id, long key)
    {
        for (var at = Start(key); ; at++)
        {
            ref var slot = ref slots[at & (slots.Length - 1)];
            if (slot.Row == 0 || (slot.Key == key && (key >= 0 || ids.Bytes(slot.Row - 1).SequenceEqual(id))))
                return ref slot;
        }
    }

    private void Grow()
    {
        var old = slots;
        slots = new (long, int)[2 * old.Length];
        foreach (var slot in old.Where(slot => slot.Row > 0))
        {
            var at = Start(slot.Key);
            while (slots[at & (slots.Length - 1)].Row > 0)
                at++;
            slots[at & (slots.Length - 1)] = slot;
        }
    }
}
