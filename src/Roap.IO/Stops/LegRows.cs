namespace Roap.IO;

/// <summary>
/// A list of legs as it is written, before its ends are looked up. The ends of leg k are the items 2k and 2k + 1 of
/// <see cref="Ids"/>, <see cref="Names"/> and <see cref="Points"/>, each of which may be empty.
/// </summary>
/// <param name="fields">Where their lengths and directions stand.</param>
/// <param name="describe">Words for a line or feature number.</param>
/// <param name="reading">The options.</param>
internal sealed class LegRows(LegFields fields, Func<long, string> describe, Reading reading)
{
    /// <summary>A line may miss its stops by this many meters, however short it is.</summary>
    private const double RoundingMeters = 10;

    private readonly LineNumbers lines = new(describe);
    private readonly LegList legs = new();

    /// <summary>The options that apply to any list of legs.</summary>
    public static Setting[] Flags => [.. Frame.Flags, Option.LengthColumn, Option.OneWay];

    public TextColumn Ids { get; } = new();

    public TextColumn Names { get; } = new();

    public List<(double X, double Y)> Points { get; } = [];

    /// <summary>What stands over the two ends, or null if the list has no header.</summary>
    public (string From, string To)? Header { get; init; }

    /// <summary>In a list with no header, the number of a column that may hold lengths.</summary>
    public string? UnnamedLengths { get; set; }

    public int Count => legs.Count;

    public void Add(long line, DraftLeg leg)
    {
        lines.Mark(Count, line);
        legs.Add(leg with { Source = Count });
    }

    public string Place(int leg) => lines.Place(leg);

    /// <summary>
    /// Builds the network on the stops of another file, by the first of their keys that has every end.
    /// </summary>
    public Dataset Build(KeyedStops stops)
    {
        var draft = stops.Draft;
        IReadOnlyList<NamedColumn> keys =
            stops.Keys.Count > 0
                ? stops.Keys
                : [new(new Heading(""), "the rows' numbers", TextColumn.RowNumbers(draft.Space.Count))];

        // Ids such as s1 and s2, or A and B, look like a header.
        if (
            fields.Length < 0
            && Header is var (from, to)
            && keys.Any(key => key.Cells.Contains(from) && key.Cells.Contains(to))
        )
        {
            Ids.Add(from);
            Ids.Add(to);
            Add(1, fields.Read(1, _ => null, _ => double.NaN));
        }

        var ends = new int[Ids.Count];
        (int Missing, InputException? Fault) best = (int.MaxValue, null);
        foreach (var key in keys)
        {
            var (missing, fault) = Match(key, draft, ends);
            if (fault is null)
            {
                if (best.Missing < ends.Length / 2)
                    reading.Warn(
                        "other-ids",
                        $"The legs' ends were found in {key.Description}, as a likelier column lacks some. "
                            + $"{best.Fault!.Diagnostic}"
                    );
                reading.Note("ids of the stops", key.Description);
                return Build((draft with { StopIds = key.Cells, StopNames = draft.StopNames ?? key.Cells }, ends));
            }

            // The ids are there, but one of them twice. Another column that happens to fit would be a misreading.
            if (missing == 0)
                throw fault;
            if (missing < best.Missing)
                best = (missing, fault);
        }

        throw best.Fault!;
    }

