namespace Roap.IO.Tests;

public class MatrixTests
{
    private static readonly ReadOptions AsMatrix = new() { Format = "matrix" };

    [Theory]
    [InlineData("0,5,7,9/5,0,3,6/7,3,0,4/9,6,4,0", null)]
    [InlineData(",5,7,9/5,,3,6/7,3,,4/9,6,4,", null)]
    [InlineData("- 5 7 9/5 - 3 6/7 3 - 4/9 6 4 -", null)]
    [InlineData("0/5,0/7,3,0/9,6,4,0", null)]
    [InlineData("5/7 3/9 6 4", null)]
    [InlineData("0,5,7,9/,0,3,6/,,0,4/,,,0", null)]
    [InlineData("0 5 7 9/0 3 6/0 4/0", null)]
    [InlineData("5 7 9/3 6/4", null)]
    [InlineData("5,7,9/,3,6/,,4", null)]
    [InlineData("0,0,0,0/5,0,0,0/7,3,0,0/9,6,4,0", null)]
    [InlineData("0,5,7,9/0,0,3,6/0,0,0,4/0,0,0,0", null)]
    [InlineData(",A,B,C,D/A,0,5,7,9/B,5,0,3,6/C,7,3,0,4/D,9,6,4,0", "ABCD")]
    [InlineData("A,B,C,D/0,5,7,9/5,0,3,6/7,3,0,4/9,6,4,0", "ABCD")]
    [InlineData("A,0,5,7,9/B,5,0,3,6/C,7,3,0,4/D,9,6,4,0", "ABCD")]
    [InlineData("A B C D/A 0 5 7 9/B 5 0 3 6/C 7 3 0 4/D 9 6 4 0", "ABCD")]
    [InlineData(
        "Road table " + "(2022);;//No;Town;A;B;C;D/01;A;0;5,0;7;9/02;B;5;0;3;6/03;C;7;3;0;4/04;D;9;6;4;0/;;/Source: us",
        "ABCD"
    )]
    [InlineData("   4/A 0 5 7 9/B 5 0 3 6/C 7 3 0 4/D 9 6 4 0", "ABCD")]
    [InlineData("4/A/B 5/C 7 3/D 9 6 4", "ABCD")]
    [InlineData("A,0/B,5,0/C,7,3,0/D,9,6,4,0", "ABCD")]
    [InlineData("  A B C/B 5/C 7 3/D 9 6 4", "ABCD")]
    [InlineData(",A,B,C,D/A/B,5/C,7,3/D,9,6,4", "ABCD")]
    [InlineData(",A,B,C,D/A,-,5,7,9/B,,-,3,6/C,,,-,4/D,,,,-", "ABCD")]
    [InlineData(",B,C,D/A,5,7,9/B,,3,6/C,,,4", "ABCD")]
    [InlineData("North A,East B,C,D/0,5,7,9/5,0,3,6/7,3,0,4/9,6,4,0", "North AEast BCD")]
    [InlineData("Report/A,0/B,5,0/C,7,3,0/D,9,6,4,0", "ABCD")]
    [InlineData("Road distances in whole km/A B C D/A 0 5 7 9/B 5 0 3 6/C 7 3 0 4/D 9 6 4 0", "ABCD")]
    [InlineData("Year,2024/,A,B,C,D/A,0,5,7,9/B,5,0,3,6/C,7,3,0,4/D,9,6,4,0", "ABCD")]
    [InlineData(",1,2,3,4/1/2,5/3,7,3/4,9,6,4", "1234")]
    [InlineData("A 5 7 9/B 3 6/C 4/D", "ABCD")]
    [InlineData(",W,X,Y,Z/W,0,5,7,9/X,5,0,3,6/Y,7,3,0,4/Z,9,6,4,0", "WXYZ")]
    [InlineData(",0,1,2,3/0,0,5,7,9/1,5,0,3,6/2,7,3,0,4/3,9,6,4,0", "0123")]
    [InlineData("0,1,2,3/0,5,7,9/5,0,3,6/7,3,0,4/9,6,4,0", "0123")]
    [InlineData("zone,8,3,5,2/8,0,5,7,9/3,5,0,3,6/5,7,3,0,4/2,9,6,4,0", "8352")]
    [InlineData(",8,3,5,2/8,0,5,7,9/3,5,0,3,6/5,7,3,0,4/2,9,6,4,0", "8352")]
    [InlineData("\"\",\"A\",\"B\",\"C\",\"D\"/\"1\",0,5,7,9/\"2\",5,0,3,6/\"3\",7,3,0,4/\"4\",9,6,4,0", "ABCD")]
    public void EveryLayoutGivesTheSameLengths(string rows, string? names)
    {
        foreach (var options in new[] { null, AsMatrix })
        {
            var dataset = Read(rows.Replace('/', '\n'), options);
            var space = dataset.Network.Space;
            Assert.Equal(
                [5, 7, 3, 9, 6, 4],
                from i in Enumerable.Range(0, space.Count)
                from j in Enumerable.Range(0, i)
                select space.Distance(i, j)
            );
            Assert.Equal(names, dataset.StopNames is null ? null : string.Concat(dataset.StopNames));
        }
    }

    [Theory]
    [InlineData("0", 1, 0)]
    [InlineData("0,1/1,0", 2, 1)]
    [InlineData("0,0/0,0", 2, 0)]
    [InlineData("0,1,2/1,0,1/2,1,0", 3, 2)]
    [InlineData("0,1,2,3/1,0,1,2/2,1,0,1/3,2,1,0", 4, 3)]
    [InlineData(",A,B/A,0,4/B,4,0", 2, 4)]
    public void TinyMatricesAreNotTakenForLabels(string rows, int stops, double length)
    {
        var network = Read(rows.Replace('/', '\n'), AsMatrix).Network;
        Assert.Equal((stops, length), (network.Count, network.Length));
    }

