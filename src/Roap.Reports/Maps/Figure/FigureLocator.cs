namespace Roap.Reports;

/// <summary>
/// The whole network in small, with its longest trips and the part that the main map shows. It stands among the words.
/// </summary>
internal static class FigureLocator
{
    public static void Draw(Figure figure, Box shown, Box frame, Markup svg)
    {
        AnswerMap map = figure.Map;
        Drawing drawing = map.Drawing;
        Viewport view = Viewport.Fit(drawing.Bounds.With(shown), frame.Grow(-10, -10));
        svg.Add($"""<g id="locator">""");
        svg.Rectangle(frame, corner: 6, Palette.Ground);
        foreach (var (index, trace) in map.Scene.Traces.Index().Reverse())
            svg.Lines("trip", trace.Strokes.Select(map.Scene.Course).Select(view.Show), Palette.Trip(index), 3.5);
        foreach (var lines in drawing.Lines.GroupBy(line => line.Tone).OrderBy(lines => lines.Key))
        {
            // Lines of less than a pixel would only take up bytes.
            IEnumerable<Point[]> courses = lines
                .Select(line => view.Show(drawing.Course(line)))
                .Where(course => Point.LengthOf(course) > 1);
            string color = lines.Key is Tone.Plain or Tone.Gap ? Palette.Street : Pen.ColorOf(lines.Key);
            svg.Lines("overview", courses, color, drawing.IsDense ? 0.4 : 1);
        }

        if (map.Scene.Traces.Length > 0 && (map.Scene.Facility ?? OnlyFacility(map)) is { } facility)
            svg.Facility(view.Show(facility), 6);
        Box box = Box.Around(view.Show(shown.Corners));
        svg.Rectangle(box.With(Box.Around(box.Middle, 3)), corner: 1, "none", Palette.Link, width: 1.6);
        Lettering lettering = new(frame);
        lettering.Placer.Reserve(box);
        foreach (var (link, badge, isAnswer) in figure.Listed)
        {
            Point middle = Point.Along(map.Layout.Link(link), 0.5);
            if (badge is null || shown.Contains(middle))
                continue;
            svg.LinkEnd(view.Show(middle), radius: 2);
            lettering.Badge([view.Show(middle)], badge, isAnswer);
        }

        svg.Add($"{lettering.Lines}{lettering.Words("locator-")}</g>");
    }

    private static Point? OnlyFacility(AnswerMap map) => map.FacilityPoints is [var only] ? only : null;
}
