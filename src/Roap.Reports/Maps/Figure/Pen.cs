using Lines = System.Collections.Generic.IEnumerable<System.Collections.Generic.IEnumerable<Roap.Reports.Point>>;

namespace Roap.Reports;

/// <summary>
/// The figure's symbols, alike on the map and in the legend. Styles are plain attributes, since word processors and
/// vector editors understand little CSS.
/// </summary>
internal static class Pen
{
    public static void Line(this Markup svg, string role, Lines lines, string color, double width, string dash = "none")
    {
        FormattableString stroke = $"""stroke="{color}" stroke-width="{width}" stroke-dasharray="{dash}" """;
        svg.Add($"""<path class="{role}" d="{Markup.Path(lines)}" fill="none" {stroke}/>""");
    }

    public static void Route(this Markup svg, Lines lines, bool dense = false)
    {
        // The trips must show through a tangle.
        svg.Add($"""<g opacity="{(dense ? 0.6 : 1)}">""");
        svg.Line("route", lines, Palette.Route, dense ? 1 : 2);
        svg.Add($"</g>");
    }

    public static void Trip(this Markup svg, Lines lines, int index) =>
        svg.Line("trip", lines, Palette.Trip(index), 11);

    public static void Link(this Markup svg, IEnumerable<Point> line) => svg.Line("link", [line], Palette.Link, 4);

    public static void OtherLinks(this Markup svg, Lines lines) => svg.Line("steps", lines, Palette.Link, 1.2, "3 4");

    public static void Stop(this Markup svg, Point at) =>
        svg.Circle("stop", at, 3, Paint(Palette.Paper, Palette.Route));

    public static void LinkEnd(this Markup svg, Point at) =>
        svg.Circle("end", at, 4.5, Paint(Palette.Paper, Palette.Link, 2.5));

    public static void Farthest(this Markup svg, Point at) =>
        svg.Circle("farthest", at, 6, Paint(Palette.Farthest, Palette.Paper));

    public static void Facility(this Markup svg, Point at)
    {
        IEnumerable<Point> star = Enumerable
            .Range(0, 10)
            .Select(i => at + Point.Toward((i - 2.5) * Math.PI / 5) * (i % 2 == 0 ? 12 : 5.5));
        svg.Add($"""<path class="facility" d="{Markup.Path([star])}Z" {Paint(Palette.Ink, Palette.Paper)}/>""");
    }

    public static void Rectangle(this Markup svg, Box box, double corner, string fill, string stroke = "none")
    {
        FormattableString place = $"""x="{box.Left}" y="{box.Top}" width="{box.Width}" height="{box.Height}" """;
        svg.Add($"""<rect {place}rx="{corner}" {Paint(fill, stroke, 1)}/>""");
    }

    public static void Text(this Markup svg, Point at, string text, Font font, string anchor = "start")
    {
        FormattableString face = $"""font-size="{font.Size}" font-weight="{(font.Bold ? "bold" : "normal")}" """;
        svg.Add($"""<text x="{at.X}" y="{at.Y}" {face}fill="{font.Color}" text-anchor="{anchor}">{text}</text>""");
    }

    private static void Circle(this Markup svg, string role, Point at, double radius, FormattableString paint) =>
        svg.Add($"""<circle class="{role}" cx="{at.X}" cy="{at.Y}" r="{radius}" {paint}/>""");

    private static FormattableString Paint(string fill, string stroke, double width = 1.5) =>
        $"""fill="{fill}" stroke="{stroke}" stroke-width="{width}" """;
}

internal readonly record struct Font(double Size, string Color = Palette.Ink, bool Bold = false)
{
    public Point Measure(string text) => new(TextMetrics.Width(text, Size, Bold), Size * 1.2);
}
