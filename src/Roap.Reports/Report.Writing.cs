namespace Roap.Reports;

// How a report is written. Each format only forwards, so that the content knows no writer.
public sealed partial class Report
{
    /// <summary>Writes the report, and leaves the stream open.</summary>
    public void Write(Stream stream, ReportFormat format, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        cancellationToken.ThrowIfCancellationRequested();
        Action<Report, Stream, CancellationToken> write = format switch
        {
            ReportFormat.Text => TextReport.Write,
            ReportFormat.Json => JsonReport.Write,
            ReportFormat.Csv => CsvReport.Write,
            ReportFormat.GeoJson => GeoJsonWriter.Write,
            ReportFormat.Svg => SvgWriter.Write,
            ReportFormat.Html => HtmlWriter.Write,
            _ => throw new ArgumentOutOfRangeException(nameof(format)),
        };
        write(this, stream, cancellationToken);
    }

    /// <summary>Writes or replaces a file, whole or not at all, in the format that its extension names.</summary>
    /// <exception cref="ArgumentException">The extension names no format.</exception>
    /// <exception cref="IOException">The file cannot be written.</exception>
    public void Save(string path, CancellationToken cancellationToken = default) =>
        ReportFile.Save(
            path,
            CsvReport.Texts(Dataset).Concat(CandidateColumns).Concat(CandidateCells.SelectMany(cells => cells)),
            (stream, format) => Write(stream, format, cancellationToken)
        );
}