    /// <summary>Builds the network, given the stop of each end.</summary>
    public Dataset Build((Draft Stops, int[] Ends) found)
    {
        var (draft, ends) = found;
        var isDrawn = false;
        List<int> astray = [];
        for (var k = 0; k < Count; k++)
        {
            var (from, to) = (ends[2 * k], ends[2 * k + 1]);
            var drawn = draft.Space.Dimensions < 2 || from == to ? null : legs[k].Shape;
            var shape = drawn is null ? null : Fit(drawn, draft, from, to);
            if (drawn is not null && shape is null)
                astray.Add(k);
            isDrawn |= shape is not null;
            legs[k] = legs[k] with { From = from, To = to, Shape = shape?.X.Count > 2 ? shape : null };
        }

        if (astray.Count > 0)
        {
            reading.Warn(
                "lines-off-stops",
                $"The drawn lines of {Wording.Count(astray.Count, "leg")} do not end at their stops, first at "
                    + $"{Place(astray[0]):place}, so they were passed over. Check that the ends are the stops' ids, "
                    + $"and that the lines and the stops are in one coordinate system."
            );
        }

        if (fields.Length >= 0)
            reading.Note("length", fields.Describe(fields.Length));
        else
            OfferLengths(draft.Space, isDrawn);
        draft = LengthColumn.Interpret(draft with { Legs = legs }, fields, Place, reading);
        return draft.Filtered(reading).Build(reading);
    }

    // A geometry may run either way. This turns it, and moves its ends onto the stops, or gives null if they are far.
    private static LegShape? Fit(LegShape shape, Draft draft, int from, int to)
    {
        var space = draft.Space;
        var (start, end) = (new FlatMap(space, from), new FlatMap(space, to));
        double Miss(Index first, Index last) =>
            start.DistanceTo(shape.X[first], shape.Y[first]) + end.DistanceTo(shape.X[last], shape.Y[last]);
        var (along, against) = (Miss(0, ^1), Miss(^1, 0));
        if (Math.Min(along, against) > Math.Max(space.Distance(from, to) / 2, RoundingMeters * draft.Meter ?? 0))
            return null;
        return (along <= against ? shape : shape.Reversed()).Between(space, from, to);
    }

    private void OfferLengths(Space space, bool isDrawn)
    {
        var unused = Array.Find(fields.Header, each => LegFields.MayHoldLengths(each, isDrawn))?.Text ?? UnnamedLengths;
        var mend = unused is null ? Option.LengthColumn.Pick("their column") : Option.LengthColumn.Quoting(unused);
        if (space.Dimensions == 0)
            throw Refuse.MissingColumn($"The legs have neither coordinates nor lengths. Give {mend}.");
        if (unused is not null)
        {
            reading.Warn(
                "unused-lengths",
                $"The legs are {(isDrawn ? "as long as they are drawn" : "straight lines")}. If the file has their "
                    + $"lengths or times, give {mend}."
            );
        }
    }

    private (int Missing, InputException? Fault) Match(NamedColumn key, Draft stops, int[] ends)
    {
        var index = new IdIndex(key.Cells, key.Cells.Count);
        InputException? repeated = null;
        for (var stop = 0; stop < key.Cells.Count; stop++)
        {
            if (!key.Cells.Bytes(stop).IsEmpty && index.Add(stop) is >= 0 and var earlier)
            {
                repeated ??= Refuse.BadCell(
                    $"The id {Wording.Quote(key.Cells[stop]!)} in {key.Description} is repeated, at "
                        + $"{stops.Place(stop):place} and {stops.Place(earlier)}. Give each stop its own."
                );
            }
        }

        reading.Cancellation.ThrowIfCancellationRequested();
        for (var end = 0; end < ends.Length; end++)
            ends[end] = index.Find(Ids.Bytes(end));
        var unknown = Array.IndexOf(ends, -1);
        if (unknown < 0)
            return (0, repeated);
        var id = Ids[unknown]!;
        var mend =
            unknown < 2 && Header is null
                ? "If this row is a header, call the two ends from and to."
                : "Correct it, or add that stop.";
        Message message =
            $"The leg on {Place(unknown / 2):place} has the end {Wording.Quote(id)}, "
            + $"which is not in {key.Description} of the "
            + $"stops.{(id.All(char.IsAsciiDigit) ? "" : Spelling.Suggest(id, key.Cells))} {mend}";
        return (ends.Count(end => end < 0), new InputException("no-such-stop", message));
    }
}
