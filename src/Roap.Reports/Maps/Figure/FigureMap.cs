namespace Roap.Reports;

/// <summary>
/// One map of the figure: backdrop, grid, demand, lines, markers and words, in that order from the back. It shows the
/// whole network, the answer's surroundings, or one link from near.
/// </summary>
internal sealed class FigureMap
{
    /// <summary>In pixels. A shorter link gets a ring, and a close-up.</summary>
    private const double ShortLink = 20;

    private readonly Figure figure;
    private readonly AnswerMap map;
    private readonly Box frame;
    private readonly Viewport view;
    private readonly ListedLink? subject;
    private readonly Lettering lettering;
    private readonly Markup svg = new();

    /// <param name="figure">What to show.</param>
    /// <param name="frame">Where.</param>
    /// <param name="subject">The link of a close-up; null for the main map.</param>
    public FigureMap(Figure figure, Box frame, ListedLink? subject = null)
    {
        this.figure = figure;
        this.frame = frame;
        this.subject = subject;
        map = figure.Map;
        lettering = new(frame);
        Box room = subject is null ? frame.Grow(map.Drawing.IsDense ? -36 : -70, -36) : frame;
        Box content = subject is null
            ? map.Focus ?? map.Bounds(figure.Others)
            : LinkView.Near(subject.Link, map.Layout);
        view = Viewport.Fit(content, room with { Bottom = room.Bottom - 16 });
        if (subject is null && map.Focus is not null)
            view = view.Toward(map.Drawing.Bounds, keeping: content, frame.Grow(-20, -20));
        Area = view.Behind(frame);
        Box wider = view.Behind(frame.Grow(8, 8));
        Backdrop = map.Backdrop(wider, 1 / view.Scale, wider, IsShaded);
        Demand = subject is null ? map.Demand(Area) : [];
    }

    public Backdrop Backdrop { get; }

    public Crowd[] Demand { get; }

    /// <summary>The part of the layout that is in sight.</summary>
    public Box Area { get; }

    private bool IsNear => subject is not null || map.Focus is not null;

    /// <summary>The gains are the answer's, and would mislead around another link.</summary>
    private bool IsShaded => subject?.IsAnswer != false;

    /// <summary>
    /// Whether a link is in sight, near enough to be seen with its streets, and not under one of the answer's.
    /// </summary>
    public bool Shows(ListedLink listed)
    {
        List<Point> course = map.Layout.Link(listed.Link);
        bool Hides(List<Point> link) =>
            Math.Sqrt(Point.Along(course, 0.5).SquaredGap(link[0], link[^1])) * view.Scale < 8;
        return course.TrueForAll(Area.Contains)
            && Point.LengthOf(course) * view.Scale >= ShortLink
            && (!figure.Report.IsStreetMap || Backdrop.Has(Cover.Road))
            && (listed.IsAnswer || !map.Scene.Links.Any(Hides));
    }

    /// <summary>The map. Its name sets its ids apart from those of the figure's other maps.</summary>
    public Markup Draw(string name)
    {
        bool hasGrid = !IsNear && !figure.Report.IsStreetMap;
        GridLine[] grid = [.. hasGrid ? map.Layout.Grid(Area, frame.Width / 4 / view.Scale) : []];
        Markup ground = new();
        ground.Rectangle(frame, corner: 6, Backdrop.Has(Cover.Road) ? Palette.Town : Palette.Ground);
        svg.Add($"""{ground}<clipPath id="{name}frame">{ground}</clipPath><g clip-path="url(#{name}frame)">""");
        svg.Backdrop(Backdrop.Patches, view.Show, view.Scale / ((map.Layout as GlobeLayout)?.MetersPerUnit ?? 1));
        svg.Add($"""<g opacity="0.1">""");
        svg.Lines("grid", grid.Select(line => view.Show(line.Points)), Palette.Route, 1);
        svg.Add($"</g>");
        foreach (Crowd crowd in Demand)
            svg.Demand(view.Show(crowd.At), Crowd.Radius(crowd.People, Demand), crowd.Gains);
        Ways();
        Links();
        svg.Add($"</g>");

        if (map.Drawing.Bounds.Size > 0 && map.Layout.IsToScale)
            lettering.ScaleBar(view.Scale, new(figure.Captions.ScaleUnit));
        Markup marks = new FigureMarks(figure, view, view.Behind(frame.Grow(-8, -8)), lettering).Draw(subject);
        IEnumerable<PlannedLink> links = subject is null ? figure.Report.Solution.Links : [subject.Link];
        lettering.Names(map.Names(Area, 1 / view.Scale, links), view, figure.Captions.Say.Places);
        foreach (GridLine line in grid)
            lettering.GridLabel(line, view.Show(line.Points));
        svg.Add($"{lettering.Lines}{marks}{lettering.Words(name)}");
        return svg;
    }

    private Point[][] Show(IEnumerable<IEnumerable<Point>> lines) =>
        [.. lines.SelectMany(line => Clipper.Line([.. line], Area)).Select(view.Show)];

    private void Ways()
    {
        Drawing drawing = map.Drawing;
        foreach (var (index, trace) in map.Scene.Traces.Index().Reverse().Where(_ => IsShaded))
        {
            Point[][] band = Show(trace.Strokes.Select(map.Scene.Course));
            svg.Trip(band, index, drawing);
            Array.ForEach(band, lettering.Placer.Avoid);
        }

        IEnumerable<(Tone Tone, Point[] Points)> legs = IsNear
            ? drawing.Within(Area)
            : drawing.Lines.Select(line => (line.Tone, drawing.Course(line).ToArray()));
        foreach (var lines in legs.GroupBy(line => IsShaded ? line.Tone : Tone.Plain).OrderBy(lines => lines.Key))
        {
            Point[][] shown = [.. lines.Select(line => view.Show(line.Points))];
            svg.Network(shown, lines.Key, drawing, IsNear);
            foreach (Point[] line in drawing.IsDense || Backdrop.Has(Cover.Road) ? [] : shown)
                lettering.Placer.Avoid(line);
        }

        if (subject is not null || map.Focus is null)
            return;
        Point[][] old = Show(map.Views.Select(each => each.OldCourse));
        svg.OldWay(old);
        Array.ForEach(old, lettering.Placer.Avoid);
    }

    private void Links()
    {
        // A close-up of another link shows that one alone, since the answer's may lie right on it.
        IEnumerable<PlannedLink> dashed = IsShaded ? figure.Others.Select(other => other.Links[0]) : [subject!.Link];
        Point[][] others = Show(dashed.Select(map.Layout.Link)),
            links = Show(IsShaded ? map.Scene.Links : []);
        if (others.Length > 0)
            svg.OtherLinks(others, IsNear);
        foreach (Point[] link in links)
        {
            svg.Link(link, IsNear);
            if (subject is not null || Point.LengthOf(link) is not (> 0 and < ShortLink))
                continue;
            svg.Ring(Point.Along(link, 0.5), ShortLink * 0.85);
            lettering.Placer.Reserve(Box.Around(Point.Along(link, 0.5), ShortLink * 0.85));
        }

        foreach (Point[] line in others.Concat(links))
            lettering.Placer.Avoid(line);
    }
}
