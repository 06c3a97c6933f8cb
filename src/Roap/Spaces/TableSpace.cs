namespace Roap;

internal sealed class TableSpace : Space
{
    private const int Tile = 64;

    private readonly double[,] lengths;
    private readonly bool hasGaps;

    public TableSpace(double[,] lengths, bool isPartial)
        : base(Metric.Table, CountRows(lengths))
    {
        this.lengths = lengths;

        // Tile by tile, so that the mirror images stay in the cache.
        for (int top = 0; top < Count; top += Tile)
        {
            for (int b = top; b < Count; b++)
            {
                for (int a = top; a <= Math.Min(b, top + Tile - 1); a++)
                {
                    if (IsLength(lengths[a, b]) && lengths[a, b] == (a == b ? 0 : lengths[b, a]))
                        continue;
                    if (!isPartial || a == b || !IsGap(lengths[a, b]) || !IsGap(lengths[b, a]))
                        throw Refusal(new(a), new(b), lengths[a, b], lengths[b, a], isPartial);
                    hasGaps = true;
                }
            }
        }
    }

    internal override bool MeasuresEveryLink => !hasGaps;

    internal override bool IsMetric => false;

    public override double Distance(int a, int b) => lengths[a, b];

    internal override TResult Accept<TResult>(IMetricVisitor<TResult> visitor) => visitor.Visit(new Entries(lengths));

    private static bool IsGap(double entry) => double.IsPositiveInfinity(entry);

    private static NetworkException Refusal(StopNumber a, StopNumber b, double there, double back, bool isPartial) =>
        !IsLength(there) && !(isPartial && IsGap(there)) ? NotALength(a, b, there)
        : !IsLength(back) && !(isPartial && IsGap(back)) ? NotALength(b, a, back)
        : a == b ? new($"The length from {a} to itself is {there}. Put 0 on the table's diagonal.")
        : new($"The length from {a} to {b} is {there}, but {back} the other way. Make the table symmetric.");

    private static int CountRows(double[,] lengths)
    {
        ArgumentNullException.ThrowIfNull(lengths);
        (int rows, int columns) = (lengths.GetLength(0), lengths.GetLength(1));
        return rows == columns
            ? rows
            : throw new ArgumentException($"The table has {rows} rows and {columns} columns. Make it square.");
    }

    private readonly struct Entries(double[,] lengths) : IMetric
    {
        public double Distance(int a, int b) => lengths[a, b];
    }
}
