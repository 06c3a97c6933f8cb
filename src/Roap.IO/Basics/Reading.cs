namespace Roap.IO;

/// <summary>What a file is read for.</summary>
internal enum Purpose
{
    Network,

    /// <summary>The stops that a list of legs refers to.</summary>
    Stops,

    /// <summary>Its points, lines, areas or rows as they stand.</summary>
    Features,
}

/// <summary>One call's options, and what its readers have to say about the file.</summary>
internal sealed class Reading(ReadOptions options, CancellationToken cancellation)
{
    private readonly HashSet<string> used = [];

    public ReadOptions Options => options;

    public CancellationToken Cancellation => cancellation;

    public Purpose Purpose { get; init; }

    public string Format { get; set; } = "";

    public List<string> Warnings { get; } = [];

    public List<KeyValuePair<string, string>> Details { get; } = [];

    /// <summary>The size of the input as it was given or, from a pipe, as much as has come.</summary>
    public long PackedBytes { get; set; }

    public void Warn(string warning)
    {
        if (!Warnings.Contains(warning))
            Warnings.Add(warning);
    }

    /// <summary>Records how something was read; the first word on a subject stands.</summary>
    public void Note(string subject, string detail)
    {
        if (!Details.Exists(known => known.Key == subject))
            Details.Add(new(subject, detail));
    }

    /// <summary>Marks a flag as having had its effect.</summary>
    public void Use(string flag) => used.Add(flag);

    public bool HasUsed(string flag) => used.Contains(flag);

    /// <summary>Refuses every option that has had no effect so far and is not among these.</summary>
    public void Accept(string content, params string[] flags)
    {
        (string Flag, bool Given)[] all =
        [
            ("--metric", options.Metric is not null),
            ("--unit", options.Unit is not null),
            ("--where", options.Where.Count > 0),
            ("--lat", options.LatitudeColumn is not null),
            ("--lon", options.LongitudeColumn is not null),
            ("--x", options.XColumn is not null),
            ("--y", options.YColumn is not null),
            ("--z", options.ZColumn is not null),
            ("--name", options.NameColumn is not null),
            ("--parent", options.ParentColumn is not null),
            ("--chainage", options.ChainageColumn is not null),
            ("--order-by", options.OrderByColumn is not null),
            ("--weight", options.WeightColumn is not null),
            ("--stops", options.StopsPath is not null),
            ("--length-column", options.LengthColumn is not null),
            ("--junctions", options.Junctions),
            ("--snap", options.Snap is not null),
            ("--largest-piece", options.LargestPiece),
            ("--symmetrize", options.Symmetrize),
            ("--straight-legs", options.StraightLegs),
            ("--allow-gaps", options.AllowGaps),
            ("--encoding", options.Encoding is not null && !options.HasSideFiles),
            ("--decimal", options.DecimalMark is not null && !options.HasSideFiles),
            ("--sheet", options.Sheet is not null),
        ];
        foreach (var (flag, given) in all)
        {
            if (given && !used.Contains(flag) && Array.IndexOf(flags, flag) < 0)
            {
                var mend =
                    flag == "--weight" ? "Give the points or areas with that column to --demand" : "Leave it out";
                throw new InputException($"{flag} does not apply to {content}. {mend}.");
            }
        }
    }
}
