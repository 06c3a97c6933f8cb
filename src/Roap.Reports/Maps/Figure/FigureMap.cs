namespace Roap.Reports;

/// <summary>The figure's map: grid, lines, markers, scale bar and labels, in that order from the back.</summary>
internal sealed class FigureMap(Figure figure, Box frame)
{
    private const int MaxDots = 120,
        MaxLabels = 60;

    private readonly Drawing drawing = figure.Drawing;
    private readonly Scene scene = figure.Scene;
    private readonly Markup svg = new(),
        texts = new(),
        halos = new();
    private readonly LabelPlacer placer = new(frame.Grow(-4, -4));
    private readonly Viewport view = Viewport.Fit(
        figure
            .OtherLinks.Append(figure.Scene.Link)
            .SelectMany(link => link)
            .Aggregate(figure.Drawing.Bounds, (box, point) => box.With(Box.Around(point))),
        frame.Grow(-70, -40) with
        {
            Bottom = frame.Bottom - 56,
        }
    );

    public Markup Draw()
    {
        GridLine[] grid = [.. drawing.Layout.Grid(view.Behind(frame), 150 / view.Scale)];
        Markup ground = new();
        ground.Rectangle(frame, corner: 6, Palette.Ground);
        svg.Add($"""{ground}<clipPath id="frame">{ground}</clipPath><g clip-path="url(#frame)">""");
        svg.Line("grid", grid.Select(line => Show(line.Points)), Palette.Rule, 1);
        svg.Add($"</g>");

        Lines();
        ScaleBar();
        Stops();
        foreach (GridLine line in grid)
            GridLabel(line);

        // Not every SVG reader knows paint-order, so the halos are a copy of the labels.
        svg.Add($"""<g aria-hidden="true" stroke="{Palette.Ground}" stroke-width="3" opacity="0.85">{halos}</g>""");
        svg.Add($"""<g id="labels">{texts}</g>""");
        return svg;
    }

    private Point[] Show(IEnumerable<Point> line) => [.. line.Select(view.Show)];

    private Point At(int stop) => view.Show(drawing.Layout.Stop(stop));

    private void Lines()
    {
        foreach (var (index, trace) in figure.Traces.Index().Reverse())
            svg.Trip(trace.Strokes.Select(stroke => Show(scene.Course(stroke))), index);

        Point[][] route = [.. drawing.Lines.Select(line => Show(drawing.Points[line.Start..line.End]))];
        Point[][] others = [.. figure.OtherLinks.Select(Show)];
        svg.Route(route, drawing.IsDense);
        if (others.Length > 0)
            svg.OtherLinks(others);
        if (scene.Link.Count > 0)
            svg.Link(Show(scene.Link));
        foreach (Point[] line in route.Concat(others).Append(Show(scene.Link)))
            placer.Avoid(line);
    }

    private void Stops()
    {
        int count = drawing.Network.Count;
        int[] ends = scene.Solution.Link is { } link ? [link.From, link.To] : [];
        int[] traced = [.. figure.Traces.Select(trace => trace.To)];
        int[] farthest = scene.Farthest(figure.Traces);
        int[] site =
            scene.Facility is not null && scene.Solution.Center is { On: CenterPlace.Stop } center ? [center.From] : [];
        int[] key = [.. ends.Union(site).Union(traced).Union(farthest)];
        int[] dotted = count <= MaxDots ? [.. Enumerable.Range(0, count)] : key;

        foreach (int stop in dotted)
            placer.ReserveStop(At(stop), key.Contains(stop) ? 7 : 3);
        Point? facility = scene.Facility is { } place ? view.Show(place) : null;
        if (facility is { } star)
            placer.Reserve(Box.Around(star, 10));

        foreach (int stop in key)
        {
            Font font = new(13.5, ends.Contains(stop) ? Palette.Link : Palette.Ink, Bold: true);
            bool essential = ends.Concat(site).Concat(traced).Contains(stop);
            Label(stop, figure.Captions.Phrases.Stop(stop), font, gap: 11, essential);
        }

        Font small = new(11.5, Palette.Muted);
        int[] labeled = [.. MinorStops(key).Where(stop => Label(stop, figure.Captions.Label(stop), small, gap: 10))];
        foreach (int stop in dotted.Union(labeled))
            svg.Stop(At(stop));
        foreach (int stop in ends)
            svg.LinkEnd(At(stop));
        foreach (int stop in farthest)
            svg.Farthest(At(stop));
        if (facility is { } at)
            svg.Facility(at);
    }

