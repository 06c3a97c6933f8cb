using System.Globalization;
using System.Text;

namespace Roap.Reports.Tests;

public class ReportTests
{
    private static Report Hook(double scale, string unit = null)
    {
        var route = Route.Planar([0, 0, 2 * scale, 2 * scale], [0, 10 * scale, 10 * scale, 0]);
        return new(new Dataset(route) { Unit = unit }, route.BestLink());
    }

    private static string Written(Report report, ReportFormat format)
    {
        using var stream = new MemoryStream();
        report.Write(stream, format);
        return Encoding.UTF8.GetString(stream.ToArray());
    }

    [Theory]
    [InlineData(1, null, "A link of length 2 from stop 1 to stop 4 cuts the worst trip from 11 to 7.")]
    [InlineData(4.25, "m", "An 8.5 m link from stop 1 to stop 4 cuts the worst trip from 46.75 m to 29.75 m.")]
    [InlineData(
        1e9,
        null,
        "A link of length 2000000000 from stop 1 to stop 4 cuts the worst trip from 11000000000 to 7000000000."
    )]
    [InlineData(1e-20, null, "A link of length 2e-20 from stop 1 to stop 4 cuts the worst trip from 1.1e-19 to 7e-20.")]
    public void TheHeadlineReadsWellAtAnyScale(double scale, string? unit, string headline) =>
        Assert.Equal(headline, Written(Hook(scale, unit), ReportFormat.Text).Split('\n')[0]);

    [Fact]
    public void ATinyGainShowsEnoughDigits()
    {
        var route = Route.Planar([0, 200], [0, 0]);
        var report = new Report(new(route), route.CreateEvaluator().Evaluate(0, 1, 199.9998));
        Assert.Contains("from 100 to 99.9999.", Written(report, ReportFormat.Text));
    }

    [Fact]
    public void UnnamedEndsAreLocated() =>
        Assert.Contains("The link runs from (0, 0) to (2, 0).", Written(Hook(1), ReportFormat.Text));

    [Fact]
    public void ASolutionForAnotherNetworkIsRefused() =>
        Assert.Throws<ArgumentException>(() => new Report(Hook(1).Dataset, Hook(2).Solution));

    [Fact]
    public void NoFormatDependsOnTheCulture()
    {
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (
            odd.NumberFormat.NumberDecimalSeparator,
            odd.NumberFormat.NumberGroupSeparator,
            odd.NumberFormat.NegativeSign
        ) = (",", ".", "~");
        foreach (ReportFormat format in Enum.GetValues<ReportFormat>())
        {
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
            string expected = Written(Hook(-123.25), format);
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(expected, Written(Hook(-123.25), format));
        }
    }

    [Fact]
    public void AFailedSaveKeepsTheOldFileAndLeavesNoDraft()
    {
        DirectoryInfo folder = Directory.CreateTempSubdirectory("roap-test-");
        string path = Path.Join(folder.FullName, "answer.json");
        File.WriteAllText(path, "old");
        Assert.Throws<OperationCanceledException>(() => Hook(1).Save(path, new CancellationToken(canceled: true)));
        Assert.Equal("old", File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
        Hook(1).Save(path);
        Assert.Equal(Written(Hook(1), ReportFormat.Json), File.ReadAllText(Assert.Single(folder.GetFiles()).FullName));
        folder.Delete(recursive: true);
    }
}
