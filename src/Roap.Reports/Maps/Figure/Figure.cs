namespace Roap.Reports;

/// <summary>What a figure shows.</summary>
internal sealed record Figure(Report Report, AnswerMap Map, Captions Captions)
{
    /// <summary>For the smaller link. The first letters are those of key steps.</summary>
    public const string BargainBadge = "S";

    private const int MaxSteps = 200;

    /// <summary>The key steps of a trade-off by their letters, or the alternatives and the cheaper link.</summary>
    public (string Badge, Solution Solution)[] Badged { get; } =
        Report.Steps is { } steps
            ? [.. KeySteps.Of(steps).Select((step, rank) => (KeySteps.Letter(rank), steps[step]))]
            :
            [
                .. Map.RunnersUp.Select((other, index) => ($"{index + 2}", other)),
                .. Map.Bargain is { } bargain ? [(BargainBadge, bargain)] : Array.Empty<(string, Solution)>(),
            ];

    /// <summary>The links that the words list, the answer's first.</summary>
    public IEnumerable<ListedLink> Listed =>
        Report
            .Solution.Links.Select((link, index) => new ListedLink(link, BadgeOf(index), IsAnswer: true))
            .Where(_ => Report.Steps is null)
            .Concat(
                Badged.Select(each => new ListedLink(
                    each.Solution.Links[0],
                    each.Badge,
                    each.Solution.Link == Report.Solution.Link
                ))
            );

    /// <summary>The solutions whose links are drawn besides the answer's.</summary>
    public Solution[] Others =>
        field ??= [
            .. Sampling.Spread(Report.ShownSteps.Count, MaxSteps)
                .Select(Report.ShownSteps.ElementAt)
                .Concat(Badged.Select(each => each.Solution))
                .Where(other => other.Link is not null && other.Link != Report.Solution.Link)
                .DistinctBy(other => other.Link),
        ];

    /// <summary>What marks one of the answer's links on the map and in the words; null if nothing need.</summary>
    public string? BadgeOf(int link) =>
        Report.Solution.Links.Count > 1 || Map.RunnersUp.Any() ? $"{link + 1}" : null;
}

/// <summary>A link with what marks it on the map, if anything does.</summary>
internal sealed record ListedLink(PlannedLink Link, string? Badge, bool IsAnswer);
