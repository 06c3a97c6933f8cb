using System.Text.Json;

namespace Roap.Reports;

/// <summary>
/// What each of many links achieves. Links are evaluated and written in batches, on all cores, in their own order and
/// in constant memory.
/// </summary>
public sealed class LinkResults
{
    private readonly Dataset dataset;
    private readonly LinkRules rules;
    private readonly Evaluator evaluator;
    private readonly IReadOnlyList<string> columns;
    private readonly IEnumerable<(Link Link, IReadOnlyList<string> Cells)> rows;

    /// <summary>Results for links alone.</summary>
    /// <param name="dataset">The network, with its names.</param>
    /// <param name="objective">What to measure.</param>
    /// <param name="links">The links. They are read once for each time that the results are written.</param>
    public LinkResults(Dataset dataset, Objective objective, IEnumerable<Link> links)
        : this(dataset, objective, [], links.Select(link => (link, (IReadOnlyList<string>)[]))) { }

    /// <summary>Results for links that carry columns of the user's own.</summary>
    /// <param name="dataset">The network, with its names.</param>
    /// <param name="objective">What to measure.</param>
    /// <param name="columns">The headers of those columns.</param>
    /// <param name="rows">The links, each with a cell for each column. They may be read several times.</param>
    public LinkResults(
        Dataset dataset,
        Objective objective,
        IReadOnlyList<string> columns,
        IEnumerable<(Link Link, IReadOnlyList<string> Cells)> rows
    )
        : this(dataset, objective, new(), columns, rows) { }

    /// <summary>The same, with the rules that turn a link's length into its trip.</summary>
    public LinkResults(
        Dataset dataset,
        Objective objective,
        LinkRules rules,
        IReadOnlyList<string> columns,
        IEnumerable<(Link Link, IReadOnlyList<string> Cells)> rows
    )
        : this(dataset, objective, rules, columns, rows, CancellationToken.None) { }

    /// <summary>The same, where measuring the network, and each link, stops on cancellation.</summary>
    public LinkResults(
        Dataset dataset,
        Objective objective,
        LinkRules rules,
        IReadOnlyList<string> columns,
        IEnumerable<(Link Link, IReadOnlyList<string> Cells)> rows,
        CancellationToken cancellationToken
    )
    {
        ArgumentNullException.ThrowIfNull(dataset);
        this.dataset = dataset;
        this.rules = rules;
        this.columns = columns;
        this.rows = rows;
        evaluator = dataset.Network.CreateEvaluator(objective, rules, cancellationToken);
        Diagnostics = dataset.Diagnostics;
    }

    /// <summary>The warnings to carry. By default, those of the dataset.</summary>
    public IReadOnlyList<string> Warnings
    {
        get => [.. Diagnostics.Select(warning => warning.Text)];
        init => Diagnostics = Diagnostic.FromTexts(value, Diagnostics);
    }

    /// <summary>The <see cref="Warnings"/> as data. Set either one.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; init; }

    /// <inheritdoc cref="Report.Nouns"/>
    public Nouns Nouns { get; init; } = new();

    /// <inheritdoc cref="Report.Asked"/>
    internal IReadOnlyDictionary<string, object> Asked { get; init; } = new Dictionary<string, object>();

    /// <summary>All that the results share: the question, and the value with no link.</summary>
    private Report Question =>
        new(dataset, evaluator.Evaluate([]))
        {
            Options = new() { Rules = rules },
            Asked = Asked,
            Nouns = Nouns,
            Diagnostics = Diagnostics,
        };

