using System.Text.RegularExpressions;

namespace Roap.Cli.Tests;

/// <summary>Holds the manual against the program. The C# examples run against the packages, in .ci/packages.</summary>
public sealed class DocsTests : IDisposable
{
    private readonly Sandbox sandbox = new();

    public static TheoryData<string> Pages =>
        new(
            Directory
                .GetFiles(Repository.Root, "*.md")
                .Concat(Directory.GetFiles(Path.Join(Repository.Root, "docs"), "*.md"))
                .Select(path => Path.GetRelativePath(Repository.Root, path))
        );

    public static TheoryData<string, string> Transcripts
    {
        get
        {
            const string Call = @"^\$ (?:roap|dotnet run --project src/Roap.Cli --) (.*)\n((?:(?!\$ |```).*\n)*)";
            TheoryData<string, string> transcripts = [];
            var calls = Pages
                .Cast<object[]>()
                .SelectMany(page => Regex.Matches(Read((string)page[0]), Call, RegexOptions.Multiline));
            foreach (
                var (command, shown) in calls.Select(call => (call.Groups[1].Value, call.Groups[2].Value)).Distinct()
            )
                transcripts.Add(command, shown);
            return transcripts;
        }
    }

    /// <summary>A line of three dots stands for any lines.</summary>
    [Theory, MemberData(nameof(Transcripts))]
    public void ACommandPrintsWhatTheDocsShow(string command, string shown)
    {
        string[] words = [.. Regex.Matches(command, "\"[^\"]*\"|\\S+").Select(word => word.Value.Trim('"'))];
        Outcome outcome = Sandbox.Run([
            .. words.Select(
                (word, k) =>
                    word.StartsWith("examples/", StringComparison.Ordinal) ? Path.Join(Repository.Root, word)
                    : k > 0 && words[k - 1] == "-o" ? sandbox.PathOf(word)
                    : word
            ),
        ]);
        Assert.Equal(0, outcome.Status);
        Assert.Matches(
            $@"\A{string.Join("(.*\n)*", shown.Split("...\n").Select(Regex.Escape))}\z",
            outcome.Error + outcome.Output
        );
    }

    [Theory, MemberData(nameof(Pages))]
    public void LinksLeadToFiles(string page) =>
        Assert.All(
            Regex.Matches(Read(page), @"\]\((?!https:|#)([^)#]+)").Select(link => link.Groups[1].Value),
            target => Assert.True(Path.Exists(Path.Join(Repository.Root, Path.GetDirectoryName(page), target)))
        );

    [Theory]
    [InlineData("solve"), InlineData("query"), InlineData("tradeoff"), InlineData("info")]
    public void EveryFlagIsInTheManual(string command)
    {
        var flags = Regex.Matches(Sandbox.Run(command, "--help").Output, "--[a-z-]+");
        Assert.NotEmpty(flags);
        Assert.All(flags, flag => Assert.Contains(flag.Value, Read("docs/command-line.md") + Read("docs/formats.md")));
    }

    public void Dispose() => sandbox.Dispose();

    private static string Read(string page) => File.ReadAllText(Path.Join(Repository.Root, page));
}
