namespace Roap.IO;

/// <summary>
/// Stops as they come from the rows of a table or from loose points, and the route or tree they make.
/// </summary>
/// <param name="describe">Words for a line or feature number.</param>
internal sealed class StopList(Func<long, string> describe) : IDisposable
{
    /// <summary>The header under which a host, such as the Python package, gives each row an id.</summary>
    private const string HostIds = "roapid";

    private readonly LineNumbers lines = new(describe);

    /// <summary>The flags that apply to any list of stops.</summary>
    public static Setting[] Flags =>
        [.. Frame.Flags, Option.Name, Option.Parent, Option.Chainage, Option.OrderBy, Option.Weight];

    public NumberColumn X { get; } = new();

    public NumberColumn Y { get; } = new();

    public NumberColumn? Z { get; init; }

    public NumberColumn? Chainage { get; init; }

    /// <summary>NaN stands for a blank.</summary>
    public NumberColumn? Weights { get; init; }

    public TextColumn? Names { get; init; }

    public TextColumn? Ids { get; init; }

    public TextColumn? Parents { get; init; }

    /// <summary>What --order-by names.</summary>
    public NamedColumn? Order { get; init; }

    /// <summary>The columns that <see cref="Keep"/> has asked for.</summary>
    public List<NamedColumn> Others { get; } = [];

    public int Count => X.Count;

    /// <summary>
    /// Keeps a column that has no other use, if it may hold the stops' ids or show that they are out of order. Returns
    /// where to put its cells, or null.
    /// </summary>
    public TextColumn? Keep(Heading heading, string description, bool isFirst, Reading reading)
    {
        var most = reading.Purpose switch
        {
            _ when heading.Is(HostIds) => int.MaxValue,
            Purpose.Stops => isFirst || Headers.IdRank(heading) < int.MaxValue ? int.MaxValue : 0,
            _ => Parents is null ? OrderWarnings.RowsWanted(heading, Others.Count) : 0,
        };
        if (most == 0)
            return null;
        Others.Add(new NamedColumn(heading, description, new TextColumn { Most = most }));
        return Others[^1].Cells;
    }

    /// <summary>Says on which line the next stop stands.</summary>
    public void Mark(long line) => lines.Mark(Count, line);

    public string Place(int stop) => lines.Place(stop);

    /// <summary>Makes the network, or the stops for a list of legs. Without a frame they have no coordinates.</summary>
    public Catalog Finish(Frame? frame, Reading reading)
    {
        var order = Order is null ? null : StopOrder.Sort(Order, Place, reading);
        var draft = Gather(frame, order, reading.Options);
        var hostIds = Others.Find(column => column.Heading.Is(HostIds));
        Others.RemoveAll(column => column == hostIds);
        if (reading.Purpose == Purpose.Stops)
        {
            List<NamedColumn> keys = [.. Others.OrderBy(column => Headers.IdRank(column.Heading))];
            if (Names is not null)
                keys.Add(new NamedColumn(new Heading("name"), "the names", Names));
            if (hostIds is not null)
                keys.Add(hostIds);
            return new SideCatalog<KeyedStops>(new(draft, keys.FindAll(key => !key.Cells.IsBlank)), reading);
        }

        if (Parents is not null && order is not null)
            throw Refuse.IdleOption(
                $"{Option.OrderBy.LeftOut()} does not apply to a tree, whose stops have no order. Leave it out."
            );
        if (hostIds is not null)
            draft = draft with { StopIds = order is null ? hostIds.Cells : ComputedTexts.Pick(hostIds.Cells, order) };
        var parents = Parents is null ? null : ParentColumn.Resolve(this, reading);
        if (parents is not null)
            draft = draft with { StopNames = draft.StopNames ?? Ids };
        var lengths = Chainage is null ? null : ChainageColumn.Legs(InOrder(Chainage.Take(), order), parents, draft);
        if (Parents is null && new OrderWarnings(draft, order).Find(Others, reading) is { } doubt)
            draft.Warnings.Add(doubt);
        return Catalog.Of(draft.BuildInOrder(reading, parents, lengths), reading);
    }

    public void Dispose()
    {
        X.Dispose();
        Y.Dispose();
        Z?.Dispose();
        Chainage?.Dispose();
        Weights?.Dispose();
    }

    private static double[] InOrder(double[] values, int[]? order) =>
        order is null ? values : Array.ConvertAll(order, row => values[row]);

    private Draft Gather(Frame? frame, int[]? order, ReadOptions options)
    {
        double[] x = null!,
            y = null!;
        if (Count > 1 << 20)
            Parallel.Invoke(() => x = X.Take(), () => y = Y.Take());
        else
            (x, y) = (X.Take(), Y.Take());
        List<Diagnostic> warnings = [];
        if (frame is not null)
            RefuseTotals(x, y);
        frame?.Check(x, y, Place, warnings);
        var z = Z is null ? null : InOrder(Z.Take(), order);
        var space = frame?.Space(InOrder(x, order), InOrder(y, order), z) ?? Space.Unplaced(Count);
        return new Draft(space, frame?.Unit, warnings)
        {
            CoordinateSystem = frame?.Definition,
            StopNames =
                Names is null or { IsBlank: true } ? null
                : order is null ? Names
                : ComputedTexts.Pick(Names, order),
            Weights = Weights is null ? null : InOrder(Checked(Weights.Take(), options.WeightColumn!), order),
            Place = stop => Place(order?[stop] ?? stop),
        };
    }

    private double[] Checked(double[] weights, string column)
    {
        BlankWeights.Refuse(Enumerable.Range(0, weights.Length), row => double.IsNaN(weights[row]), column, Place);
        return Array.FindIndex(weights, weight => weight < 0) is >= 0 and var stop
            ? throw Refuse.BadCell(
                $"The weight {Wording.Exact(weights[stop])} at {Place(stop):place} is negative. Correct it, or write 0 "
                    + $"where nobody travels."
            )
            : weights;
    }

    private void RefuseTotals(double[] x, double[] y)
    {
        if (Count < 3 || !Headers.IsTotal(Names?[Count - 1]))
            return;
        static bool EndsInSum(double[] values) =>
            Math.Abs(values.Sum() - 2 * values[^1]) <= 0.01 * Math.Abs(values[^1]);
        static bool EndsInMean(double[] values) =>
            Math.Abs(values.Average() - values[^1]) <= 0.01 * Math.Abs(values[^1]);
        if ((EndsInSum(x) && EndsInSum(y)) || (EndsInMean(x) && EndsInMean(y)))
            throw Refuse.BadCell($"There is a row of totals at {Place(Count - 1):place}, which is no stop. Remove it.");
    }
}