    /// <summary>Writes the results as text, JSON, CSV or GeoJSON, and leaves the stream open.</summary>
    public void Write(Stream stream, ReportFormat format, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        switch (format)
        {
            case ReportFormat.Text:
                var say = new Sentences(Question, new(Question, cancellationToken));
                WriteLines(
                    stream,
                    (text, result, cells) => text.WriteLine(TextReport.Line(say, result, columns, cells)),
                    cancellationToken
                );
                break;
            case ReportFormat.Csv:
                var csv = new CsvReport(dataset, Question.Solution.Before);
                using (StreamWriter header = Utf8Text.Open(stream))
                    csv.WriteHeader(header, [], columns);
                WriteLines(
                    stream,
                    (text, result, cells) => csv.EndRow(csv.StartRow(text, result, result.Link), result, 0, cells),
                    cancellationToken
                );
                break;
            case ReportFormat.Json:
                WriteJson(stream, cancellationToken);
                break;
            case ReportFormat.GeoJson:
                GeoJsonWriter.Collect(Question, columns, stream, features =>
                {
                    foreach ((Link link, IReadOnlyList<string> cells) in rows)
                        features.Link(Evaluate(link, cancellationToken), cells);
                });
                break;
            default:
                throw new ArgumentException(
                    "A figure or a page shows one link. Write many as text, JSON, CSV or GeoJSON.",
                    nameof(format)
                );
        }
    }

    /// <summary>Writes or replaces a file, whole or not at all, in the format that its extension names.</summary>
    /// <exception cref="ArgumentException">The extension names no format for many links.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path, CancellationToken cancellationToken = default) =>
        ReportFile.Save(
            path,
            CsvReport
                .Texts(dataset)
                .Concat(columns)
                .Concat(columns.Count == 0 ? [] : rows.SelectMany(row => row.Cells)),
            (stream, format) => Write(stream, format, cancellationToken)
        );

    private Solution Evaluate(Link link, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return evaluator.Evaluate(link.From, link.To, link.Length);
    }

    private void WriteLines(
        Stream stream,
        Action<TextWriter, Solution, IReadOnlyList<string>> writeLine,
        CancellationToken cancellationToken
    ) => Batches.Write(rows, stream, (batch, _, buffer) =>
        {
            using StreamWriter text = Utf8Text.Open(buffer);

            // Evaluating a few links in a row lets their cache misses overlap.
            var results = new Solution[32];
            for (int first = 0; first < batch.Length; first += results.Length)
            {
                int count = Math.Min(results.Length, batch.Length - first);
                for (int k = 0; k < count; k++)
                    results[k] = Evaluate(batch[first + k].Link, cancellationToken);
                for (int k = 0; k < count; k++)
                    writeLine(text, results[k], batch[first + k].Cells);
            }
        });

    /// <summary>One result a line, so that line tools can follow the stream too.</summary>
    private void WriteJson(Stream stream, CancellationToken cancellationToken)
    {
        using (var head = new Utf8JsonWriter(stream, JsonFields.Options(indented: true)))
        {
            head.WriteStartObject();
            JsonQuestion.Write(head, Question);
            JsonQuestion.WriteNotes(head, Question);
            head.WriteStartArray("results");
        }

        string[] headers = CarriedColumns.Beside([], columns);
        Batches.Write(rows, stream, (batch, isFirst, buffer) =>
        {
            using var json = new Utf8JsonWriter(buffer, JsonFields.Options(indented: false));
            foreach ((Link link, IReadOnlyList<string> cells) in batch)
            {
                Solution result = Evaluate(link, cancellationToken);
                buffer.Write(isFirst ? "\n    "u8 : ",\n    "u8);
                isFirst = false;
                json.Reset();
                json.WriteStartObject();
                json.WriteNumber("after"u8, result.After);
                json.WriteNumber("gain"u8, result.Before - result.After);
                json.WriteStartObject("link"u8);
                json.WriteLink(dataset, result);
                json.WriteSite(dataset, link);
                json.WriteColumns(headers, cells);
                json.WriteEndObject();
                json.WriteCenter(dataset, result);
                json.WriteEndObject();
                json.Flush();
            }
        });
        stream.Write("\n  ]\n}\n"u8);
    }
}
