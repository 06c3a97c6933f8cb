using static Roap.Reports.English;

namespace Roap.Reports;

/// <summary>The stops that a page knows: the rows of its table, and then the others that its views mention.</summary>
internal sealed class StopList(PageJson page, AnswerMap map, Captions captions)
{
    private const int MaxRows = 1000;

    public int[] Rows =>
        field ??= [.. Sample().Union(Spot.StopsOf(map.Scene.Ends.Concat(map.Scene.Farthest()))).Order()];

    private OrderedDictionary<int, int> Mentioned => field ??= new(Rows.Select(KeyValuePair.Create<int, int>));

    /// <summary>The answer's figures for the table, if known. Where stops are within reach or not, trips.</summary>
    public StopValues? Values { get; } = map.Gains is { IsWithinOrNot: true } ? map.Facts.Trips : map.Values;

    public NumberColumn Column =>
        field ??= (
            Values is not { IsReach: true } ? captions.Say.Trips
            : captions.Say.Values.IsAverage ? captions.Say.Values.Quantity
            : new(null)
        ).Column(Values?.Largest ?? 0);

    public int Index(int stop)
    {
        Mentioned.TryAdd(stop, Mentioned.Count);
        return Mentioned[stop];
    }

    /// <summary>
    /// The table's stops, those who gain most first and those with nobody last. Of a sample it lists only those where
    /// somebody gains, and one for each street.
    /// </summary>
    public IEnumerable<int> Listed(StopValues values)
    {
        IReadOnlyList<double>? weights = map.Scene.Solution.Objective.Weights;
        IEnumerable<int> ranked = Rows.OrderBy(stop => weights?[stop] == 0)
            .ThenBy(stop => map.Gains is { IsWithinOrNot: true } gains && gains[stop] <= 0)
            .ThenByDescending(values.Gain);
        return Rows.Length == map.Drawing.Network.Count
            ? ranked
            : ranked.Where(stop => values.Gain(stop) > 0 && weights?[stop] != 0).DistinctBy(captions.Short);
    }

    /// <summary>A length in thousandths of the longest trip.</summary>
    public int Bar(double length) =>
        Values is { Largest: > 0 } trips ? (int)Math.Round(Math.Min(length / trips.Largest, 1) * 1000) : 0;

    public void Write()
    {
        var (json, places) = (page.Json, captions.Say.Places);
        json.WriteNumber("rows", Rows.Length);
        json.WriteObjects("stops", Mentioned.Keys, stop =>
        {
            json.WriteString("number", places.Id(stop));
            if (captions.Major(stop) is { } label && (captions.HasName(stop) || map.IsLabeled(stop)))
                json.WriteString(captions.HasName(stop) ? "name" : "label", label);
            if (!captions.HasName(stop))
                json.WriteString("title", Capitalized(places.IsStreets ? captions.Short(stop) : places.Stop(stop)));
            if (captions.HasName(stop) && map.Drawing.IsTerminal(stop))
                json.WriteBoolean("terminal", true);
            page.Points("at", [map.Layout.Stop(stop)]);
            json.WriteNumber("side", (int)double.RadiansToDegrees(map.Drawing.LabelSide(stop)));
            if (Mentioned[stop] >= Rows.Length)
                return;
            json.WriteString("place", places.Coordinates(stop));
            if (Values is { } values)
            {
                json.WriteString("before", Column.Cell(values.Before[stop]));
                json.WriteNumber("bar", Bar(values.Before[stop]));
            }
        });
    }

    /// <summary>
    /// All stops if they fit. Else first those who gain most, one of a street; and then some of those with people or
    /// names, if any have them.
    /// </summary>
    private IEnumerable<int> Sample()
    {
        int count = map.Drawing.Network.Count;
        if (count <= MaxRows && !captions.Say.Places.IsStreets)
            return Enumerable.Range(0, count);
        IReadOnlyList<double>? weights = map.Scene.Solution.Objective.Weights;
        int[] notable =
        [
            .. Enumerable.Range(0, count).Where(stop => weights is null ? captions.HasName(stop) : weights[stop] > 0),
        ];
        IEnumerable<int> gainers = Enumerable
            .Range(0, count)
            .Where(stop => map.Gains?[stop] > 0 && weights?[stop] != 0)
            .OrderByDescending(stop => map.Gains![stop])
            .Take(20 * MaxRows)
            .DistinctBy(stop => captions.Say.Places.Street(stop) ?? $"{stop}");
        return gainers
            .Take(MaxRows / 4)
            .Union(Sampling.Spread(notable.Length, MaxRows * 3 / 4).Select(i => notable[i]))
            .Union(weights is null ? Sampling.Spread(count, Math.Max(0, MaxRows * 3 / 4 - notable.Length)) : []);
    }
}
