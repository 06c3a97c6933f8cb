namespace Roap.Reports;

/// <summary>
/// The figure's symbols, alike on the map and in the legend. Styles are plain attributes, since word processors and
/// vector editors understand little CSS.
/// </summary>
internal static class Pen
{
    public static void Line(this Markup svg, string role, IEnumerable<IEnumerable<Point>> lines, string color, double width) =>
        svg.Add($"""<path class="{role}" d="{Markup.Path(lines)}" fill="none" stroke="{color}" stroke-width="{width}"/>""");

    public static void Route(this Markup svg, IEnumerable<IEnumerable<Point>> lines, double width = 2) =>
        svg.Line("route", lines, Palette.Route, width);

    public static void Trip(this Markup svg, IEnumerable<IEnumerable<Point>> lines, int index) =>
        svg.Line("trip", lines, Palette.Trip(index), 11);

    public static void Link(this Markup svg, IEnumerable<Point> line) => svg.Line("link", [line], Palette.Link, 4);

    public static void OtherLinks(this Markup svg, IEnumerable<IEnumerable<Point>> lines) =>
        svg.Add($"""<path class="steps" d="{Markup.Path(lines)}" fill="none" stroke="{Palette.Link}" stroke-width="1.2" stroke-dasharray="3 4"/>""");

    public static void Stop(this Markup svg, Point at) => svg.Circle("stop", at, 3, Palette.Paper, Palette.Route, 1.5);

    public static void LinkEnd(this Markup svg, Point at) => svg.Circle("end", at, 4.5, Palette.Paper, Palette.Link, 2.5);

    public static void Farthest(this Markup svg, Point at) => svg.Circle("farthest", at, 6, Palette.Farthest, Palette.Paper, 1.5);

    public static void Facility(this Markup svg, Point at)
    {
        IEnumerable<Point> star = Enumerable.Range(0, 10)
            .Select(i => at + Point.Toward((i - 2.5) * Math.PI / 5) * (i % 2 == 0 ? 12 : 5.5));
        svg.Add($"""<path class="facility" d="{Markup.Path([star])}Z" fill="{Palette.Ink}" stroke="{Palette.Paper}" stroke-width="1.5"/>""");
    }

    public static void Rectangle(this Markup svg, Box box, string fill, double corner = 0) =>
        svg.Add($"""<rect x="{box.Left}" y="{box.Top}" width="{box.Width}" height="{box.Height}" rx="{corner}" fill="{fill}"/>""");

    public static void Text(this Markup svg, Point at, string text, Font font, string anchor = "start")
    {
        string weight = font.Bold ? "bold" : "normal";
        svg.Add($"""<text x="{at.X}" y="{at.Y}" font-size="{font.Size}" font-weight="{weight}" fill="{font.Color}" text-anchor="{anchor}">{text}</text>""");
    }

    private static void Circle(this Markup svg, string role, Point at, double radius, string fill, string stroke, double width) =>
        svg.Add($"""<circle class="{role}" cx="{at.X}" cy="{at.Y}" r="{radius}" fill="{fill}" stroke="{stroke}" stroke-width="{width}"/>""");
}

internal readonly record struct Font(double Size, string Color = Palette.Ink, bool Bold = false)
{
    public Point Measure(string text) => new(TextMetrics.Width(text, Size, Bold), Size * 1.2);
}
