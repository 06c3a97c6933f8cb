using System.Text;

namespace Roap.IO;

/// <summary>The rows of one sheet, as text.</summary>
internal sealed class SheetRows : Rows
{
    private readonly Grid grid;
    private readonly List<Cell> cells;
    private readonly Reading reading;
    private readonly bool hasCommaNumbers;

    // For each column, its latest cell and the last row that this holds for.
    private readonly (Cell Cell, int LastRow)[] columns;
    private int next;

    public SheetRows(Sheet sheet, Reading reading)
    {
        this.reading = reading;
        grid = new Grid(wantsAll: true);
        sheet.Fill(grid);
        cells = grid.Cells;
        if (Enumerable.Range(1, Math.Max(0, cells.Count - 1)).Any(i => cells[i].Row < cells[i - 1].Row))
            cells = [.. cells.OrderBy(cell => cell.Row)];
        columns = new (Cell, int)[cells.Count == 0 ? 0 : cells.Max(cell => cell.Column) + 1];
        Array.Fill(columns, (default, -1));
        hasCommaNumbers = cells.Exists(cell =>
            cell.Text is { Length: < 40 } text
            && text.Contains(',')
            && NumberStyle.IsNumber(Encoding.UTF8.GetBytes(text.Trim()))
        );
        if (cells.Find(cell => cell.Text == Grid.Unsaved) is { Text: not null } first)
            UnsavedFormulas =
                $"The sheet has formulas without saved values, first on row {first.Row + 1}. Open the workbook in a "
                + "spreadsheet program, let it calculate, and save it.";
    }

    /// <summary>What to say of formulas that were never worked out, or null if there are none.</summary>
    public string? UnsavedFormulas { get; }

    public override string Place(long line) => $"row {line}";

    // A merged cell holds for every row that it spans, but a row with nothing of its own is only part of a tall one.
    protected override bool Read(Row row)
    {
        reading.Cancellation.ThrowIfCancellationRequested();
        if (next == cells.Count)
            return false;
        var number = cells[next].Row;
        for (; next < cells.Count && cells[next].Row == number; next++)
        {
            var cell = cells[next];
            columns[cell.Column] = (cell, Math.Max(number, grid.MergedTo.GetValueOrDefault((number, cell.Column))));
        }

        row.Clear();
        row.Line = number + 1;
        foreach (var (cell, lastRow) in columns)
            row.Add(lastRow < number ? [] : Encoding.UTF8.GetBytes(cell.Text ?? Write(cell.Number)));
        return true;
    }

    // Beside texts such as 2,5, a fourth decimal tells the number 1.234 from a thousand and something.
    private string Write(double number)
    {
        var text = Wording.Exact(number);
        return reading.Options.DecimalMark == ',' ? text.Replace('.', ',')
            : hasCommaNumbers && text is [.., '.', _, _, _] ? text + "0"
            : text;
    }
}
