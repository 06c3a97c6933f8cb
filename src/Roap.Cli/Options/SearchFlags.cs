using System.CommandLine;

namespace Roap.Cli;

/// <summary>The flags of the commands that search for links.</summary>
internal sealed class SearchFlags
{
    private readonly Option<double?> maxLink = Flag.Length("--max-link", "The longest link allowed.");

    private readonly Option<SearchMethod?> method = Flag.Choice(
        "--method",
        "The fastest method (the default), the paper's configurations, or all pairs. Each is exact.",
        ("auto", SearchMethod.Auto),
        ("paper", SearchMethod.Paper),
        ("exhaustive", SearchMethod.Exhaustive)
    );

    public Option[] All => [maxLink, method];

    public double? MaxLink(ParseResult call) => call.GetValue(maxLink);

    public SearchMethod? Method(ParseResult call) => call.GetValue(method);

    public SearchOptions Begin(ParseResult call, Shell shell) =>
        new()
        {
            MaxLink = MaxLink(call) ?? double.PositiveInfinity,
            Method = Method(call) ?? SearchMethod.Auto,
            Progress = shell.Begin("Searching"),
        };
}
