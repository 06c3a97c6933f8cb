using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// Finds the links of a route that keep some limits on their <see cref="Detours"/>. It halves rectangles of links depth
/// first, and judges each by its four corners. It measures only the blocks that it looks into.
/// </summary>
/// <param name="odometer">The route.</param>
/// <param name="metric">Its metric, which must obey the triangle inequality.</param>
/// <param name="effort">Told of the work.</param>
internal sealed class CornerSearch<TMetric>(Odometer odometer, TMetric metric, Effort effort)
    where TMetric : struct, IMetric
{
    private const int BlocksKept = 64;

    private readonly Cursor x = new(odometer, BlocksKept);
    private Spreads<TMetric>? spreads;
    private Action<Link> take = _ => { };
    private Detours limits;

    /// <summary>What a link must keep. It may be tightened during a run.</summary>
    public Detours Limits
    {
        get => limits;
        set => limits = value;
    }

    /// <summary>What a link must be shorter than. If it is finite, short links are looked at first.</summary>
    public double Ceiling { get; set; } = double.PositiveInfinity;

    /// <summary>How many rectangles have been split.</summary>
    public long Splits { get; private set; }

    /// <summary>The splits after which a run gives up.</summary>
    public long MaxSplits { get; set; } = long.MaxValue;

    /// <summary>Hands over each link that is wanted when it is reached, and tells whether it got through.</summary>
    public bool Run(Action<Link> takeLink)
    {
        take = takeLink;
        Stretch all = Stretch.Whole(odometer);
        double across = metric.Distance(0, odometer.Last);
        Visit(new(all, all, 0, across, across, 0));
        return Splits <= MaxSplits;
    }

    private void Visit(in Cell cell)
    {
        if (!IsWanted(cell) || Splits > MaxSplits)
            return;
        if (!cell.From.CanSplit && !cell.To.CanSplit)
        {
            Offer(cell.From.First, cell.To.First, cell.From.Start, cell.To.Start, cell.D00);
            Offer(cell.From.First, cell.To.Last, cell.From.Start, cell.To.End, cell.D01);
            Offer(cell.From.Last, cell.To.First, cell.From.End, cell.To.Start, cell.D10);
            Offer(cell.From.Last, cell.To.Last, cell.From.End, cell.To.End, cell.D11);
            return;
        }

        if (++Splits % 64 == 0)
            effort.Spend(512);
        if (AreFarApart(cell))
            return;

        // The longer side is halved, unless only halving the other drops a half. That follows thin strips at no cost.
        bool splitsFrom = !cell.To.CanSplit || (cell.From.CanSplit && cell.From.Length >= cell.To.Length);
        Split(cell, splitsFrom, out Cell first, out Cell second);
        if (
            cell.From.CanSplit
            && cell.To.CanSplit
            && cell.Most.Excess(limits) > 0
            && IsWanted(first)
            && IsWanted(second)
        )
        {
            Split(cell, !splitsFrom, out Cell third, out Cell fourth);
            if (!IsWanted(third) || !IsWanted(fourth))
                (first, second) = (third, fourth);
        }

        bool isInOrder = Rank(first) <= Rank(second);
        Visit(isInOrder ? ref first : ref second);
        Visit(isInOrder ? ref second : ref first);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsWanted(in Cell cell)
    {
        Detours least = cell.Least;
        return least.Excess(limits) <= 0 && double.MaxNative(0, least.Shortest) < Ceiling;
    }

    private double Rank(in Cell cell) => double.IsFinite(Ceiling) ? cell.Least.Shortest : cell.Least.Excess(limits);

    /// <summary>A closer bound on the length, which only a long search repays.</summary>
    private bool AreFarApart(in Cell cell)
    {
        if (!double.IsFinite(Ceiling) || Splits < odometer.Blocks / 2)
            return false;
        spreads ??= new(odometer, metric);
        double between = metric.Distance(cell.From.Middle, cell.To.Middle);
        return between >= Ceiling && between - spreads.Of(cell.From) - spreads.Of(cell.To) >= Ceiling;
    }

    private void Split(in Cell cell, bool splitsFrom, out Cell first, out Cell second)
    {
        (Stretch low, Stretch high) = (splitsFrom ? cell.From : cell.To).Split(x);
        Stretch other = splitsFrom ? cell.To : cell.From;
        double toFirst = metric.Distance(low.Last, other.First);
        double toLast = metric.Distance(low.Last, other.Last);
        if (splitsFrom)
        {
            first = new(low, other, cell.D00, cell.D01, toFirst, toLast);
            second = new(high, other, toFirst, toLast, cell.D10, cell.D11);
        }
        else
        {
            first = new(other, low, cell.D00, toFirst, cell.D10, toLast);
            second = new(other, high, toFirst, cell.D01, toLast, cell.D11);
        }
    }

    private void Offer(int from, int to, double start, double end, double length)
    {
        if (from < to && length < Ceiling && Detours.Of(start, end, length).Excess(limits) <= 0)
            take(new(from, to, length));
    }

    /// <summary>
    /// The links from one stretch to another, and the lengths between their first (0) and last (1) stops.
    /// </summary>
    private readonly record struct Cell(Stretch From, Stretch To, double D00, double D01, double D10, double D11)
    {
        public Detours Least
        {
            [MethodImpl(MethodImplOptions.AggressiveInlining)]
            get =>
                new(
                    D01 + From.Start - To.End,
                    D10 - From.End + To.Start,
                    D00 + From.Start + To.Start,
                    D11 - From.End - To.End
                );
        }

        public Detours Most =>
            new(
                D10 + From.End - To.Start,
                D01 - From.Start + To.End,
                D11 + From.End + To.End,
                D00 - From.Start - To.Start
            );
    }
}
