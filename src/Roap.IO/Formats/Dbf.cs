using System.Buffers.Binary;
using System.Text;
using System.Text.Unicode;

namespace Roap.IO;

/// <summary>Reads the attributes of a Shapefile, a dBASE table, one record at a time.</summary>
internal sealed class Dbf
{
    private const int Slot = 32;

    private readonly Stream stream;
    private readonly Reading reading;
    private readonly Encoding? encoding;
    private readonly List<(string Name, int Start, int Length, bool IsNumber)> fields = [];
    private readonly byte[] record;

    /// <param name="source">The .dbf.</param>
    /// <param name="codePage">The text of the .cpg, if any.</param>
    /// <param name="reading">The options.</param>
    public Dbf(Source source, string? codePage, Reading reading)
    {
        (stream, this.reading) = (source, reading);
        var header = Bytes(new byte[Slot]);
        Left = BinaryPrimitives.ReadUInt32LittleEndian(header[4..]);
        record = new byte[BinaryPrimitives.ReadUInt16LittleEndian(header[10..])];
        encoding = Encodings.Asked(reading) ?? Declared(codePage, header[29]);
        if (encoding is UTF8Encoding)
            encoding = null;
        reading.Note("encoding", encoding?.WebName ?? "utf-8");

        var slots = Bytes(new byte[Math.Max(0, BinaryPrimitives.ReadUInt16LittleEndian(header[8..]) - Slot)]);
        var start = 1;
        for (; slots.Length >= Slot && slots[0] != '\r'; slots = slots[Slot..])
        {
            var name = slots[..11].IndexOf((byte)0) is >= 0 and var end ? slots[..end] : slots[..11];
            fields.Add((Decode(name), start, slots[16], slots[11] is (byte)'N' or (byte)'F'));
            start += slots[16];
        }

        if (start > record.Length)
            throw Damaged("its fields do not fit its records");
    }

    /// <summary>How many records are still to be read.</summary>
    public long Left { get; private set; }

    /// <summary>Gives the feature its properties. Returns false if the record is marked as deleted.</summary>
    public bool ReadRecord(Feature feature)
    {
        if (Left-- == 0)
            throw Damaged("it has fewer records than the .shp has shapes");
        Bytes(record);
        foreach (var (name, start, length, isNumber) in fields)
        {
            // Stars fill a number that has no value.
            var value = record.AsSpan(start, length).Trim(isNumber ? " \0*"u8 : " \0"u8);
            if (isNumber && value.Contains((byte)'.') && !value.ContainsAny("eE"u8))
                value = value.TrimEnd((byte)'0').TrimEnd((byte)'.');
            feature.Set(name, Decode(value));
        }

        return record[0] != '*';
    }

    private static Encoding? Declared(string? codePage, byte driver)
    {
        if (codePage is { Length: > 0 })
        {
            // A .cpg says "UTF-8", "ANSI 1251", "1252", or "88592" for ISO 8859-2.
            var name = codePage.Split(' ')[^1];
            var iso = name.StartsWith("8859", StringComparison.Ordinal)
                ? "iso-8859-" + name[4..].TrimStart('-', '_')
                : null;
            if (Encodings.Find(iso ?? name) is { } named)
                return named;
        }

        // Many programs mark any text as Windows-1252, so that is left to the guess, which tries UTF-8 first.
        var page = driver switch
        {
            0x01 or 0x09 or 0x0B or 0x0D or 0x0F or 0x11 or 0x15 or 0x18 or 0x19 or 0x1B => "437",
            0x02 or 0x0A or 0x0E or 0x10 or 0x12 or 0x14 or 0x16 or 0x1A or 0x1D or 0x25 or 0x37 => "850",
            0x1F or 0x22 or 0x23 or 0x40 or 0x64 or 0x87 => "852",
            0x6B or 0x88 => "857",
            0x24 => "860",
            0x67 => "861",
            0x1C or 0x6C => "863",
            0x08 or 0x17 or 0x66 => "865",
            0x26 or 0x65 => "866",
            0x6A or 0x86 => "737",
            0x50 or 0x7C => "874",
            0x13 or 0x7B => "932",
            0x4D or 0x7A => "936",
            0x4E or 0x79 => "949",
            0x4F or 0x78 => "950",
            0xC8 => "1250",
            0xC9 => "1251",
            0xCB => "1253",
            0xCA => "1254",
            0x7D => "1255",
            0x7E => "1256",
            0xCC => "1257",
            0x04 => "10000",
            0x98 => "10006",
            0x96 => "10007",
            0x97 => "10029",
            _ => null,
        };
        return page is null ? null : Encodings.Find(page);
    }

    private static InputException Damaged(string fault) =>
        Refuse.Damaged($"The Shapefile's .dbf cannot be read: {fault}. Export it again.");

    private string Decode(ReadOnlySpan<byte> text) =>
        encoding?.GetString(text)
        ?? Encoding.UTF8.GetString(Utf8.IsValid(text) ? text : Encodings.Repair(text, reading));

    private ReadOnlySpan<byte> Bytes(byte[] buffer) =>
        stream.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false) == buffer.Length
            ? buffer
            : throw Damaged("it is cut short");
}
