using System.Runtime.InteropServices;

namespace Roap.Reports;

/// <summary>
/// A network laid out flat and simplified to a size that a browser draws at once. The figure and the page both show
/// this, with a <see cref="Scene"/> on top.
/// </summary>
internal sealed class Drawing
{
    /// <summary>Enough for every leg of a town's streets, or of any tree, on 250,000 stops.</summary>
    public const int MaxPoints = 280_000;

    private const int PointsForBends = 12_000;

    private readonly List<Point> full = [];
    private readonly List<Line> lines = [];
    private readonly (int First, int Last, int Toward)[] legs;
    private readonly int[] pointOf,
        degrees,
        lineStarts,
        kept;

    /// <param name="dataset">What to draw.</param>
    /// <param name="layout">Where its stops lie.</param>
    /// <param name="toneOf">The tone of each leg.</param>
    /// <param name="maxPoints">Past half as many chains, the shortest are left out.</param>
    /// <param name="cancellationToken">Ends the work.</param>
    public Drawing(
        Dataset dataset,
        Layout layout,
        Func<int, Tone> toneOf,
        int maxPoints,
        CancellationToken cancellationToken
    )
    {
        Network = dataset.Network;
        Layout = layout;
        HasBackdrop = dataset.Map is not null && Network is Graph;
        legs = new (int, int, int)[Network.LegCount];
        pointOf = new int[Network.Count];
        foreach (int[] chain in InRows([.. Trails.Of(Network).Take(maxPoints / 2)]))
            Add(chain, toneOf, cancellationToken);

        // A stop with no leg is a line of one point.
        degrees = new int[Network.Count];
        for (int leg = 0; leg < Network.LegCount; leg++)
        {
            degrees[Network.LegAt(leg).From]++;
            degrees[Network.LegAt(leg).To]++;
        }

        foreach (int stop in Enumerable.Range(0, Network.Count).Where(stop => degrees[stop] == 0).Take(PointsForBends))
            Begin(stop, Tone.Plain);

        // Each line needs its ends, and each cycle about two junctions more. Streets are seen from near.
        long needed = 2L * (lines.Count + 2L * Math.Max(0, Network.LegCount + 1 - Network.Count));
        long bends = HasBackdrop ? 10 * PointsForBends : PointsForBends;
        int limit = (int)Math.Min(maxPoints, bends + needed);
        Bounds = Box.Around(CollectionsMarshal.AsSpan(full));
        var spans = lines.Select(line => (line.Start, line.End - 1));
        kept = Simplifier.Keep(full, spans, Bounds.Size / 100_000, limit, cancellationToken);
        Points = Array.ConvertAll(kept, i => full[i]);
        Lines = [.. lines.Select(line => line with { Start = KeptBefore(line.Start), End = KeptBefore(line.End) })];
        lineStarts = Array.ConvertAll(Lines, line => line.Start);

        double length = Lines.Sum(line => Point.LengthOf(Course(line)));
        LineWidth = length > 0 ? Math.Clamp(4.5 * Math.Sqrt(Bounds.Size / length), 0.5, 2) : 2;

        if (legs.Count(leg => leg.Last > 0) is var drawn && drawn < legs.Length)
            Note = $"Only the longest lines are drawn: {Numbers.Amount(drawn)} of {Numbers.Count(legs.Length, "leg")}.";
    }

    public Network Network { get; }

    public Layout Layout { get; }

    /// <summary>Whether the lines lie on a street map, and so need not stand out.</summary>
    public bool HasBackdrop { get; }

    public Box Bounds { get; }

    /// <summary>The corners of all lines, one line after another.</summary>
    public Point[] Points { get; }

    public Line[] Lines { get; }

    /// <summary>In pixels: thinner as the lines are longer for the room that they have.</summary>
    public double LineWidth { get; }

    /// <summary>Whether the lines form a texture, which is drawn faint, and which labels may cover.</summary>
    public bool IsDense => LineWidth < 1.25;

    /// <summary>What was left out, if anything.</summary>
    public string? Note { get; }

    /// <summary>Whether a stop has one leg. Those are the names that a reader looks for first.</summary>
    public bool IsTerminal(int stop) => degrees[stop] == 1;

    public ArraySegment<Point> Course(Line line) => new(Points, line.Start, line.End - line.Start);

