using static System.FormattableString;

namespace Roap.Reports;

/// <summary>The tables of the text. A column that would say nothing is left out.</summary>
internal sealed class TextTables(Report report, Sentences say)
{
    private readonly Solution answer = report.Solution;
    private readonly PlaceNames places = say.Places;
    private readonly ObjectiveValues values = say.Values;

    /// <summary>Answers of one link each: the steps of a trade-off, or the alternatives.</summary>
    public TextTable Results(IReadOnlyList<Solution> results, bool ranked)
    {
        PlannedLink?[] links = [.. results.Select(result => result.Links.ElementAtOrDefault(0))];
        var table = new TextTable(results.Count);
        if (ranked)
            table.Right("Rank", row => Invariant($"{row + 1}"));
        AddPrices(table, links);
        table.Right(values.Column.Heading(say.Words.Label), row => values.Cell(results[row].After));
        Solution best = results.MinBy(result => result.After);
        table.Right("Gain", row => links[row] is null ? "" : values.ChangeCell(results[row], best));
        AddEnds(table, links);
        if (answer.Objective.Origin is TripOrigin.Anywhere or TripOrigin.Stop)
            table.Left("Facility", row => places.Place(results[row].Center));
        return AddNotes(table, links);
    }

    /// <summary>The links that are built together.</summary>
    public TextTable Plan()
    {
        PlannedLink?[] links = [.. answer.Links];
        var table = new TextTable(links.Length);
        AddPrices(table, links);
        table.Right(values.Column.Heading(English.Capitalized(say.Words.Saves)), row =>
            say.Facts.Saves(answer, row) is { } gain ? values.GainCell(gain) : ""
        );
        AddEnds(table, links);
        return AddNotes(table, links);
    }

    public TextTable Configurations(IReadOnlyList<PaperCandidate> candidates) =>
        new TextTable(candidates.Count)
            .Left("Case", row => candidates[row].Case)
            .Left("Configuration", row => candidates[row].Description)
            .Left("Link", row =>
                candidates[row].Link is { } link ? $"{places.Stop(link.From)} to {places.Stop(link.To)}" : "none"
            )
            .Right(values.Column.Heading("Radius"), row =>
                candidates[row].Radius is { } radius ? values.Cell(radius) : ""
            )
            .Left("", row => candidates[row].IsWinner ? "winner" : "");

    public TextTable Trips(StopValues trips, StopValues? reach)
    {
        Dataset dataset = report.Dataset;
        NumberColumn column = say.Trips.Column(trips.Largest);

        // The sentences' "stop 38" means an id, so a number that is not the id must not be headed alike.
        static string Number(int stop) => Invariant($"{stop + 1}");
        bool differ = Enumerable.Range(0, trips.Count).Any(stop => places.Id(stop) != Number(stop));
        TextTable table = new TextTable(trips.Count).Right(differ ? "Number" : "Stop", Number);
        if (dataset.StopIds is { } ids)
            table.Left("Id", stop => ids[stop] ?? "");
        if (dataset.StopNames is not null)
            table.Left("Name", stop => dataset.NameOf(stop) ?? "");
        bool countsStops = say.Words.People == $"{places.StopNoun}s";
        if (answer.Objective.Weights is { } weights)
            table.Right(countsStops ? "Weight" : English.Capitalized(say.Words.People), stop =>
                Numbers.Amount(weights[stop])
            );
        if (dataset.Network.PieceCount > 1)
            table.Right("Piece", stop => Invariant($"{dataset.Network.PieceOf(stop) + 1}"));
        table
            .Right(column.Heading("Before"), stop => column.Cell(trips.Before[stop]))
            .Right(column.Heading("After"), stop => column.Cell(trips.After[stop]))
            .Right(column.Heading("Change"), stop => column.Signed(trips.Change(stop)));
        if (reach is null)
            return table;
        if (answer.Objective.Origin == TripOrigin.EveryStop)
        {
            return table
                .Right("Reached before", stop => Numbers.Amount(reach.Before[stop]))
                .Right("Reached after", stop => Numbers.Amount(reach.After[stop]));
        }

        return table.Left(English.Capitalized(say.Words.Within), stop => reach.After[stop] > 0
                ? (reach.Before[stop] > 0 ? "yes" : "newly")
            : reach.Before[stop] > 0 ? "no longer"
            : "no");
    }

    private void AddPrices(TextTable table, PlannedLink?[] links)
    {
        if (report.HasPrices)
            table.Right("Cost", row => links[row] is { } link ? Numbers.Amount(link.Cost) : "");
        NumberColumn lengths = say.Lengths.Column(links.Max(link => link?.Link.Length ?? 0));
        table.Right(lengths.Heading("Link"), row => links[row] is { } link ? lengths.Cell(link.Link.Length) : "none");
    }

    private void AddEnds(TextTable table, PlannedLink?[] links) =>
        table
            .Left("From", row => links[row] is { } link ? places.Point(link.Start) : "")
            .Left("To", row => links[row] is { } link ? places.Point(link.End) : "");

    private TextTable AddNotes(TextTable table, PlannedLink?[] links)
    {
        foreach ((int column, string heading) in report.CandidateColumns.Index())
            table.Left(heading, row => report.CellsOf(links[row])[column]);
        string[] sites = [.. links.Select(link => link is null ? "" : say.SiteOf(link.Link).Summary)];
        if (Array.Exists(sites, site => site != ""))
            table.Left("On the ground", row => sites[row]);
        return table;
    }
}
