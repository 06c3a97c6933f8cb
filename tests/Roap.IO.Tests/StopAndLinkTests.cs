namespace Roap.IO.Tests;

public class StopAndLinkTests
{
    private static readonly Dataset Towns = Read(
        "name,x,y\nUmeå,0,0\nOulu,3,4\noulu,6,8\n1,9,12\nKemi,0,1\nKemi,0,2\n007,0,3\n"
    );

    [Theory]
    [InlineData("2", 1)]
    [InlineData("Oulu", 1)]
    [InlineData("oulu", 2)]
    [InlineData(" UMEÅ ", 0)]
    [InlineData("Umea\u030A", 0)]
    [InlineData("007", 6)]
    public void AStopIsFoundByNumberOrName(string text, int stop) =>
        Assert.Equal(stop, new StopFinder(Towns).Find(text));

    [Theory]
    [InlineData("0", "1 to 7")]
    [InlineData("8", "1 to 7")]
    [InlineData("", "1 to 7")]
    [InlineData("Umeo", "Did you mean \"Umeå\"")]
    [InlineData("Kemi", "Several|5, 6")]
    [InlineData("OULU", "Several|2, 3")]
    public void AnUnknownOrAmbiguousStopIsRefused(string text, string words) =>
        Mentions(Assert.Throws<InputException>(() => new StopFinder(Towns).Find(text)).Message, words);

    [Fact]
    public void ANumberBesideIdsThatAreNumbersDrawsAWarning()
    {
        StopFinder stops = new(new(Route.Planar([0, 1, 2], [0, 0, 0])) { StopIds = ["70", "3", "90"] });
        Assert.Equal((1, 0), (stops.Find("3"), stops.Find("1")));
        Assert.Contains("No stop has the id 1", Assert.Single(stops.Warnings));
    }

    [Fact]
    public void ANumberWinsOverANameWithAWarning()
    {
        var stops = new StopFinder(Towns);
        Assert.Equal((0, 0), (stops.Find("1"), stops.Find("1")));
        Mentions(Assert.Single(stops.Warnings), "Umeå|number 4");
    }

    [Theory]
    [InlineData("1,2\n3,1,2.5\n")]
    [InlineData("from,to,length\r\nUmeå,Oulu,\r\n\r\noulu,1,2.5")]
    [InlineData("\uFEFFProposals\nNote;Length (km);To;From\na;;2;1\nb;2,5;1;3\n")]
    [InlineData("1 2\n3 1 2.5\n")]
    [InlineData(",source,target,weight\n0,1.0,2.0,\n1,3.0,1.0,2.5\n")]
    public void LinksAreReadInAnyLayout(string text) => Assert.Equal([new(0, 1, 5), new Link(2, 0, 2.5)], Links(text));

    [Theory]
    [InlineData("1,9\n1,2\n", "Line 1|\"9\"")]
    [InlineData("Umeo,Oulo\n1,2\n", "Line 1|Umeå")]
    [InlineData("1,2\n3\n", "Line 2|empty")]
    [InlineData("1,2,-1\n", "Line 1|negative")]
    [InlineData("1,2,3,5\n", "Line 1|4 cells")]
    public void ABadLinkIsRefusedWithItsLine(string text, string words) =>
        Mentions(Assert.Throws<InputException>(() => Links(text).ToList()).Message, words);

    [Fact]
    public void LongFilesAreReadLazilyWithoutAllocating()
    {
        var rows = string.Concat(Enumerable.Repeat("1,2\r\n3,1,2.5\nUmeå,oulu\n", 100_000));
        var links = Links(rows + "1,8\n" + rows);
        var before = GC.GetAllocatedBytesForCurrentThread();
        Assert.Equal(100_000 * 17.5, links.Take(300_000).Sum(link => link.Length));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 500_000);
        Mentions(Assert.Throws<InputException>(() => Links(rows + "1,8\n" + rows).Count()).Message, "Line 300001");
    }

    private static IEnumerable<Link> Links(string text) =>
        LinkFile.Read(new MemoryStream(Bytes(text)), new StopFinder(Towns));
}
