using System.Globalization;
using System.Text;

namespace Roap.IO.Tests;

/// <summary>Tables long enough for the fast path, which must agree with the general one.</summary>
public class LargeTableTests
{
    [Theory]
    [InlineData("R", "\n")]
    [InlineData("F6", "\r\n")]
    [InlineData("e18", "\r")]
    [InlineData("G25", "\n")]
    public void NumbersAreRoundedCorrectly(string format, string lineEnd)
    {
        var random = new Random(1);
        var cells = Enumerable
            .Range(0, 200_000)
            .Select(_ =>
                ((random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-30, 30))).ToString(
                    format,
                    CultureInfo.InvariantCulture
                )
            )
            .ToArray();
        var space = Read(
            "x,y" + lineEnd + string.Join(lineEnd, cells.Chunk(2).Select(pair => string.Join(',', pair)))
        ).Network.Space;
        bool IsMisread(string cell, int i) =>
            double.Parse(cell, CultureInfo.InvariantCulture) != space.Coordinate(i / 2, i % 2);
        Assert.Equal(cells.Length, 2 * space.Count);
        Assert.Empty(cells.Where(IsMisread).ToList());
    }

    [Theory]
    [InlineData(3)]
    [InlineData(500)]
    [InlineData(40_000)]
    public void UnusualRowsAmongPlainOnesAreReadByTheSameRules(int every)
    {
        (string Row, string Name)[] unusual =
        [
            ("\"a\n1,2,3\nb\",{0},0.5\n", "a\n1,2,3\nb"),
            ("\n,,\nå , {0} ,\"0,5\",\r\n", "å"),
            ("#1,{0},5e-1\r", "#1"),
            ("\"q\"\"\",\"{0}\",.5\n", "q\""),
            (",{0},0.5\n", null),
            ("```\n\"r, s\",{0},+0.5\n", "r, s"),
        ];
        var random = new Random(every);
        var rows = Enumerable
            .Range(0, 150_000)
            .Select(i =>
                random.Next(every) == 0
                    ? unusual[random.Next(unusual.Length)]
                    : (Row: $"s{i},{{0}},0.5\n", Name: $"s{i}")
            )
            .ToList();
        var dataset = Read(
            "name,x,y\n" + string.Concat(rows.Select((row, i) => row.Row.Replace("{0}", Wording.Exact(i))))
        );
        Assert.Equal(rows.Count, dataset.StopNames.Count);
        Assert.Empty(rows.Where((row, i) => row.Name != dataset.StopNames[i]).ToList());
        Assert.Equal(rows.Count - 1, dataset.Network.Length);
    }

    [Theory]
    [InlineData("1.5x,2", "1.5x")]
    [InlineData("nan,2", "nan")]
    [InlineData("1,Infinity", "Infinity")]
    [InlineData("1,1e400", "1e400")]
    [InlineData("1,2e", "2e")]
    [InlineData("1,-", "\"-\"")]
    [InlineData("1,.", "\".\"")]
    [InlineData("1,", "empty")]
    [InlineData("1", "empty")]
    [InlineData("1,2,3", "3 cells")]
    [InlineData("91,2", "latitude 91")]
    public void AFaultDeepInTheFileIsRefusedWithItsLine(string row, string words)
    {
        var plain = new StringBuilder().Insert(0, "12.345678,23.456789\r\n", 60_000).ToString();
        Refused($"lat,lon\n\n{plain}{row}\n{plain}", "line 60003|" + words);
    }

    [Fact]
    public void DecimalCommasAndSpacesTakeTheSameShortCut()
    {
        var numbers = Enumerable.Range(0, 50_000).ToList();
        Assert.Equal(49_999, Read("x;y\n" + string.Concat(numbers.Select(i => $"{i},5;1,25\n"))).Network.Length);
        Assert.Equal(49_999, Read(string.Concat(numbers.Select(i => $"  {i}.5   1.25 \n"))).Network.Length);
    }

    [Fact]
    public void ReadingReportsProgressAndCanBeCanceled()
    {
        using var source = new CancellationTokenSource();
        var text = new MemoryStream(Bytes(new StringBuilder("x,y\n").Insert(4, "1,2\n", 1_000_000).ToString()));
        var options = new ReadOptions { Progress = new Canceler(source) };
        Assert.Throws<OperationCanceledException>(() => RouteFile.Read(text, options, source.Token));
        Assert.InRange(text.Position, text.Length / 10, text.Length / 2);
    }

    private sealed class Canceler(CancellationTokenSource source) : IProgress<double>
    {
        public void Report(double value)
        {
            if (value > 0.1)
                source.Cancel();
        }
    }
}
