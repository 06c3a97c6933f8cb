namespace Roap.Cli.Tests;

/// <summary>A failure has its exit status, an empty output, and a message with the cause.</summary>
public sealed class RefusalTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    [Theory]
    [InlineData("", "A command is missing")]
    [InlineData("slove FILE", "no command slove")]
    [InlineData("solve", "FILE")]
    [InlineData("solve --max-lnk 3 FILE", "Did you mean --max-link?")]
    [InlineData("solve FILE --max-link -1", "0 or more")]
    [InlineData("solve FILE --max-link 1,5", "decimal point")]
    [InlineData("solve FILE --max-link NaN", "0 or more")]
    [InlineData("solve FILE --max-link", "--max-link")]
    [InlineData("solve FILE --metric taxi", "euclidean|manhattan")]
    [InlineData("solve FILE --input-format dxf", "matrix")]
    [InlineData("solve FILE --where group", "COLUMN=VALUE")]
    [InlineData("solve FILE --facility Atlantis", "Atlantis")]
    [InlineData("solve FILE --facility 3 --center anywhere", "Give one of them")]
    [InlineData("solve FILE --objective diameter --center stop", "no facility")]
    [InlineData("solve FILE --objective diameter --method paper", "--method paper")]
    [InlineData("solve FILE --max-link 5 --method paper", "no --max-link")]
    [InlineData("solve FILE --explain --center stop", "--explain")]
    [InlineData("solve FILE --explain --format csv", "text and JSON")]
    [InlineData("solve FILE --objective mean-pairs --facility 3", "no facility")]
    [InlineData("solve FILE --facilities f.csv --center anywhere", "--facilities fixes")]
    [InlineData("solve FILE --objective mean --method paper", "the radius")]
    [InlineData("solve FILE --link-factor 2 --method paper", "no --link-factor")]
    [InlineData("solve FILE --facility 1 --facility 2 --method paper", "one facility")]
    [InlineData("solve FILE --top 0", "1 or more")]
    [InlineData("solve FILE --links 1.5", "whole number")]
    [InlineData("solve FILE --apart 3", "Add --top")]
    [InlineData("solve FILE --top 3 --budget 9", "--budget builds several")]
    [InlineData("solve FILE --continuous", "Add --objective diameter")]
    [InlineData("solve FILE --objective diameter --continuous --links 2", "not for several links")]
    [InlineData("solve FILE --objective diameter --continuous --min-detour 2", "not with --min-detour")]
    [InlineData("query FILE 1 5 --objective diameter --continuous --length 2", "not with --length")]
    [InlineData("solve FILE --explain --top 2", "--explain gives one link")]
    [InlineData("solve FILE --max-grade 5", "needs heights")]
    [InlineData("solve FILE --objective diameter --continuous --weight lat", "no weights. Leave out --continuous")]
    [InlineData("solve LEGS --stops STOPS --objective diameter --continuous", "cycles")]
    [InlineData("solve FILE --avoid -", "standard input")]
    [InlineData("tradeoff FILE --budget 3", "belongs to roap solve")]
    [InlineData("query FILE 1 2 3", "each link needs two")]
    [InlineData("query FILE 1 2 3 4 --length 5", "once for each link")]
    [InlineData("query FILE --pairs p.csv --trips", "--together")]
    [InlineData("query FILE --pairs p.csv --candidates c.csv", "both lists")]
    [InlineData("solve TREE --method paper", "is a tree")]
    [InlineData("solve FILE -o map.png", ".svg")]
    [InlineData("solve missing.csv -o no/such/folder/map.svg", "does not exist")]
    [InlineData("tradeoff FILE --method paper", "not a trade-off")]
    [InlineData("query FILE 1", "FROM and TO")]
    [InlineData("query FILE 0 3", "FROM")]
    [InlineData("query FILE 1 26", "TO")]
    [InlineData("query FILE 1 2 --pairs p.csv", "both")]
    [InlineData("query - --pairs -", "standard input")]
    [InlineData("query FILE --pairs p.csv -o map.svg", "one link")]
    public void AWrongCallExitsWith2(string call, string cause) =>
        Fails(
            2,
            cause,
            Sandbox.Run([
                .. call.Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Select(word =>
                        word == "FILE" ? Sandbox.Bothnia
                        : word == "TREE" ? Repository.Example("branch-lines.csv")
                        : word == "LEGS" ? Repository.Example("lake-towns.csv")
                        : word == "STOPS" ? Repository.Example("lake-towns-stops.csv")
                        : word
                    ),
            ])
        );

    [Fact]
    public void UnusableInputExitsWith1()
    {
        Fails(1, "missing.csv", Sandbox.Run("solve", sandbox.PathOf("missing.csv")));
        Fails(1, "missing.csv", Sandbox.Run("query", Sandbox.Bothnia, "--pairs", sandbox.PathOf("missing.csv")));
        Fails(1, "3", Sandbox.Pipe("x,y\n0,0\n1,\n2,2\n", "solve", "-"));
        string many = "x,y\n" + string.Concat(Enumerable.Range(0, 100_001).Select(k => $"{k},{k % 7}\n"));
        Fails(1, "100,000", Sandbox.Pipe(many, "solve", "-", "--method", "exhaustive"));
    }

    [Fact]
    public void ABadLinkAtTheEndOfManyLeavesNoOutput()
    {
        string pairs = string.Concat(Enumerable.Repeat("1,5\n", 40_000)) + "1,99\n";
        Fails(1, "99", Sandbox.Pipe(pairs, "query", Sandbox.Bothnia, "--pairs", "-", "-o", sandbox.PathOf("out.csv")));
        Assert.Empty(sandbox.Files);
    }

    [Fact]
    public void TheInputIsNeverOverwritten()
    {
        const string Rows = "x,y\n1,2\n2,1\n";
        string input = sandbox.Write("in.csv", Rows);
        File.CreateSymbolicLink(sandbox.PathOf("alias.csv"), "in.csv");
        Directory.CreateSymbolicLink(sandbox.PathOf("here"), ".");
        foreach (string output in new[] { "in.csv", "./in.csv", "alias.csv", "here/here/in.csv" })
        {
            Fails(2, "overwrite", Sandbox.Run("solve", input, "-o", sandbox.PathOf(output)));
            Fails(
                2,
                "overwrite",
                Sandbox.Run("query", Sandbox.Bothnia, "--pairs", input, "-o", sandbox.PathOf(output))
            );
        }

        Assert.Equal(Rows, File.ReadAllText(input));
    }

    [Theory]
    [InlineData("--stops"), InlineData("--demand"), InlineData("--facilities"), InlineData("--candidates")]
    [InlineData("--avoid"), InlineData("--background")]
    public void ASideFileIsNeverOverwritten(string flag)
    {
        string side = sandbox.Write("side.csv", "kept");
        Fails(2, "overwrite", Sandbox.Run("solve", Sandbox.Bothnia, flag, side, "-o", side));
        Assert.Equal("kept", File.ReadAllText(side));
    }

    public void Dispose() => sandbox.Dispose();

    private static void Fails(int status, string cause, Outcome outcome)
    {
        Assert.Contains(cause, outcome.Error);
        Assert.Equal((status, ""), (outcome.Status, outcome.Output));
    }
}
