using static System.FormattableString;

namespace Roap.Reports;

/// <summary>The tables of the text. A column that would say nothing is left out.</summary>
internal sealed class TextTables(Report report, Phrases phrases)
{
    private readonly Solution answer = report.Solution;
    private readonly string unit = report.Dataset.Unit is { } symbol ? $" ({symbol})" : "";
    private readonly int digits = phrases.ExtraDigits(report.Solution.Before);

    /// <summary>Answers of one link each: the steps of a trade-off, or the alternatives.</summary>
    public TextTable Results(IReadOnlyList<Solution> results, bool ranked)
    {
        PlannedLink?[] links = [.. results.Select(result => result.Links.ElementAtOrDefault(0))];
        var table = new TextTable(results.Count);
        if (ranked)
            table.Right("Rank", row => Invariant($"{row + 1}"));
        AddPrices(table, links);
        table.Right(ObjectiveWords.Of(answer.Objective).Label + unit, row =>
            phrases.Figure(results[row].After, digits)
        );
        double most = results.Max(result => 1 - result.After / result.Before);
        table.Right("Gain", row =>
        {
            double percent = 100 * (1 - results[row].After / results[row].Before);
            return links[row] is null ? ""
                : percent < 0.01 ? "<0.01%"
                : most < 0.02 || percent < 0.1 ? Invariant($"{percent:F2}%")
                : Invariant($"{percent:F1}%");
        });
        AddEnds(table, links);
        if (answer.Objective.Origin is TripOrigin.Anywhere or TripOrigin.Stop)
            table.Left("Facility", row => phrases.Place(results[row].Center));
        return AddCarried(table, links);
    }

    /// <summary>The links that are built together.</summary>
    public TextTable Plan()
    {
        PlannedLink?[] links = [.. answer.Links];
        var table = new TextTable(links.Length);
        AddPrices(table, links);
        table.Right($"Adds{unit}", row => phrases.Figure(report.Contributions[row], digits));
        AddEnds(table, links);
        return AddCarried(table, links);
    }

    public TextTable Configurations(IReadOnlyList<PaperCandidate> candidates) =>
        new TextTable(candidates.Count)
            .Left("Case", row => candidates[row].Case)
            .Left("Configuration", row => candidates[row].Description)
            .Left("Link", row =>
                candidates[row].Link is { } link ? $"{phrases.Stop(link.From)} to {phrases.Stop(link.To)}" : "none"
            )
            .Right($"Radius{unit}", row => candidates[row].Radius is { } radius ? phrases.Figure(radius) : "")
            .Left("", row => candidates[row].IsWinner ? "winner" : "");

    public TextTable Trips()
    {
        Dataset dataset = report.Dataset;
        double[] before = answer.WithoutLink().TripLengths(),
            after = answer.TripLengths();
        TextTable table = new TextTable(after.Length).Right("Stop", stop => Invariant($"{stop + 1}"));
        if (dataset.StopIds is { } ids)
            table.Left("Id", stop => ids[stop] ?? "");
        if (dataset.StopNames is not null)
            table.Left("Name", stop => dataset.NameOf(stop) ?? "");
        if (answer.Objective.Weights is { } weights)
            table.Right("People", stop => Terms.Amount(weights[stop]));
        return table
            .Right($"Before{unit}", stop => phrases.Figure(before[stop]))
            .Right($"After{unit}", stop => phrases.Figure(after[stop]))
            .Right($"Change{unit}", stop => Signed(after[stop] - before[stop]));
    }

    private void AddPrices(TextTable table, PlannedLink?[] links)
    {
        if (Array.Exists(links, link => link is not null && link.Cost != link.Link.Length))
            table.Right("Cost", row => links[row] is { } link ? Terms.Amount(link.Cost) : "");
        int more = Math.Max(0, phrases.ExtraDigits(links.Max(link => link?.Link.Length ?? 0)) - 1);
        table.Right($"Link{unit}", row => links[row] is { } link ? phrases.Figure(link.Link.Length, more) : "none");
    }

    private void AddEnds(TextTable table, PlannedLink?[] links) =>
        table
            .Left("From", row => links[row] is { } link ? phrases.Point(link.Start) : "")
            .Left("To", row => links[row] is { } link ? phrases.Point(link.End) : "");

    private TextTable AddCarried(TextTable table, PlannedLink?[] links)
    {
        foreach ((int column, string heading) in report.CandidateColumns.Index())
            table.Left(heading, row => report.CellsOf(links[row])[column]);
        return table;
    }

    private string Signed(double value)
    {
        string size = phrases.Figure(Math.Abs(value));
        return size == phrases.Figure(0) ? size : $"{(value < 0 ? '-' : '+')}{size}";
    }
}
