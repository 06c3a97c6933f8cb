using System.IO.Compression;

namespace Roap.IO;

/// <summary>
/// Unpacks gzip, and notices a file that is cut short, which <see cref="GZipStream"/> takes for whole.
/// </summary>
internal static class Gzip
{
    public static Source Unpack(Source source, Reading reading)
    {
        var name = source.Name.EndsWith(".gz", StringComparison.OrdinalIgnoreCase) ? source.Name[..^3] : source.Name;
        var unpacked = new GZipStream(new EndGuard(source), CompressionMode.Decompress);
        return new Source(unpacked, name, SourceKind.Unpacked, reading);
    }

    /// <summary>
    /// Adds one byte of padding. After a whole file the decompressor sees that no further member starts, and stops.
    /// In the middle of one it asks for more.
    /// </summary>
    private sealed class EndGuard(Stream packed) : ForwardStream
    {
        private bool padded;

        public override int Read(Span<byte> buffer)
        {
            if (padded)
                throw new EndOfStreamException("The gzip data ends too early.");
            var count = packed.Read(buffer);
            if (count > 0 || buffer.IsEmpty)
                return count;
            (padded, buffer[0]) = (true, 0);
            return 1;
        }
    }
}
