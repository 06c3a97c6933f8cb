using System.Numerics;

namespace Roap.IO;

/// <summary>Finds a row of a column by its text, without making a string of either.</summary>
internal sealed class IdIndex(TextColumn ids)
{
    // Open addressing. A slot holds a hash above a row plus 1, so that most misses never look at the text.
    private long[] slots = new long[BitOperations.RoundUpToPowerOf2((uint)ids.Count + (uint)ids.Count / 2 + 16)];
    private int count;

    /// <summary>Enters a row of the column. Returns the earlier row with the same text, or -1.</summary>
    public int Add(int row)
    {
        if (4L * count > 3L * slots.Length)
            Grow();
        var hash = Hash(ids.Bytes(row));
        ref var slot = ref Slot(ids.Bytes(row), hash);
        if (slot != 0)
            return (int)slot - 1;
        slot = ((long)hash << 32) | (uint)(row + 1);
        count++;
        return -1;
    }

    /// <summary>The row with this text, or -1.</summary>
    public int Find(ReadOnlySpan<byte> id) => (int)Slot(id, Hash(id)) - 1;

    // Spreadsheets and data frames write 12 as 12.0.
    private static ReadOnlySpan<byte> Plain(ReadOnlySpan<byte> id) =>
        id is [_, .., (byte)'.', (byte)'0'] && !id[..^2].ContainsAnyExceptInRange((byte)'0', (byte)'9') ? id[..^2] : id;

    private static int Hash(ReadOnlySpan<byte> id)
    {
        var hash = new HashCode();
        hash.AddBytes(Plain(id));
        return hash.ToHashCode();
    }

    private ref long Slot(ReadOnlySpan<byte> id, int hash)
    {
        for (var at = hash; ; at++)
        {
            ref var slot = ref slots[at & (slots.Length - 1)];
            if (slot == 0 || ((int)(slot >> 32) == hash && Plain(ids.Bytes((int)slot - 1)).SequenceEqual(Plain(id))))
                return ref slot;
        }
    }

    private void Grow()
    {
        var old = slots;
        slots = new long[2 * old.Length];
        foreach (var slot in old)
        {
            var at = (int)(slot >> 32);
            while (slot != 0 && slots[at & (slots.Length - 1)] != 0)
                at++;
            if (slot != 0)
                slots[at & (slots.Length - 1)] = slot;
        }
    }
}
