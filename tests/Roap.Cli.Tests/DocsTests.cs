using System.CommandLine;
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
                .SelectMany(page =>
                    Regex.Matches(Read((string)page[0]).Replace("\\\n", ""), Call, RegexOptions.Multiline)
                );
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
        string[] flags = Flags(Sandbox.Run(command, "--help").Output);
        Assert.NotEmpty(flags);
        Assert.Empty(
            flags.Except(Flags(Read("docs/command-line.md") + Read("docs/formats.md") + Read("docs/file-formats.md")))
        );
    }

    [Theory]
    [InlineData("docs/command-line.md"), InlineData("docs/guide.md")]
    public void EveryFlagOfTheManualExists(string page)
    {
        Command root = CommandLine.Root();
        IEnumerable<Option> known = root.Subcommands.SelectMany(command => command.Options).Concat(root.Options);
        Assert.Empty(Flags(Read(page)).Except(known.Select(flag => flag.Name)));
    }

    public void Dispose() => sandbox.Dispose();

    private static string[] Flags(string text) =>
        [.. Regex.Matches(text, "(?<![a-z-])--[a-z]+(-[a-z]+)*").Select(flag => flag.Value)];

    private static string Read(string page) => File.ReadAllText(Path.Join(Repository.Root, page));
}
