namespace Roap.IO;

/// <summary>A row of what may be a matrix, kept as numbers, since the layout is not known until the last row.</summary>
internal sealed class MatrixRow
{
    /// <summary>How many cells may stand before the lengths: a code and a name, say.</summary>
    public const int MostLabels = 3;

    private const double Text = double.NegativeInfinity;

    private static readonly HashSet<string> Placeholders =
    [
        "",
        .. "- -- --- – — . * x X NA NaN nan null None inf Inf INF Infinity ∞".Split(' '),
    ];

    private readonly double[] values;
    private readonly string[] texts;
    private readonly int cells;

    // The first cell after the labels that is neither empty nor a number, and what is wrong with each kept text.
    private readonly Dictionary<int, Message> faults = [];

    public MatrixRow(Row row, NumberStyle style, bool keepTexts)
    {
        Line = row.Line;
        values = new double[row.Width];
        cells = row.Count;
        texts = keepTexts ? row.Texts() : [.. Enumerable.Range(0, Math.Min(row.Width, MostLabels)).Select(row.Text)];
        for (var column = 0; column < values.Length; column++)
        {
            var cell = row[column];
            if (IsPlaceholder(cell))
            {
                values[column] = double.NaN;
            }
            else if (style.Read(cell, out values[column]) is { } fault)
            {
                // A number in doubt counts as one for the layout, and is refused when it is used.
                var doubtful = NumberStyle.IsNumber(cell);
                values[column] = doubtful ? double.PositiveInfinity : Text;
                if (faults.Count < 2 * MostLabels + 2)
                    faults[column] = $"{Wording.Quote(cell)} {fault}";
            }
        }

        Measure();
    }

    private MatrixRow(MatrixRow whole, int width)
    {
        Line = whole.Line;
        values = whole.values[..Math.Min(width, whole.values.Length)];
        texts = whole.texts[..Math.Min(width, whole.texts.Length)];
        faults = whole.faults;
        cells = whole.cells;
        Measure();
    }

    public long Line { get; }

    /// <summary>The number of cells up to the last number or word.</summary>
    public int Width { get; private set; }

    public int Numbers { get; private set; }

    public int Words { get; private set; }

    public IReadOnlyList<string> Texts => texts;

    /// <summary>NaN for an empty cell, and infinite for one that cannot be used.</summary>
    public double this[int column] => (uint)column < (uint)values.Length ? values[column] : double.NaN;

    /// <summary>The row without its cells from this column on.</summary>
    public MatrixRow Before(int column) => new(this, column);

    /// <summary>Whether the file has a cell there, even an empty one.</summary>
    public bool HasCell(int column) => column >= 0 && column < cells;

    public bool IsEmpty(int column) => double.IsNaN(this[column]);

    public bool IsText(int column) => this[column] == Text;

    public bool IsNumber(int column) => this[column] > Text;

    public string? Label(int column) =>
        column >= 0 && column < texts.Length && texts[column].Length > 0 ? texts[column] : null;

    public Message Fault(int column) =>
        faults.GetValueOrDefault(column) ?? (Message)$"the cell is not a number. Correct it.";

    private void Measure()
    {
        for (var column = 0; column < values.Length; column++)
        {
            Numbers += IsNumber(column) ? 1 : 0;
            Words += IsText(column) ? 1 : 0;
            Width = IsEmpty(column) ? Width : column + 1;
        }
    }

    // What people, R, pandas and routing engines write where there is no length.
    private static bool IsPlaceholder(ReadOnlySpan<byte> cell) =>
        cell.Length <= 8
        && cell is not [>= (byte)'0' and <= (byte)'9', ..]
        && Placeholders.Contains(System.Text.Encoding.UTF8.GetString(cell));
}
