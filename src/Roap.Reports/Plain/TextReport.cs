namespace Roap.Reports;

/// <summary>The answer in a few sentences, and then its tables.</summary>
internal sealed class TextReport(Report report, TextWriter text, CancellationToken cancellationToken)
{
    private readonly Sentences say = new(report, new(report, cancellationToken));

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        using StreamWriter text = Utf8Text.Open(stream);
        var writer = new TextReport(report, text, cancellationToken);
        if (report.Steps is { } steps)
            writer.WriteTradeoff(steps);
        else
            writer.WriteAnswer(report.Solution);
        writer.WriteParagraph(report.Dataset.Credit is { } credit ? $"Data: {credit}" : "");
    }

    /// <summary>One link of many, on one line.</summary>
    public static string Line(
        Sentences say,
        Solution result,
        IReadOnlyList<string> columns,
        IReadOnlyList<string> cells
    )
    {
        Link link = result.Link.GetValueOrDefault();
        string measure = say.Words.Label.ToLowerInvariant(),
            site = HasOneSite(result.Objective) ? $", facility {say.Places.Place(result.Center)}" : "",
            own = Labeled(columns, cells),
            ground = say.SiteOf(link).Summary is { Length: > 0 } summary ? $"; it {summary}" : "";
        return Terminal.Printable(
            $"{say.Places.Stop(link.From)} to {say.Places.Stop(link.To)}: link {say.Lengths.Text(link.Length)}, "
                + $"{measure} {say.Values.Text(result.After)}, "
                + $"gain {say.Values.Gain(result.Before - result.After)}"
                + (own.Length == 0 ? site + ground : $"{site}{ground} ({own})")
        );
    }

    private static bool HasOneSite(Objective objective) =>
        objective.Origin != TripOrigin.EveryStop && objective.Facilities.Count <= 1;

    private static string Labeled(IReadOnlyList<string> columns, IReadOnlyList<string> cells) =>
        string.Join(
            "; ",
            columns.Zip(cells, (column, cell) => cell == "" ? null : $"{column}: {cell}").OfType<string>()
        );

    private void WriteAnswer(Solution solution)
    {
        string own = solution.Links is [var only] ? Labeled(report.CandidateColumns, report.CellsOf(only)) : "";
        WriteLines(
            say.Headline(),
            say.Bargain(),
            say.Proof(),
            say.Ranking(),
            say.Fewer(),
            say.Ground(),
            say.Ends(),
            $"{say.Cost()} {(own.Length == 0 ? "" : $"It is listed with {own}.")}".Trim(),
            say.Site(solution),
            say.Farthest(),
            say.Benefit()
        );

        var tables = new TextTables(report, say);
        if (solution.Links.Count > 1)
        {
            WriteTable(tables.Plan());
            WriteParagraph($"{English.Capitalized(say.Words.Saves)} is {say.Words.WithoutALink} without that link.");
        }

        if (report.Alternatives is [_, ..] alternatives)
        {
            WriteTable(tables.Results(alternatives, ranked: true));
            WriteParagraph(WhyTheListEnds(alternatives));
        }

        if (report.Candidates is { } candidates)
            WriteTable(tables.Configurations(candidates));
        if (report.ListTrips && say.Facts.Trips is { } trips)
            WriteTable(tables.Trips(trips, say.Facts.Reach));
    }

    private void WriteTradeoff(IReadOnlyList<Solution> steps)
    {
        IReadOnlyList<Solution> shown = report.ShownSteps;
        new TextTables(report, say).Results(shown, ranked: false).Write(text, cancellationToken);
        WriteParagraph(
            steps.Count > shown.Count
                ? $"These are {shown.Count} of {steps.Count} steps. Use --all or --format csv for every step."
                : "",
            report.Solution.Link is null ? say.Headline() : "",
            say.Ranking(),
            steps.All(step => step.IsExact)
                ? ""
                : "These steps are not proven best: the figures are right, but better links may exist."
        );
    }

    private void WriteTable(TextTable table)
    {
        text.WriteLine();
        table.Write(text, cancellationToken);
    }

    private void WriteParagraph(params string[] lines)
    {
        if (Array.Exists(lines, line => line.Length > 0))
            text.WriteLine();
        WriteLines(lines);
    }

    private void WriteLines(params string[] lines)
    {
        foreach (string line in lines.Where(line => line.Length > 0))
            text.WriteLine(Terminal.Printable(line));
    }

    /// <summary>
    /// A list that passes over links, or has a time limit, may end before all the others have been seen.
    /// </summary>
    private string WhyTheListEnds(IReadOnlyList<Solution> links) =>
        !links[^1].IsExact ? "The time ran out, so the last link is not proven to be the next best."
        : report.Asked.GetValueOrDefault("top") is not double top || links.Count >= top ? ""
        : !report.Asked.ContainsKey("apart") && report.Options?.Rules.Candidates is null
            ? "No other link was found that helps different trips. To list those that help the same, give --apart."
        : report.Options?.TimeLimit is not null ? "No other link was found within the time limit."
        : "No other link gains anything, unless --apart skips it as too near one of these.";
}
