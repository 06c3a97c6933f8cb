namespace Roap.Cli.Tests;

public class PictureTests
{
    /// <summary>
    /// To renew a picture, run <c>roap solve</c> on these examples, with <c>-o docs/images/NAME.svg</c>.
    /// </summary>
    [Theory]
    [InlineData("gulf-of-bothnia", "")]
    [InlineData("iceland-roads", "--stops iceland-towns.csv --center stop")]
    [InlineData(
        "lake-towns",
        "--stops lake-towns-stops.csv --weight population --objective mean --avoid lake.geojson --links 2"
    )]
    public void APictureInTheDocsIsCurrent(string name, string flags)
    {
        using Sandbox sandbox = new();
        IEnumerable<string> words = $"solve {name}.csv {flags}"
            .Split(' ', StringSplitOptions.RemoveEmptyEntries)
            .Select(word => Path.HasExtension(word) ? Repository.Example(word) : word);

        Assert.Equal(0, Sandbox.Run([.. words, "-o", sandbox.PathOf("picture.svg")]).Status);
        Assert.Equal(
            File.ReadAllText(Path.Combine(Repository.Root, "docs", "images", $"{name}.svg")),
            File.ReadAllText(sandbox.PathOf("picture.svg"))
        );
    }
}
