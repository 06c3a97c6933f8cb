namespace Roap.IO;

/// <summary>Where the lengths of a matrix stand among its titles and labels.</summary>
/// <param name="Top">The rows above the first with lengths.</param>
/// <param name="Left">The columns of labels.</param>
/// <param name="Rows">The rows with lengths.</param>
/// <param name="Shape">How these are filled.</param>
internal sealed record MatrixLayout(int Top, int Left, int Rows, MatrixShape Shape)
{
    /// <summary>A triangle without its diagonal may also leave out the stop whose row would be empty.</summary>
    public int Count =>
        Rows + (Shape is MatrixShape.Aligned or MatrixShape.UpperPacked or MatrixShape.StrictUpperLabeled ? 0 : 1);

    /// <summary>The stop of the first row.</summary>
    public int FirstStop => Shape == MatrixShape.StrictLower ? 1 : 0;

    /// <summary>The file's column for the length from stop i to stop j, or -1 if row i has no place for it.</summary>
    public int Column(int i, int j) =>
        Shape switch
        {
            MatrixShape.Aligned or MatrixShape.StrictLower => Left + j,
            MatrixShape.StrictUpper => j > 0 ? Left + j - 1 : -1,
            MatrixShape.UpperPacked => j >= i ? Left + j - i : -1,
            _ => j > i ? Left + j - i - 1 : -1,
        };

    /// <summary>Stop i's row, or null if it has none.</summary>
    public MatrixRow? RowOf(List<MatrixRow> rows, int i) =>
        i >= FirstStop && i - FirstStop < Rows ? rows[Top + i - FirstStop] : null;

    /// <summary>The cell for the length from stop i to stop j; NaN if there is none.</summary>
    public double Cell(List<MatrixRow> rows, int i, int j) => RowOf(rows, i)?[Column(i, j)] ?? double.NaN;

    /// <summary>Whether the file has that cell, even an empty one.</summary>
    public bool HasCell(List<MatrixRow> rows, int i, int j) => RowOf(rows, i)?.HasCell(Column(i, j)) == true;

    /// <summary>Whether stop i's row goes on beyond its last length.</summary>
    public bool Overruns(List<MatrixRow> rows, int i) =>
        RowOf(rows, i)?.Width > Math.Max(Left, Column(i, Shape == MatrixShape.StrictLower ? i - 1 : Count - 1) + 1);
}

internal enum MatrixShape
{
    /// <summary>A row and a column for each stop: a square, or a triangle with the other half empty.</summary>
    Aligned,

    /// <summary>The lower triangle, without the diagonal or the first row.</summary>
    StrictLower,

    /// <summary>The upper triangle, without the diagonal, the first column or the last row.</summary>
    StrictUpper,

    /// <summary>The upper triangle, each row starting at its diagonal.</summary>
    UpperPacked,

    /// <summary>The upper triangle, each row starting after its diagonal, the last with only a label.</summary>
    StrictUpperLabeled,

    /// <summary>The upper triangle, each row starting after its diagonal, without the last row.</summary>
    StrictUpperPacked,
}
