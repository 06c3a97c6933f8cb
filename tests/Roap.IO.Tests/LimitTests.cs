namespace Roap.IO.Tests;

public class LimitTests
{
    [Theory]
    [InlineData("", "[")]
    [InlineData("{\"a\":", "{\"a\":")]
    [InlineData("<kml>", "<Folder>")]
    [InlineData("<gpx>", "<a>")]
    [InlineData("", "GEOMETRYCOLLECTION(")]
    public void DeepNestingIsRefused(string start, string level) =>
        Refused(start + Repeat(level, 100_000), "nesting|64");

    [Fact]
    public void TooWideATableIsRefused()
    {
        Refused(Repeat("0,", Limits.Columns) + "0\n", "cells|20,000");
        Refused(Repeat("0,", Limits.MatrixStops + 5) + "0\n", "matrix|10,000", new() { Format = "matrix" });
    }

    [Fact]
    public void TooManyAttributesAreRefused() =>
        Refused($"<gpx {string.Concat(Enumerable.Range(0, 30_000).Select(i => $"a{i}='' "))}/>", "attributes|20,000");

    [Fact]
    public void TooManyPiecesAreRefused() =>
        Refused(
            string.Concat(Enumerable.Range(0, Limits.Pieces + 1).Select(i => $"LINESTRING({i} 0,{i}.9 0)\n")),
            "pieces|5,000"
        );

    [Fact]
    public void ArchivesMayNotNestOrGrowWithoutEnd()
    {
        var table = Bytes("x,y\n1,2\n");
        Assert.Equal("1 2", Read(Gzip(Gzip(Gzip(table)))).Points());
        Refused(Gzip(Gzip(Gzip(Gzip(table)))), "archives|3");
        var blanks = Gzip(Bytes(new string(' ', 1 << 20)));
        Refused(
            [.. Gzip(Bytes("POINT(1 2)")), .. Enumerable.Repeat(blanks, 200).SelectMany(member => member)],
            "unpacks|200 times"
        );
    }

    [Fact]
    public void AnEndlessLineIsRefused() =>
        Mentions(Assert.Throws<InputException>(() => RouteFile.Read(new Endless())).Message, "128 MiB");

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private sealed class Endless : ForwardStream
    {
        public override int Read(Span<byte> buffer)
        {
            buffer.Fill((byte)'a');
            return buffer.Length;
        }
    }
}
