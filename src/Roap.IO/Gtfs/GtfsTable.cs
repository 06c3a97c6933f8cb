namespace Roap.IO;

/// <summary>One file of a GTFS feed, read row by row.</summary>
internal sealed class GtfsTable : IDisposable
{
    private readonly Source source;
    private readonly DelimitedRows rows;
    private readonly string file;
    private readonly NumberStyle style = new(null, pointIsUsual: true);
    private Row row = new();

    public GtfsTable(Source source, string file, Reading reading)
    {
        (this.source, this.file) = (source, file);
        rows = new DelimitedRows(new TextInput(source, reading), reading, file);
        Header = rows.Next()?.Texts() ?? [];
    }

    public string[] Header { get; }

    public string Place => rows.Place(row.Line);

    public bool Next() => (row = rows.Next()!) is not null;

    /// <summary>The column's index, or -1.</summary>
    public int Optional(string column) => Array.FindIndex(Header, heading => Spelling.Same(heading, column));

    public int Required(string column) =>
        Optional(column) is >= 0 and var index
            ? index
            : throw Refuse.MissingColumn(
                $"{file} has no column {column}, which GTFS requires. Its columns are: {Wording.List(Header)}."
            );

    public bool Has(int column) => !row[column].IsEmpty;

    public string? Text(int column) => row.TextOrNull(column);

    public ReadOnlySpan<char> Key(int column) => row.Key(column);

    public double Number(int column) => TryNumber(column, out var value) is { } fault ? throw fault : value;

    /// <summary>Returns null, or what is wrong with the cell.</summary>
    public InputException? TryNumber(int column, out double value)
    {
        var fault = style.Read(row[column], out value, neverGrouped: true);
        return row.Width > Header.Length
                ? Refuse.BadCell(
                    $"There are more cells than columns at {Place:place}. Put quotes around any text with a comma."
                )
            : fault is null ? null
            : Refuse.BadCell($"At {Place:place}, {Header[column]} {Wording.Quote(row[column])} {fault}");
    }

    public void Dispose() => source.Dispose();
}
