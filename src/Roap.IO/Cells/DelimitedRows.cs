namespace Roap.IO;

/// <summary>The rows of CSV, TSV or other delimited text.</summary>
internal sealed class DelimitedRows : Rows
{
    private readonly RowSplitter splitter;
    private readonly string prefix;

    /// <param name="input">The text.</param>
    /// <param name="reading">The options.</param>
    /// <param name="file">The file's name, where the input has several.</param>
    public DelimitedRows(TextInput input, Reading reading, string? file = null)
    {
        Input = input;
        prefix = file is null ? "" : file + ", ";
        var separator = Separators.Declared(input.Text, out var length);

        // A GTFS file has commas. Only its header can show that a spreadsheet has saved it with something else.
        if (file is not null && input.Text.IndexOfAny(",;\t\r\n"u8) is >= 0 and var first && input.Text[first] == ',')
            separator ??= (byte)',';
        input.Advance(length);
        NextLine = length > 0 ? 2 : 1;
        separator ??= Separators.Guess(input.Text, input.Ended, reading.Options);
        splitter = new RowSplitter(separator.Value, Separators.Quote(input.Text, separator.Value));
        if (file is null)
            reading.Note("separator", Separators.Name(Separator));
    }

    public TextInput Input { get; }

    public byte Separator => splitter.Separator;

    public bool HasUsualQuotes => splitter.Quote == '"';

    public long NextLine { get; set; }

    // Semicolons are what spreadsheets write where the comma is the decimal mark.
    public override bool PointIsUsual => Separator != ';';

    public override bool HasTabs => Separator == '\t';

    public override string Place(long line) => $"{prefix}line {line}";

    protected override bool Read(Row row)
    {
        row.Line = NextLine;
        while (true)
        {
            if (Input.Ended && Input.Text.IsEmpty)
                return false;
            var length = splitter.Split(Input.Text, Input.Ended, row);
            if (length >= 0)
            {
                Input.Advance(length);
                NextLine += splitter.Lines;
                return true;
            }

            if (length == RowSplitter.OpenQuote)
                throw Refuse.Damaged(
                    $"A quote that opens on {Place(row.Line):place} is not closed. Close or remove it."
                );
            Input.Extend();
        }
    }
}
