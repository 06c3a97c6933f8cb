using System.CommandLine;

namespace Roap.Cli;

/// <summary>The flags of the commands that search for links.</summary>
internal sealed class SearchFlags
{
    /// <summary>About 46 days, which every timer can count.</summary>
    private const double MostSeconds = 4e6;

    private readonly Option<LinkRanking?> rank = Flag.Choice(
        "--rank",
        "The best link has the most gain (the default), or the most gain for its cost.",
        ("gain", LinkRanking.Gain),
        ("value", LinkRanking.Value)
    );

    private readonly Option<double?> fixedCost = Flag.Number(
        "--fixed-cost",
        "COST",
        "What every link costs on top of its length or its price. With --rank value, by default about a tenth of the "
            + "longest link allowed."
    );

    public Option<double?> MaxLink { get; } = Flag.Length("--max-link", "The longest link allowed.");

    public Option<double?> TimeLimit { get; } =
        Flag.Number(
            "--time-limit",
            "SECONDS",
            "Ends the run then, reading aside, with the best answer so far and a bound. For several links it is 60."
        );

    public Option<SearchMethod?> Method { get; } =
        Flag.Choice(
            "--method",
            "The fastest method (the default), the paper's configurations, or all pairs. Each is exact.",
            ("auto", SearchMethod.Auto),
            ("paper", SearchMethod.Paper),
            ("exhaustive", SearchMethod.Exhaustive)
        );

    /// <summary>The flags that weigh a link's gain against its cost.</summary>
    public Option[] Value => [rank, fixedCost];

    /// <summary>
    /// The rules with their fixed cost. For ranking by value, the default is a tenth of a dear link's cost, rounded
    /// down: a hairline gap then wins only if it has about a tenth of that link's gain.
    /// </summary>
    public LinkRules Priced(ParseResult call, Network network, LinkRules rules, double longest)
    {
        if (call.GetValue(fixedCost) is not null || call.GetValue(rank) != LinkRanking.Value)
            return rules with { FixedCost = call.GetValue(fixedCost) ?? 0 };
        double Length(int from, int to) =>
            (rules.Factor == 0 ? 0 : rules.Factor * network.Space.Distance(from, to)) + rules.Extra;
        double[] costs =
        [
            .. rules.Candidates?.Select(link => link.Cost ?? link.Length ?? Length(link.From, link.To)).Order()
                ?? Enumerable.Empty<double>(),
        ];

        // The median candidate, since one may be priced out of reach; or the longest link that may be built.
        double dear =
            costs.Length > 0
                ? costs[costs.Length / 2]
                : Math.Min(longest, Sampling.Spread(network.Count, 200).Max(stop => Length(0, stop)));
        bool isKnown = dear is > 0 and < double.PositiveInfinity;
        return rules with { FixedCost = isKnown ? Reports.Numbers.RoundDown(dear / 10) : 0 };
    }

    public TimeSpan? Limit(ParseResult call) =>
        call.GetValue(TimeLimit) is { } seconds ? TimeSpan.FromSeconds(Math.Clamp(seconds, 1e-6, MostSeconds)) : null;

    public SearchOptions Begin(ParseResult call, Shell shell, Buildable buildable) =>
        new()
        {
            MaxLink = call.GetValue(MaxLink) ?? buildable.UsualMaxLink,
            Method = call.GetValue(Method) ?? SearchMethod.Auto,
            Rules = buildable.Rules,
            Ranking = call.GetValue(rank) ?? LinkRanking.Gain,
            PreferCheapest = true,
            TimeLimit = Limit(call),
            Progress = shell.Begin("Searching"),
        };
}
