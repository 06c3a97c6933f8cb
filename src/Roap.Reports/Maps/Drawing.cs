namespace Roap.Reports;

/// <summary>
/// A network laid out flat and simplified to a size that a browser draws at once. The figure and the page both show
/// this, with a <see cref="Scene"/> on top.
/// </summary>
internal sealed class Drawing
{
    private const int MaxPoints = 12_000,
        MaxChains = 2_500;

    private readonly List<Point> full = [];
    private readonly (int First, int Last)[] legs;
    private readonly int[] kept;

    public Drawing(Dataset dataset, CancellationToken cancellationToken)
    {
        Network = dataset.Network;
        Branches chains = new(Network);
        Layout = Layout.For(dataset, chains);

        legs = new (int, int)[Network.Count];
        List<(int First, int Last)> lines = [];
        foreach (int head in chains.Heads.Take(MaxChains))
        {
            int start = full.Count;
            full.Add(Layout.Stop(chains.Start(head)));
            foreach (int stop in chains.Legs(head))
            {
                cancellationToken.ThrowIfCancellationRequested();
                int first = full.Count - 1;
                Layout.AddLeg(stop, full);
                legs[stop] = (first, full.Count - 1);
            }

            lines.Add((start, full.Count - 1));
        }

        Bounds = Box.Around(full);
        kept = Simplifier.Keep(full, lines, Bounds.Size / 100_000, MaxPoints, cancellationToken);
        Points = [.. kept.Select(i => full[i])];
        Lines = [.. lines.Select(line => (KeptBefore(line.First), KeptBefore(line.Last) + 1))];

        string? loss =
            chains.Heads.Length > MaxChains
                ? FormattableString.Invariant(
                    $"Simplified to the {MaxChains:N0} longest of {chains.Heads.Length:N0} branches."
                )
            : kept.Length >= MaxPoints ? "The line is simplified."
            : null;
        Note = string.Join(' ', new[] { Layout.Note, loss }.OfType<string>());
    }

    public Network Network { get; }

    public Layout Layout { get; }

    public Box Bounds { get; }

    /// <summary>The corners of all lines, one line after another.</summary>
    public Point[] Points { get; }

    /// <summary>Each line's stretch of <see cref="Points"/>, the end excluded.</summary>
    public (int Start, int End)[] Lines { get; }

    /// <summary>Whether the lines are so long for the room they have that they are better drawn faint.</summary>
    public bool IsDense =>
        25 * Bounds.Size
        < Lines.Sum(line =>
            Enumerable.Range(line.Start + 1, line.End - line.Start - 1).Sum(i => (Points[i] - Points[i - 1]).Length)
        );

    /// <summary>What a reader must know about the drawing; may be empty.</summary>
    public string Note { get; }

    /// <summary>The strokes along a run of legs, each named by the stop that it leads to from its parent.</summary>
    public IEnumerable<Stroke> Along(IEnumerable<int> run)
    {
        (int First, int Last) open = default;
        foreach (int stop in run)
        {
            var leg = legs[stop];
            if (leg == default)
                continue;
            if (open != default && (leg.First == open.Last || leg.Last == open.First))
            {
                open = (Math.Min(open.First, leg.First), Math.Max(open.Last, leg.Last));
                continue;
            }

            if (open != default)
                yield return Between(open.First, open.Last);
            open = leg;
        }

        if (open != default)
            yield return Between(open.First, open.Last);
    }

    /// <summary>The stroke from a point on the leg that leads to a stop, to that stop or back to its parent.</summary>
    public Stroke PartOfLeg(int stop, Point from, bool back)
    {
        var (first, last) = legs[stop];
        if (first == last)
            return new(from, 0, 0, Layout.Stop(back ? Network.Parent(stop) : stop));
        int cut = Stroke.SegmentNearest(from, full, first, last);
        return back ? Between(first, cut + 1) with { Tail = from } : Between(cut, last) with { Head = from };
    }

    /// <summary>
    /// The angle at which a stop's label is clear of the line through it, on the side facing outward.
    /// </summary>
    public double LabelSide(int stop)
    {
        if (Layout is StripLayout)
            return 0;
        int at = KeptBefore(legs[stop].Last);
        var (start, end) = Array.Find(Lines, line => at < line.End);
        Point along = Points[Math.Min(at + 1, end - 1)] - Points[Math.Max(at - 1, start)];
        Point side = new(along.Y, -along.X);
        if (side.Dot(Layout.Stop(stop) - Bounds.Middle) < 0)
            side *= -1;
        return side.Length > 0 ? Math.Atan2(side.Y, side.X) : 0;
    }

    private Stroke Between(int first, int last) =>
        new(full[first], KeptBefore(first + 1), KeptBefore(last), full[last]);

    private int KeptBefore(int index) => Array.BinarySearch(kept, index) is var at && at >= 0 ? at : ~at;
}
