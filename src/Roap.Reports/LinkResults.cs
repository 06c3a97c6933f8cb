using System.Text.Json;

namespace Roap.Reports;

/// <summary>
/// What each of many links achieves. Links are evaluated and written in batches, on all cores, in their own order and
/// in constant memory.
/// </summary>
/// <param name="dataset">The network, with its names.</param>
/// <param name="objective">What to measure.</param>
/// <param name="links">The links. They are read once for each time that the results are written.</param>
public sealed class LinkResults(Dataset dataset, Objective objective, IEnumerable<Link> links)
{
    private readonly Evaluator evaluator = dataset.Network.CreateEvaluator(objective);

    /// <summary>The warnings to carry. By default, those of the dataset.</summary>
    public IReadOnlyList<string> Warnings { get; init; } = dataset.Warnings;

    /// <summary>Writes the results as text, JSON, CSV or GeoJSON, and leaves the stream open.</summary>
    public void Write(Stream stream, ReportFormat format, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        switch (format)
        {
            case ReportFormat.Text:
                var phrases = new Phrases(dataset);
                WriteLines(stream, (text, result) => TextReport.WriteLine(text, phrases, result), cancellationToken);
                break;
            case ReportFormat.Csv:
                using (StreamWriter header = Utf8Text.Open(stream))
                    CsvReport.WriteHeader(header, dataset);
                WriteLines(stream, (text, result) => CsvReport.WriteRow(text, dataset, result), cancellationToken);
                break;
            case ReportFormat.Json:
                WriteJson(stream, cancellationToken);
                break;
            case ReportFormat.GeoJson:
                GeoJsonWriter.WriteLinks(
                    dataset,
                    links.Select(link => Evaluate(link, cancellationToken)),
                    stream,
                    Warnings
                );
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
        ReportFile.Save(path, dataset, (stream, format) => Write(stream, format, cancellationToken));

    private Solution Evaluate(Link link, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        return evaluator.Evaluate(link.From, link.To, link.Length);
    }

    private void WriteLines(
        Stream stream,
        Action<TextWriter, Solution> writeLine,
        CancellationToken cancellationToken
    ) => Batches.Write(links, stream, (batch, _, buffer) =>
        {
            using StreamWriter text = Utf8Text.Open(buffer);
            foreach (Link link in batch)
                writeLine(text, Evaluate(link, cancellationToken));
        });

    /// <summary>One result a line, so that line tools can follow the stream too.</summary>
    private void WriteJson(Stream stream, CancellationToken cancellationToken)
    {
        using (var head = new Utf8JsonWriter(stream, JsonReport.Options(indented: true)))
        {
            head.WriteStartObject();
            JsonReport.WriteQuestion(head, dataset, evaluator.Evaluate(0, 0));
            JsonReport.WriteWarnings(head, Warnings);
            head.WriteStartArray("results");
        }

        Batches.Write(links, stream, (batch, isFirst, buffer) =>
        {
            using var json = new Utf8JsonWriter(buffer, JsonReport.Options(indented: false));
            foreach (Link link in batch)
            {
                buffer.Write(isFirst ? "\n    "u8 : ",\n    "u8);
                isFirst = false;
                json.Reset();
                json.WriteStartObject();
                JsonReport.WriteResult(json, dataset, Evaluate(link, cancellationToken));
                json.WriteEndObject();
                json.Flush();
            }
        });
        stream.Write("\n  ]\n}\n"u8);
    }
}
