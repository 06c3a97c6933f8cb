namespace Roap.IO;

/// <summary>
/// Finds signs that stops are not one route in its order: a column that parts them into lines, a column that puts them
/// in a better order, or a route far longer than its stops need.
/// </summary>
internal sealed class OrderDoubts
{
    private const string Sequences = "stopsequence sequence seq order stoporder shapeptsequence vertexindex",
        Measures = "sequence seq order km chainage distance dist mile miles milepost time timestamp datetime",
        Groups = "route routeid routename line lineid linename track trackid tripid shapeid group",
        GroupWords = "route line track trip linie ligne linea linha lijn";

    /// <summary>How much of a table is kept of the columns whose names say nothing.</summary>
    private const int JudgedRows = 1 << 18,
        JudgedColumns = 40;

    /// <summary>Up to this many stops, every column is tried as their order, even if nothing looks amiss.</summary>
    private const int SortedRows = 2000;

    private const double EarthMeters = 6.371e6;

    private readonly Draft draft;
    private readonly Space space;
    private readonly int[]? order;

    private OrderDoubts(Draft draft, int[]? order)
    {
        this.draft = draft;
        this.order = order;
        space = draft.Space;
    }

    /// <summary>How many rows of a column to keep for judging, when so many other columns are kept.</summary>
    public static int RowsWanted(Heading heading, int kept) =>
        heading.Is(Sequences) || heading.Is(Groups) ? int.MaxValue
        : kept < JudgedColumns ? JudgedRows
        : 0;

    /// <summary>The warning, or null if the stops look like one route in order.</summary>
    /// <param name="draft">The stops.</param>
    /// <param name="columns">What else the file says of them.</param>
    /// <param name="order">The row of each stop, if they have been sorted.</param>
    /// <param name="reading">The options.</param>
    public static string? Find(Draft draft, IReadOnlyList<NamedColumn> columns, int[]? order, Reading reading)
    {
        var doubts = new OrderDoubts(draft, order);
        if (columns.Select(doubts.SeveralLines).FirstOrDefault(doubt => doubt is not null) is { } several)
            return several;
        if (order is not null || draft.Legs is not null)
            return null;

        var detour = doubts.Detour();
        var isConfirmed = false;
        NamedColumn? better = null;
        foreach (var column in columns.OrderBy(column => !column.Heading.Mentions(Measures)))
        {
            reading.Cancellation.ThrowIfCancellationRequested();
            var isSequence = column.Heading.Is(Sequences);
            var isMeasure = column.Heading.Mentions(Measures);
            var isWorthTrying =
                isSequence
                || detour is not null
                || (draft.Space.Count <= SortedRows && (isMeasure || draft.StopNames is not null));
            if (!isWorthTrying || StopOrder.Values(column.Cells, reading.Options.DecimalMark, out _) is not { } values)
                continue;
            if (IsSteady(values))
                isConfirmed |= (isSequence || isMeasure) && values[0] != values[^1];
            else if (isSequence)
                return OutOfOrder(column);
            else if (better is null && doubts.Shortening(values) < (isMeasure ? 0.95 : 0.75))
                better = column;
        }

        return isConfirmed ? null
            : better is not null ? OutOfOrder(better)
            : detour ?? doubts.Jump();
    }

    /// <summary>The warning for a drawn line, whose stops cannot be sorted.</summary>
    public static string? FindInLine(Draft draft) =>
        new OrderDoubts(draft, null).DetourFactor() is { } factor
            ? $"The line is at least {Wording.Length(Math.Round(factor, 1), null)} times as long as its "
                + "stops need, so they may not be in route order. "
                + "If so, draw it again through the stops in their order."
            : null;

    private static string OutOfOrder(NamedColumn column) =>
        $"The stops were taken in the order of the file, which is not that of {column.Description}. If that is the "
        + $"route's order, give --order-by {Wording.Quote(column.Heading.Text)} to sort them.";

