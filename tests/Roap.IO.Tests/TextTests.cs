using System.Globalization;
using System.Text;

namespace Roap.IO.Tests;

/// <summary>Encodings, archives and paths, which all formats share.</summary>
public class TextTests
{
    private const string Table = "name,x,y\nUmeå,1.5,2\n";

    [Theory]
    [InlineData("utf-8", true)]
    [InlineData("utf-16", true)]
    [InlineData("utf-16", false)]
    [InlineData("utf-16BE", true)]
    [InlineData("utf-16BE", false)]
    [InlineData("utf-32", true)]
    public void UnicodeIsRecognized(string name, bool marked)
    {
        var dataset = Read(Encoding.GetEncoding(name).GetBytes((marked ? "\uFEFF" : "") + Table));
        Assert.Equal(("Umeå", 0), (dataset.NameOf(0), dataset.Warnings.Count));
    }

    [Fact]
    public void ACodePageIsGuessedAloudOrNamed()
    {
        var guessed = Read(Encoding.Latin1.GetBytes(Table));
        Assert.Equal("Umeå", guessed.NameOf(0));
        guessed.Warns("\"Umeå\"|--encoding");
        var cyrillic = CodePagesEncodingProvider.Instance.GetEncoding(1251);
        Assert.Equal("Омск", Read(cyrillic.GetBytes("name,x,y\nОмск,1,2"), new() { Encoding = "cp1251" }).NameOf(0));
        const string Gpx =
            "<?xml version='1.0' encoding='windows-1251'?><gpx><wpt lat='1' " + "lon='2'><name>Омск</name></wpt></gpx>";
        Assert.Equal("Омск", Read(cyrillic.GetBytes(Gpx)).NameOf(0));
        Refused(Table, "--encoding|\"runes\"", new() { Encoding = "runes" });
    }

    [Fact]
    public void CharactersSurviveTheEdgesOfTheBuffer()
    {
        var dataset = Read("name,x,y\n" + string.Concat(Enumerable.Repeat("é€😀,10,2\n", 100_000)));
        Assert.Equal(["é€😀"], dataset.StopNames.Distinct());
        Assert.Empty(dataset.Warnings);
        var legacy = Read(
            Encoding.Latin1.GetBytes("name,x,y\n" + string.Concat(Enumerable.Repeat("ééåå,10,2\n", 100_000)))
        );
        Assert.Equal(["ééåå"], legacy.StopNames.Distinct());
    }

    [Fact]
    public void TheCultureChangesNothing()
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (culture.NumberFormat.NumberDecimalSeparator, culture.NumberFormat.NumberGroupSeparator) = (",", ".");
        (var before, CultureInfo.CurrentCulture) = (CultureInfo.CurrentCulture, culture);
        try
        {
            Assert.Equal("1.5 2", Read(Table).Points());
            Refused("lat,lon\n90.5,0", "90.5");
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void ArchivesAreUnpacked()
    {
        Assert.Equal("1.5 2", Read(Gzip(Bytes(Table))).Points());
        Assert.Equal("1.5 2, 3 4", Read([.. Gzip(Bytes(Table)), .. Gzip(Bytes("b,3,4"))]).Points());
        Assert.Equal(
            "1.5 2",
            Read(Gzip(Zip(("__MACOSX/._a.csv", "?"), ("README.txt", "?"), ("d/a.csv", Table)))).Points()
        );
        const string Layer = "<kml><Placemark><Point><coordinates>1.5,2</coordinates></Point></Placemark></kml>";
        Assert.Equal("1.5 2", Read(Zip(("doc.kml", "<kml><NetworkLink/></kml>"), ("layers/a.kml", Layer))).Points());
        var two = Zip(("a.csv", Table), ("b.csv", "x,y\n3,4"));
        Refused(two, "a.csv|b.csv|--sheet");
        Assert.Equal("3 4", Read(two, new() { Sheet = "b" }).Points());
    }

    [Fact]
    public void AnArchiveThatIsCutShortIsRefusedAtAnyLength()
    {
        var text = "x,y\n" + string.Concat(Enumerable.Range(0, 300).Select(i => $"{i},{i * i}\n"));
        foreach (var packed in new[] { Gzip(Bytes(text)), Zip(("a.csv", text)) })
        {
            // The last byte of either is a zero, and no data is lost with it.
            for (var length = 4; length < packed.Length - 1; length++)
                Refused(packed[..length], "cut short");
        }
    }

    [Theory]
    [InlineData("SQLite format 3\0", "GeoPackage")]
    [InlineData("\x01\x02\x03\x04\x05\x06", "binary")]
    [InlineData("<html><body>Not found</body></html>", "web page")]
    [InlineData("{\"type\":\"Topology\"}", "TopoJSON")]
    [InlineData("graph [\n node [ id 0 ]\n]", "GML|GraphML")]
    [InlineData("BZh91AY&SY", "bunzip2")]
    public void OtherFormatsAreNamed(string text, string words) => Refused(text, words);

    [Fact]
    public void AMissingFileIsNamed() =>
        Mentions(Assert.Throws<InputException>(() => RouteFile.Read("no such.csv")).Message, "no such.csv");

    [Fact]
    public void ControlCharactersStayOutOfMessages() =>
        Assert.DoesNotContain('\e', Assert.Throws<InputException>(() => Read("x,y\n\e[2J,1")).Message);
}
