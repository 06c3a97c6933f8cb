using System.Runtime.CompilerServices;

namespace Roap.IO;

/// <summary>
/// Reads the fields of a Protocol Buffers message in place. A nested message or a packed list is a slice of the same
/// bytes, so passing over a million unwanted ways allocates nothing.
/// </summary>
internal ref struct ProtoReader(ReadOnlySpan<byte> bytes)
{
    private const int Varint = 0,
        Fixed64 = 1,
        Delimited = 2,
        Fixed32 = 5;

    private readonly ReadOnlySpan<byte> bytes = bytes;
    private int wireType;

    public int Position { get; private set; }

    public readonly bool Ended => Position == bytes.Length;

    /// <summary>The current field's number.</summary>
    public int Field { get; private set; }

    /// <summary>The current field's value, if it is a number.</summary>
    public long Number
    {
        readonly get => wireType == Varint ? field : throw Damaged();
        private set;
    }

    /// <summary>The current field's value, if it is a text, a message or a packed list.</summary>
    public ReadOnlySpan<byte> Bytes
    {
        readonly get => wireType == Delimited ? field : throw Damaged();
        private set;
    }

    /// <summary>Where <see cref="Bytes"/> lie in the message.</summary>
    public readonly Range Range => (Position - Bytes.Length)..Position;

    /// <summary>Moves to the next field; false at the end.</summary>
    public bool Next()
    {
        if (Ended)
            return false;
        var tag = Unsigned();
        Field = (int)(tag >> 3);
        wireType = (int)tag & 7;
        if (wireType == Varint)
        {
            Number = Unsigned();
            return true;
        }

        var length = wireType switch
        {
            Delimited => Unsigned(),
            Fixed64 => 8,
            Fixed32 => 4,
            _ => -1,
        };
        if (length < 0 || length > bytes.Length - Position)
            throw Damaged();
        Bytes = bytes.Slice(Position, (int)length);
        Position += (int)length;
        return true;
    }

    /// <summary>Moves on to a field; false if there is none.</summary>
    public bool Seek(int number)
    {
        while (Next())
        {
            if (Field == number)
                return true;
        }

        return false;
    }

    /// <summary>The next number of a packed list.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Unsigned()
    {
        long value = 0;
        for (int at = Position, shift = 0; at < bytes.Length && shift < 64; at++, shift += 7)
        {
            value |= (long)(bytes[at] & 0x7F) << shift;
            if (bytes[at] < 0x80)
            {
                Position = at + 1;
                return value;
            }
        }

        throw Damaged();
    }

    /// <summary>The next number of a packed list whose numbers have their sign in the lowest bit.</summary>
    public long Signed() => ToSigned(Unsigned());

    public static long ToSigned(long value) => (value >>> 1) ^ -(value & 1);

    private static InvalidDataException Damaged() => new("A field of the PBF is broken.");
}