    // A route and its reverse have the same answer.
    private static bool IsSteady(double[] values)
    {
        var steps = Enumerable.Range(1, values.Length - 1).Select(i => values[i] - values[i - 1]);
        return !steps.Any(step => step > 0) || !steps.Any(step => step < 0);
    }

    private string? Detour() =>
        DetourFactor() is { } factor
            ? "The stops may not be in route order: taken as they stand, "
                + $"the route is {Wording.Length(Math.Round(factor, 1), null)} "
                + "times as long as they need, or more. Put them in order, or give --order-by a column that does. For "
                + "a network, list its legs and give this file to --stops."
            : null;

    // A track may be long for its ground, but it moves on by short steps. Stops out of order leap back and forth.
    private double? DetourFactor()
    {
        if (space.Count < 5)
            return null;
        var sample = new RouteSample(space);
        if (sample.MeanLeg < (space.IsGeographic ? 50 / EarthMeters : 50 * draft.Meter))
            return null;
        var (detour, isNamed) = (sample.Detour, draft.StopNames is not null);
        var leaps = sample.Stride > 0.6;
        var zigzags = sample.Persistence < -0.25;
        var isDoubtful =
            (detour > 2.5 && zigzags)
            || (detour > 1.7 && zigzags && leaps)
            || (isNamed && detour > 3 && sample.Persistence < 0.5)
            || (isNamed && leaps && detour > (AreNamesSorted() ? 1.25 : 1.6));
        return isDoubtful ? detour : null;
    }

    private bool AreNamesSorted()
    {
        List<string> names = [.. draft.StopNames!.Take(100).Select(name => Spelling.Fold(name ?? ""))];
        return names.SequenceEqual(names.Order(StringComparer.Ordinal)) && names.TrueForAll(name => name.Length > 2);
    }

    // Lines of named stops, one after the other, with nothing but a leap between them.
    private string? Jump()
    {
        if (draft.StopNames is null || space.Count is < 8 or > JudgedRows)
            return null;
        var legs = Legs(Enumerable.Range(0, space.Count));
        var longest = Array.IndexOf(legs, legs.Max());
        var usual = legs.Order().ElementAt((int)(0.8 * (legs.Length - 1)));
        return
            usual > 0
            && legs[longest] > 8 * usual
            && legs[longest] > 0.2 * legs.Sum()
            && longest > 1
            && longest < legs.Length - 2
            ? $"The leg from {draft.Locate(longest)} to {draft.Locate(longest + 1)} is far longer than the others. If "
                + "it joins two separate lines, keep one of them, or list the legs and give this file to --stops."
            : null;
    }

    private string? SeveralLines(NamedColumn column)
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
            ? $"All the stops were read as one route, though they differ in {column.Description}, first at "
                + $"{draft.Place(changes[0])}. To keep some, give --where "
                + $"{Wording.Quote($"{column.Heading.Text}={cells[order?[0] ?? 0]}")}."
            : null;
    }

    // Whether the legs into these stops stand out from all the others.
    private bool LeapsAt(List<int> stops, int count)
    {
        var between = stops.ConvertAll(stop => SpacePoint.Of(space, stop - 1).DistanceTo(SpacePoint.Of(space, stop)));
        var leaps = stops.ToHashSet();
        var (longest, sum) = (between.Max(), 0.0);
        for (var stop = 1; stop < count; stop++)
        {
            var leg = leaps.Contains(stop) ? 0 : SpacePoint.Of(space, stop - 1).DistanceTo(SpacePoint.Of(space, stop));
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
            : Legs(stops.OrderBy(stop => values[stop])).Sum() / Legs(stops).Sum();
    }

    private double[] Legs(IEnumerable<int> stops)
    {
        SpacePoint[] points = [.. stops.Select(stop => SpacePoint.Of(space, stop))];
        return [.. points.Zip(points.Skip(1), (from, to) => from.DistanceTo(to))];
    }
}
