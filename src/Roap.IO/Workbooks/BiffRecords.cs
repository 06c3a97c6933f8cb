using System.Text;

namespace Roap.IO;

/// <summary>
/// Reads the records of an old Excel workbook ([MS-XLS]) field by field. A long record goes on in CONTINUE records.
/// </summary>
internal sealed class BiffRecords(byte[] bytes, int start)
{
    private const int Continue = 0x3C;

    private int position = start;
    private int end = start;

    /// <summary>The current record's type.</summary>
    public int Type { get; private set; }

    /// <summary>How many of its bytes are still to be read, before any CONTINUE.</summary>
    public int Left => end - position;

    /// <summary>Whether the record has more, here or in a CONTINUE.</summary>
    public bool HasMore => Left > 0 || bytes.AsSpan(end) is [Continue, 0, ..];

    /// <summary>Moves to the next record, and returns its type.</summary>
    public int Next()
    {
        if (end < 0 || end > bytes.Length - 4)
            throw CutShort();
        position = end + 4;
        Type = bytes[end] | bytes[end + 1] << 8;
        end = position + (bytes[end + 2] | bytes[end + 3] << 8);
        return end <= bytes.Length ? Type : throw CutShort();
    }

    public byte Byte()
    {
        while (Left == 0)
        {
            if (Next() != Continue)
                throw CutShort();
        }

        return bytes[position++];
    }

    public int Short() => Byte() | Byte() << 8;

    public int Int() => Short() | Short() << 16;

    public long Long() => (uint)Int() | (long)Int() << 32;

    public void Skip(long count)
    {
        for (; count > 0; count--)
            Byte();
    }

    /// <summary>A text of Excel 95, which is in a code page.</summary>
    public string Text(int length, Encoding encoding)
    {
        var text = new byte[length];
        for (var i = 0; i < length; i++)
            text[i] = Byte();
        return encoding.GetString(text);
    }

    /// <summary>A text of Excel 97 or later, with one byte or two for a character, and perhaps formatting.</summary>
    public string Text(int length)
    {
        var flags = length == 0 && Left == 0 ? 0 : Byte();
        long trailing = (flags & 8) != 0 ? 4 * Short() : 0;
        trailing += (flags & 4) != 0 ? Int() : 0;
        var text = new char[length];
        for (var i = 0; i < length; i++)
        {
            // Where a CONTINUE parts the characters, it says anew how wide they are.
            if (Left == 0)
                flags = Byte();
            text[i] = (char)((flags & 1) != 0 ? Short() : Byte());
        }

        Skip(trailing);
        return new string(text);
    }

    private static InputException CutShort() => Grid.Damaged("a record is cut short");
}
