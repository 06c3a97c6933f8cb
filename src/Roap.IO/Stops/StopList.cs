namespace Roap.IO;

/// <summary>
/// Stops as they come from the rows of a table or from loose points, and the route or tree they make.
/// </summary>
/// <param name="describe">Words for a line or feature number.</param>
internal sealed class StopList(Func<long, string> describe) : IDisposable
{
    // Where the stops come from, noted only where that does not simply count up.
    private readonly List<(int Stop, long Line)> marks = [];

    public NumberColumn X { get; } = new();

    public NumberColumn Y { get; } = new();

    public NumberColumn? Z { get; init; }

    public NumberColumn? Chainage { get; init; }

    public TextColumn? Names { get; init; }

    public TextColumn? Ids { get; init; }

    public TextColumn? Parents { get; init; }

    public int Count => X.Count;

    /// <summary>Says on which line the next stop stands.</summary>
    public void Mark(long line)
    {
        if (marks.Count == 0 || marks[^1].Line + (Count - marks[^1].Stop) != line)
            marks.Add((Count, line));
    }

    public string Place(int stop)
    {
        var mark = marks.FindLast(mark => mark.Stop <= stop);
        return describe(mark.Line + (stop - mark.Stop));
    }

    /// <summary>"stop 4 (Umeå) at line 5".</summary>
    public string Describe(int stop) => $"{Wording.Stop(stop, Names?[stop])} at {Place(stop)}";

    public Dataset Build(Frame frame, Reading reading)
    {
        double[] x = null!,
            y = null!;
        if (Count > 1 << 20)
            Parallel.Invoke(() => x = X.Take(), () => y = Y.Take());
        else
            (x, y) = (X.Take(), Y.Take());
        RefuseTotals(x, y);

        List<string> warnings = [];
        frame.Check(x, y, Place, warnings);
        var parents = Parents is null ? null : ParentColumn.Resolve(this, reading);
        var legs = Chainage is null ? null : Legs(Chainage.Take(), parents);
        var space = frame.Space(x, y, Z?.Take());
        if (legs is not null)
            CompareUnits(space, legs, parents, frame, warnings);
        var draft = new Draft(space, frame.Unit, warnings)
        {
            CoordinateSystem = frame.Definition,
            Parents = parents,
            Legs = legs,
            StopNames =
                Names is { IsBlank: false } ? Names
                : parents is null ? null
                : Ids,
            Place = Place,
        };
        return draft.Build(reading);
    }

    public void Dispose()
    {
        X.Dispose();
        Y.Dispose();
        Z?.Dispose();
        Chainage?.Dispose();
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
            throw new InputException($"There is a row of totals at {Place(Count - 1)}, which is no stop. Remove it.");
    }

    // A route has one leg fewer than stops; a tree has a leg for each stop, of length 0 at the root.
    private double[] Legs(double[] chainage, int[]? parents)
    {
        var first = parents is null ? 1 : 0;
        var legs = new double[Count - first];
        for (var stop = first; stop < Count; stop++)
        {
            var before = parents?[stop] ?? stop - 1;
            if (before < 0 || (legs[stop - first] = chainage[stop] - chainage[before]) >= 0)
                continue;
            throw new InputException(
                $"The chainage falls from {Wording.Exact(chainage[before])} at {Place(before)} to "
                    + $"{Wording.Exact(chainage[stop])} at {Place(stop)}. It must be the distance from the start, not each "
                    + "leg's own length. Correct it, or sort the rows by it."
            );
        }

        return legs;
    }

    // Meters taken for kilometers break no rule, so nothing else would show the mistake.
    private void CompareUnits(Space space, double[] legs, int[]? parents, Frame frame, List<string> warnings)
    {
        double measured = 0,
            straight = 0;
        for (var stop = 1; stop < Math.Min(Count, 1000); stop++)
        {
            measured += legs[parents is null ? stop - 1 : stop];
            straight += parents?[stop] is < 0 ? 0 : space.Distance(parents?[stop] ?? stop - 1, stop);
        }

        if (frame.Unit is not null && straight > 0 && measured > 100 * straight)
        {
            warnings.Add(
                $"The chainage was read in {frame.Unit}, which makes the legs over 100 times as long as "
                    + $"straight lines. Check its unit{(space.IsGeographic ? ", and give that to --unit" : "")}."
            );
        }

        if (measured < 0.9 * straight)
        {
            warnings.Add(
                $"By the chainage, the legs are only {Wording.Length(measured / straight, null)} times as long "
                    + "as straight lines. Check that it is in the same unit as they are."
            );
        }
    }
}