    /// <summary>The lines within a small area, with every corner that they have.</summary>
    public IEnumerable<(Tone Tone, Point[] Points)> Within(Box area) =>
        from line in lines
        where Box.Around(CollectionsMarshal.AsSpan(full)[line.Start..line.End]).Overlaps(area)
        from piece in Clipper.Line([.. full[line.Start..line.End]], area)
        select (line.Tone, piece);

    /// <summary>The strokes along a run of legs.</summary>
    public IEnumerable<Stroke> Along(IEnumerable<int> run)
    {
        List<(int First, int Last)> spans = [];
        foreach (var (first, last, _) in run.Select(leg => legs[leg]).Where(leg => leg != default))
        {
            if (spans is [.., var open] && (first == open.Last || last == open.First))
                spans[^1] = (Math.Min(open.First, first), Math.Max(open.Last, last));
            else
                spans.Add((first, last));
        }

        return spans.Select(span => Between(span.First, span.Last));
    }

    /// <summary>The stroke from a point on a leg to one of the leg's stops.</summary>
    public Stroke PartOfLeg(int leg, Point from, int stop)
    {
        var (first, last, toward) = legs[leg];
        if (first == last)
            return new(from, 0, 0, Layout.Stop(stop));
        int cut = Stroke.SegmentNearest(from, full, first, last);
        return stop == toward ? Between(cut, last) with { Head = from } : Between(first, cut + 1) with { Tail = from };
    }

    /// <summary>
    /// The angle at which a stop's label is clear of the line through it, on the side facing outward.
    /// </summary>
    public double LabelSide(int stop)
    {
        if (Layout is StripLayout)
            return 0;
        int at = KeptBefore(pointOf[stop]);
        Line line = Lines[CountBelow(lineStarts, at + 1) - 1];
        Point along = Points[Math.Min(at + 1, line.End - 1)] - Points[Math.Max(at - 1, line.Start)];
        Point side = new(along.Y, -along.X);
        if (side.Dot(Layout.Stop(stop) - Bounds.Middle) < 0)
            side *= -1;
        return side.Length > 0 ? Math.Atan2(side.Y, side.X) : 0;
    }

    /// <summary>Many chains are drawn row by row, since a short step from each to the next takes few bytes.</summary>
    private IEnumerable<int[]> InRows(int[][] chains)
    {
        if (chains.Length < PointsForBends)
            return chains;
        Point[] starts = Array.ConvertAll(chains, chain => Layout.Stop(chain[0]));
        double row = Box.Around(starts).Size / 512;
        return chains
            .Index()
            .OrderBy(each => (Math.Floor(starts[each.Index].Y / row), starts[each.Index].X))
            .Select(each => each.Item);
    }

    /// <summary>Adds a chain as one line, or as several where its tone changes.</summary>
    private void Add(int[] chain, Func<int, Tone> toneOf, CancellationToken cancellationToken)
    {
        for (int k = 1; k < chain.Length; k++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var (from, to) = (chain[k - 1], chain[k]);
            int leg = Network.LegBetween(from, to);
            Tone tone = toneOf(leg);
            if (k == 1 || tone != lines[^1].Tone)
                Begin(from, tone);
            int first = full.Count - 1;
            Layout.AddLeg(leg, from, to, full);
            legs[leg] = (first, full.Count - 1, to);
            lines[^1] = lines[^1] with { End = full.Count };
            pointOf[to] = full.Count - 1;
        }
    }

    private void Begin(int stop, Tone tone)
    {
        if (pointOf[stop] == 0)
            pointOf[stop] = full.Count;
        lines.Add(new(full.Count, full.Count + 1, tone));
        full.Add(Layout.Stop(stop));
    }

    private Stroke Between(int first, int last) =>
        new(full[first], KeptBefore(first + 1), KeptBefore(last), full[last]);

    private int KeptBefore(int index) => CountBelow(kept, index);

    private static int CountBelow(int[] sorted, int value) =>
        Array.BinarySearch(sorted, value) is var at && at >= 0 ? at : ~at;
}

/// <summary>A stretch of a drawing's points, the end excluded, that is drawn in one tone.</summary>
internal readonly record struct Line(int Start, int End, Tone Tone);