    [Theory]
    [InlineData("0,5,7/5,0,3/8,3,0", "asymmetric|7 on line 1, column 3|8 on line 3, column 1")]
    [InlineData("0,5,7,9/5,0,,6/7,,0,4/9,6,4,0", "stop 2|stop 3|missing|line 2, column 3")]
    [InlineData("0,5,7,9/5,0,3,6/7,3,0,-4/9,6,-4,0", "line 3, column 4|negative")]
    [InlineData("0,5,7,9/5,0,3,6/7,3,1,4/9,6,4,0", "line 3, column 3|diagonal")]
    [InlineData("0/5,0/7,3,1/9,6,4,0", "line 3, column 3|diagonal")]
    [InlineData("0,5,7,9/far,0,3,6/7,3,0,4/9,6,4,0", "line 2, column 1|\"far\"")]
    [InlineData("0,far,7,9/5,0,3,6/7,3,0,4/9,6,4,0", "line 1, column 2|\"far\"")]
    [InlineData("A,0/B,far,0/C,7,3,0/D,9,6,4,0", "line 2, column 2|\"far\"")]
    [InlineData("#REF!,5,7,9/5,0,3,6/7,3,0,4/9,6,4,0", "line 1, column 1")]
    [InlineData(",A,B,C,D/A,none,5,7,9/B,5,0,3,6/C,7,3,0,4/D,9,6,4,0", "line 2, column 2")]
    [InlineData(",A,B,C/A,0,5,7/B,5,0,3/C,7,3,0/Total,12,8,10", "totals")]
    [InlineData(",A,B,C/A,-,8,#REF!/B,8,-,1/C,7,1,-", "line 2, column 4")]
    [InlineData("A/B,1/C,30,/D,29,14,10", "missing|line 3, column 3")]
    [InlineData("1011E191", "stop 2 at line 1|overflows")]
    [InlineData("0,5,7/5,0,3/7,3,0/12,8,10", "missing|line 1, column 4")]
    [InlineData("0,5,7,9/5,0,3,6/7,3,0,4", "line 1|missing row")]
    [InlineData("0;5;1.200/5;0;3/1.200;3;0", "line 1, column 3|--decimal")]
    public void AFaultIsRefusedWithItsCell(string rows, string words) =>
        Refused(rows.Replace('/', '\n'), words, AsMatrix);

    [Theory]
    [InlineData("0,5,,9/5,0,3,6/,3,0,4/9,6,4,0")]
    [InlineData("0,5,inf,9/5,0,3,6/null,3,0,4/9,6,4,0")]
    [InlineData("A,0/B,5,0/C,-,3,0/D,9,6,4,0")]
    [InlineData(",A,B,C,D/A,0,5,,/B,5,0,3,/C,,3,0,4/D,,,4,0")]
    public void ABlankPairIsALinkThatCannotBeBuilt(string rows)
    {
        var dataset = Read(rows.Replace('/', '\n'));
        Assert.Equal((12, double.PositiveInfinity), (dataset.Network.Length, dataset.Network.Space.Distance(0, 2)));
        dataset.Warns("stop 1|stop 3|cannot be built");
    }

    [Fact]
    public void ARowThatStopsShortNeedsItsDash()
    {
        Refused("0 5 7\n0 3 6\n0 4\n0", "missing|line 1|dash", AsMatrix);
        Assert.Equal(12, Read("0 5 7 -\n0 3 6\n0 4\n0").Network.Length);
    }

    [Theory]
    [InlineData(",A,B,C,Notes/A,0,5,7,/B,5,0,3,toll/C,7,3,0,")]
    [InlineData(",A,B,C,Notes/A,0,5,7,/B,5,0,3,/C,7,3,0,")]
    [InlineData(",A,B,C,,By,Seen/A,0,5,7,,Ann,2019/B,5,0,3,,Bo,never/C,7,3,0,,Cy,")]
    [InlineData(",A,B,C,/A,0,,,start/B,5,0,,/C,7,3,0,end")]
    [InlineData("A,0,5,7,ok/B,5,0,3,ok/C,7,3,0,check")]
    public void RemarksBesideTheLengthsAreLeftOut(string rows)
    {
        var dataset = Read(rows.Replace('/', '\n'), AsMatrix);
        Assert.Equal((8, "ABC"), (dataset.Network.Length, string.Concat(dataset.StopNames!)));
    }

    [Theory]
    [InlineData("0,5,7,9/6,0,3,6/7,3,0,4/9,6,4,0", 12.5)]
    [InlineData("0,5,7,9/5,0,3,6/,3,0,4/9,6,4,0", 12)]
    public void TheAdvisedFlagEvensOutTheTwoWays(string rows, double length)
    {
        Refused(rows.Replace('/', '\n'), "--symmetrize");
        Assert.Equal(length, Read(rows.Replace('/', '\n'), new() { Symmetrize = true }).Network.Length);
    }

    [Fact]
    public void ABrokenTriangleInequalityIsReportedWithItsWorstExample() =>
        Read(",A,B,C\nA,0,1,9\nB,1,0,2\nC,9,2,0").Warns("triangle|(A)|(C)|is 9|only 3|(B)");

    [Fact]
    public void OptionsForCoordinatesAreRefused()
    {
        Refused("0,1\n1,0", "--chainage|matrix", AsMatrix with { ChainageColumn = "1" });
        Refused("0,1\n1,0", "--metric|matrix", AsMatrix with { Metric = Metric.Sphere });
    }
}
