namespace Roap.Reports;

/// <summary>An answer, ready to be written for people or programs. In every format, stops count from 1.</summary>
public sealed class Report
{
    /// <summary>A report on the best link, or on a link that was evaluated.</summary>
    public Report(Dataset dataset, Solution solution)
    {
        ArgumentNullException.ThrowIfNull(dataset);
        if (solution.Network != dataset.Network)
            throw new ArgumentException("The solution is for another network. Ask dataset.Network for it.");
        (Dataset, Solution, Warnings) = (dataset, solution, dataset.Warnings);
    }

    /// <summary>A report on the steps of a trade-off.</summary>
    public Report(Dataset dataset, IReadOnlyList<Solution> tradeoff)
        : this(
            dataset,
            tradeoff is [.., var last]
                ? last
                : throw new ArgumentException("A trade-off has at least one step.", nameof(tradeoff))
        ) => Steps = tradeoff;

    /// <summary>The options and the rules under which the answer was found.</summary>
    public SearchOptions? Options { get; init; }

    /// <summary>The longest link that was allowed, if there was a limit. By default, that of the options.</summary>
    public double? MaxLink
    {
        get => field ?? (Options is { MaxLink: < double.PositiveInfinity } ? Options.MaxLink : null);
        init;
    }

    /// <summary>The result of <c>TopLinks</c>: different links, best first, starting with the answer.</summary>
    public IReadOnlyList<Solution>? Alternatives { get; init; }

    /// <summary>A much cheaper link that buys most of the gain, for the text to mention.</summary>
    public Solution? Bargain { get; init; }

    /// <summary>The title of the figure and the page, in place of the dataset's name.</summary>
    public string? Title { get; init; }

    /// <summary>The warnings to carry. By default, those of the dataset.</summary>
    public IReadOnlyList<string> Warnings { get; init; }

    /// <summary>Whether text and JSON give every step of a trade-off, and not a dozen. CSV always does.</summary>
    public bool AllSteps { get; init; }

    /// <summary>Whether text, JSON and CSV list each stop's trip before and after.</summary>
    public bool ListTrips { get; init; }

    /// <summary>The candidates of the paper's configurations, for text and JSON to show.</summary>
    public IReadOnlyList<PaperCandidate>? Candidates { get; init; }

    internal Dataset Dataset { get; }

    /// <summary>The answer, or the last step of a trade-off.</summary>
    internal Solution Solution { get; }

    /// <summary>Whether the link was given, and not searched for.</summary>
    internal bool IsQuery => Solution.Method == "query";

    internal IReadOnlyList<Solution>? Steps { get; }

    internal IReadOnlyList<Solution> ShownSteps =>
        Steps is null ? []
        : AllSteps ? Steps
        : StepThinning.Pick(Steps);

    /// <summary>Writes the report, and leaves the stream open.</summary>
    public void Write(Stream stream, ReportFormat format, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        cancellationToken.ThrowIfCancellationRequested();
        switch (format)
        {
            case ReportFormat.Text:
                TextReport.Write(this, stream, cancellationToken);
                break;
            case ReportFormat.Json:
                JsonReport.Write(this, stream, cancellationToken);
                break;
            case ReportFormat.Csv:
                CsvReport.Write(this, stream, cancellationToken);
                break;
            case ReportFormat.GeoJson:
                GeoJsonWriter.Write(this, stream, cancellationToken);
                break;
            case ReportFormat.Svg:
                SvgWriter.Write(this, stream, cancellationToken);
                break;
            case ReportFormat.Html:
                HtmlWriter.Write(this, stream, cancellationToken);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format));
        }
    }

    /// <summary>Writes or replaces a file, whole or not at all, in the format that its extension names.</summary>
    /// <exception cref="ArgumentException">The extension names no format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path, CancellationToken cancellationToken = default) =>
        ReportFile.Save(path, Dataset, (stream, format) => Write(stream, format, cancellationToken));
}
