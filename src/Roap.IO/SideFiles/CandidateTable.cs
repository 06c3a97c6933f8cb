namespace Roap.IO;

/// <summary>Which columns of a file of candidates hold what. A column that is not there is -1.</summary>
internal sealed class CandidateTable
{
    private const string LengthWords = "length linklength distance len dist km";

    private readonly SideLayer layer;

    public CandidateTable(SideLayer layer, string? lengthColumn)
    {
        this.layer = layer;
        FeatureSet set = layer.Set;
        Heading[] header = layer.Header;
        Features = [.. set.Features];

        // With no header, a length and a cost pass for the coordinates of a point.
        bool isDrawn =
            set.X.Length > 0 && (set.HasHeader || Features.Exists(row => row.Parts.Exists(part => part.Count > 1)));
        if (!isDrawn && (!set.HasHeader || StartsWithLink()))
        {
            if (set.HasHeader)
                Features.Insert(0, HeaderAsRow());
            Ends = header.Length is >= 2 and <= 4 ? new(0, 1) : throw NoEnds();
            Length = header.Length > 2 ? 2 : -1;
            Cost = header.Length > 3 ? 3 : -1;
            return;
        }

        LegColumns? legs = LegColumns.Find(header, loosely: !isDrawn);
        Ends = isDrawn ? null : legs?.Ends ?? throw NoEnds();

        // Under a mode of travel, a link's time stands beside its length, and not in its place.
        Time = layer.Stops.Dataset.Travel is null ? -1 : Array.FindIndex(header, IsMinutes);
        if (Time >= 0)
        {
            lengthColumn =
                lengthColumn is not null && Headers.Named(header, lengthColumn) == Time ? null : lengthColumn;
            header = [.. header[..Time], new(""), .. header[(Time + 1)..]];
        }

        int usual = LegFields.Usual(header) is >= 0 and var called ? called : Array.FindIndex(header, IsLength);
        var lengths = LinkLengths.Find(header, usual, lengthColumn, layer.Stops.Dataset.Unit);
        if (lengths.Warning is { } warning)
            layer.Warnings.Add(warning);
        Length = lengths.Column;
        Scale = lengths.Scale;
        Cost = FindCost();
        EndColumns?[] pairs = [Ends, legs?.X, legs?.Y];
        int?[] used = [Length, Cost, Time, .. pairs.Select(pair => pair?.From), .. pairs.Select(pair => pair?.To)];
        Others = [.. set.Columns.Where((_, k) => !used.Contains(k))];
    }

    public List<Feature> Features { get; }

    /// <summary>The columns of the two stops, or null if the links are drawn.</summary>
    public EndColumns? Ends { get; }

    public int Length { get; }

    /// <summary>What turns the lengths into the legs' unit.</summary>
    public double Scale { get; } = 1;

    public int Cost { get; }

    public int Time { get; } = -1;

    /// <summary>The headers of the columns to carry into the results.</summary>
    public string[] Others { get; } = [];

    private static bool IsLength(Heading heading) =>
        heading.Words.Count is 1 or 2
        && Headers.Rank(LengthWords, heading.Words[0]) >= 0
        && (heading.Words.Count == 1 || heading.Unit is not null);

    private static bool IsMinutes(Heading heading) => heading.Words is [.., "minutes" or "mins" or "min"];

    private int FindCost()
    {
        List<int> costs = Headers.Find(layer.Header, "cost", loosely: true);
        if (costs.Count <= 1)
            return costs.FirstOrDefault(-1);
        string names = Wording.List(costs.Select(k => layer.Header[k].Text));
        throw Refuse.MissingColumn($"Several columns could be the cost: {names}. Call the right one cost.");
    }

    private InputException NoEnds() =>
        Refuse.MissingColumn(
            $"Each row needs the two stops of a link, but the columns are {Wording.List(layer.Set.Columns)}. Give a "
                + $"header of from, to and perhaps length and cost, or a layer of lines."
        );

    /// <summary>A first row of two names can look like a header.</summary>
    private bool StartsWithLink() =>
        layer.Set.Columns is [var from, var to, ..]
        && LegColumns.Find(layer.Header) is null
        && layer.Stops.TryFind(from, out _)
        && layer.Stops.TryFind(to, out _);

    private Feature HeaderAsRow()
    {
        var row = new Feature(1);
        foreach (string column in layer.Set.Columns)
            row.Set(column, column);
        return row;
    }
}
