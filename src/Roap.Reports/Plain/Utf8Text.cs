using System.Text;

namespace Roap.Reports;

internal static class Utf8Text
{
    private static readonly UTF8Encoding Encoding = new(encoderShouldEmitUTF8Identifier: false);

    /// <summary>A writer that ends lines alike on every system, and leaves the stream open.</summary>
    public static StreamWriter Open(Stream stream) =>
        new(stream, Encoding, 1 << 13, leaveOpen: true) { NewLine = "\n" };
}
