namespace Roap.IO;

/// <summary>
/// Finds signs that stops are not one route in its order: a column that parts them into lines, a column that puts them
/// in a better order, or a route far longer than its stops need.
/// </summary>
/// <param name="draft">The stops.</param>
/// <param name="order">The row of each stop, if they have been sorted.</param>
internal sealed class OrderWarnings(Draft draft, int[]? order)
{
    private const string Sequences = "stopsequence sequence seq order stoporder shapeptsequence vertexindex",
        Counters = "sequence seq order time timestamp datetime",
        Distances = "km chainage distance dist mile miles milepost",
        Groups = "route routeid routename line lineid linename track trackid tripid shapeid group",
        GroupWords = "route line track trip linie ligne linea linha lijn";

    /// <summary>How much of a table is kept of the columns whose names say nothing.</summary>
    private const int JudgedRows = 1 << 18,
        JudgedColumns = 40;

    /// <summary>Up to this many stops, every column is tried as their order, even if nothing looks amiss.</summary>
    private const int SortedRows = 2000;

    private readonly Space space = draft.Space;

    /// <summary>How many rows of a column to keep for judging, when so many other columns are kept.</summary>
    public static int RowsWanted(Heading heading, int kept) =>
        heading.Is(Sequences) || heading.Is(Groups) ? int.MaxValue
        : kept < JudgedColumns ? JudgedRows
        : 0;

    /// <summary>The warning, or null if the stops look like one route in order.</summary>
    /// <param name="columns">What else the file says of them.</param>
    /// <param name="reading">The options.</param>
    public Diagnostic? Find(IReadOnlyList<NamedColumn> columns, Reading reading) =>
        columns.Select(SeveralLines).FirstOrDefault(doubt => doubt is not null)
        ?? (order is null ? Disorder(columns, reading) : null);

    private static Diagnostic OutOfOrder(NamedColumn column) =>
        new(
            "stop-order",
            $"The stops were taken in the order of the file, which is not that of {column.Description}. If that is the "
                + $"route's order, give {Option.OrderBy.Quoting(column.Heading.Text)} to sort them."
        );

    // A route and its reverse have the same answer.
    private static bool IsSteady(double[] values)
    {
        var steps = Enumerable.Range(1, values.Length - 1).Select(i => values[i] - values[i - 1]);
        return !steps.Any(step => step > 0) || !steps.Any(step => step < 0);
    }

    private Diagnostic? Disorder(IReadOnlyList<NamedColumn> columns, Reading reading)
    {
        var detour = DetourWarnings.InStops(draft);
        var isConfirmed = false;
        NamedColumn? better = null;
        foreach (var column in columns.OrderBy(column => !column.Heading.Mentions($"{Counters} {Distances}")))
        {
            reading.Cancellation.ThrowIfCancellationRequested();
            var isSequence = column.Heading.Is(Sequences);
            var isCounter = isSequence || column.Heading.Mentions(Counters);
            var isDistance = column.Heading.Mentions(Distances);
            var isCheap = space.Count <= SortedRows && (isCounter || draft.StopNames is not null);
            if (!(isSequence || isDistance || isCheap || detour is not null))
                continue;
            if (StopOrder.Values(column.Cells, reading.Options.DecimalMark, out _) is not { } values)
                continue;
            if (IsSteady(values))
                isConfirmed |= values[0] != values[^1] && (isCounter || (isDistance && CouldBeChainage(values)));
            else if (isSequence)
                return OutOfOrder(column);
            else if (better is null && Shortening(values) < (isCounter || isDistance ? 0.95 : 0.75))
                better = column;
        }

        return isConfirmed ? null
            : better is not null ? OutOfOrder(better)
            : detour ?? DetourWarnings.Leap(draft);
    }

    // Places listed by their distance from somewhere have a steady column too, but it falls far short of the route.
    private bool CouldBeChainage(double[] values) =>
        !space.IsGeographic
        || values.Length > SortedRows
        || Math.Abs(values[^1] - values[0]) * Units.Meters("mi")
            > 0.9 * SpacePoint.EarthMeters * SpacePoint.Legs(space, Enumerable.Range(0, values.Length)).Sum();

    private Diagnostic? SeveralLines(NamedColumn column)
    {
        var cells = column.Cells;
        if (order is not null && cells.Count < order.Length)
            return null;
        var isGroup = column.Heading.Is(Groups);
        List<int> changes = [];
        for (var stop = 1; stop < cells.Count && changes.Count <= SortedRows; stop++)
        {
            if (!cells.Bytes(order?[stop] ?? stop).SequenceEqual(cells.Bytes(order?[stop - 1] ?? stop - 1)))
                changes.Add(stop);
        }

        var hasRuns = changes.Count < Math.Min(SortedRows, 0.4 * cells.Count);
        var isDoubtful =
            changes.Count > 0
            && (isGroup || (hasRuns && (column.Heading.Mentions(GroupWords) || LeapsAt(changes, cells.Count))));
        return isDoubtful
            ? new(
                "several-lines",
                $"All the stops were read as one route, though they differ in {column.Description}, first at "
                    + $"{draft.Place(changes[0]):place}. To keep some, give "
                    + $"{Option.Where.Quoting($"{column.Heading.Text}={cells[order?[0] ?? 0]}")}."
            )
            : null;
    }

    // Whether the legs into these stops stand out from all the others.
    private bool LeapsAt(List<int> stops, int count)
    {
        var between = stops.ConvertAll(stop => SpacePoint.Distance(space, stop - 1, stop));
        var leaps = stops.ToHashSet();
        var (longest, sum) = (between.Max(), 0.0);
        for (var stop = 1; stop < count; stop++)
        {
            var leg = leaps.Contains(stop) ? 0 : SpacePoint.Distance(space, stop - 1, stop);
            if (1.2 * leg > longest)
                return false;
            sum += leg;
        }

        return between.Average() > 2.5 * sum / (count - 1 - stops.Count);
    }

    // The route's length in the order of these values, as a share of its length now.
    private double Shortening(double[] values)
    {
        var stops = Enumerable.Range(0, values.Length);
        return values.Length < 4 || values.Distinct().Count() < 0.9 * values.Length
            ? 1
            : SpacePoint.Legs(space, stops.OrderBy(stop => values[stop])).Sum() / SpacePoint.Legs(space, stops).Sum();
    }
}