    /// <summary>The other stops worth a label: all of a short route's, or some of those that have names.</summary>
    private IEnumerable<int> MinorStops(int[] key)
    {
        int count = drawing.Network.Count;
        IEnumerable<int> others = Sampling.Evenly(count, 100_000).Except(key);
        int[] stops = [.. count <= MaxLabels ? others : others.Where(figure.Captions.HasName)];
        return Sampling.Evenly(stops.Length, count <= MaxDots ? MaxDots : MaxLabels / 2).Select(i => stops[i]);
    }

    private bool Label(int stop, string text, Font font, double gap, bool essential = false)
    {
        Point at = At(stop);
        if (scene.Facility is { } facility && (view.Show(facility) - at).Length < 8)
            gap = 16;
        if (placer.Place(at, font.Measure(text), drawing.LabelSide(stop), gap, essential) is not { } box)
            return false;

        if (box.Gap(at) > gap + 8)
        {
            svg.Line(
                "leader",
                [
                    [at, box.Nearest(at)],
                ],
                Palette.Muted,
                0.8
            );
            placer.Avoid([at, box.Nearest(at)]);
        }

        // The width is an estimate, so the text is anchored at the side that faces its stop.
        Write(
            box,
            text,
            font,
            box.Left >= at.X ? "start"
                : box.Right <= at.X ? "end"
                : "middle"
        );
        return true;
    }

    private void Write(Box box, string text, Font font, string anchor)
    {
        double x = anchor switch
        {
            "start" => box.Left,
            "end" => box.Right,
            _ => box.Middle.X,
        };
        Point at = new(x, box.Top + font.Size * 0.95);
        halos.Text(at, text, font, anchor);
        texts.Text(at, text, font, anchor);
    }

    private void ScaleBar()
    {
        if (drawing.Bounds.Size == 0)
            return;
        double length = Sampling.RoundDown(120 / view.Scale),
            left = frame.Left + 18,
            y = frame.Bottom - 28;
        double right = left + length * view.Scale;
        svg.Line(
            "scale",
            [
                [new(left, y - 4), new(left, y), new(right, y), new(right, y - 4)],
            ],
            Palette.Ink,
            1.2
        );

        string text = $"{Captions.RoundNumber(length)} {figure.Captions.Unit}".TrimEnd();
        Font font = new(11.5);
        Box box = new(right + 6, y - 10, right + 6 + font.Measure(text).X, y + 4);
        Write(box, text, font, "start");
        placer.Reserve(box with { Left = left });
    }

    /// <summary>Names a meridian where it meets the bottom of the frame, and a parallel at the right.</summary>
    private void GridLabel(GridLine line)
    {
        Font font = new(10, Palette.Muted);
        Point half = font.Measure(line.Label) * 0.5;
        double Beyond(Point point) =>
            line.IsMeridian ? point.Y - (frame.Bottom - 6 - half.Y) : point.X - (frame.Right - 6 - half.X);
        Point[] points = Show(line.Points);
        foreach (var (a, b) in points.Zip(points.Skip(1)))
        {
            if (Beyond(a) * Beyond(b) >= 0)
                continue;
            Box box = Box.Around(a + (b - a) * (Beyond(a) / (Beyond(a) - Beyond(b)))).Grow(half.X, half.Y);
            if (placer.TryReserve(box))
            {
                Write(box, line.Label, font, "middle");
                return;
            }
        }
    }
}
