namespace Roap.Reports;

/// <summary>The stops that a page knows: the rows of its table, and then the others that its views mention.</summary>
internal sealed class StopList
{
    private const int MaxRows = 1000;

    private readonly PageJson page;
    private readonly Atlas atlas;
    private readonly Captions captions;
    private readonly OrderedDictionary<int, int> mentioned = [];

    public StopList(PageJson page, Atlas atlas, Captions captions)
    {
        this.page = page;
        this.atlas = atlas;
        this.captions = captions;
        IEnumerable<Spot> marked = atlas.Scene.Ends.Concat(atlas.Scene.Farthest(atlas.Traces));
        Rows = [.. Sample().Union(marked.Select(spot => spot.Stop).OfType<int>()).Order()];
        foreach (int stop in Rows)
            Index(stop);
    }

    public int[] Rows { get; }

    public int Index(int stop)
    {
        mentioned.TryAdd(stop, mentioned.Count);
        return mentioned[stop];
    }

    /// <summary>A length in thousandths of the longest trip.</summary>
    public int Bar(double length) =>
        atlas.Gains is { Longest: > 0 } gains ? (int)Math.Round(length / gains.Longest * 1000) : 0;

    public void Write()
    {
        var json = page.Json;
        json.WriteNumber("rows", Rows.Length);
        page.Objects("stops", mentioned.Keys, stop =>
        {
            json.WriteString("number", captions.Id(stop));
            if (captions.HasName(stop))
                json.WriteString("name", captions.Label(stop));
            else if (captions.Major(stop) is { } label)
                json.WriteString("label", label);
            if (!captions.HasName(stop) && captions.Street(stop) is { } street)
                json.WriteString("street", street);
            if (captions.HasName(stop) && atlas.IsTerminal(stop))
                json.WriteBoolean("terminal", true);
            page.Points("at", [atlas.Layout.Stop(stop)]);
            json.WriteNumber("side", (int)double.RadiansToDegrees(atlas.Drawing.LabelSide(stop)));
            if (mentioned[stop] >= Rows.Length)
                return;
            json.WriteString("place", captions.Phrases.Coordinates(stop));
            if (atlas.Gains is { } gains)
            {
                json.WriteString("before", captions.Phrases.Figure(gains.Before[stop]));
                json.WriteNumber("bar", Bar(gains.Before[stop]));
            }
        });
    }

    /// <summary>All stops if they fit; else some of those with people or names, if any have them.</summary>
    private IEnumerable<int> Sample()
    {
        int count = atlas.Drawing.Network.Count;
        if (count <= MaxRows)
            return Enumerable.Range(0, count);
        IReadOnlyList<double>? weights = atlas.Scene.Solution.Objective.Weights;
        int[] notable =
        [
            .. Enumerable.Range(0, count).Where(stop => weights is null ? captions.HasName(stop) : weights[stop] > 0),
        ];
        IEnumerable<int> some = Sampling.Evenly(notable.Length, MaxRows).Select(i => notable[i]);
        return weights is not null || notable.Length >= MaxRows / 2
            ? some
            : some.Union(Sampling.Evenly(count, MaxRows - notable.Length));
    }
}
