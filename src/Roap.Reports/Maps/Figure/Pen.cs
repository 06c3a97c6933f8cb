using Lines = System.Collections.Generic.IEnumerable<System.Collections.Generic.IEnumerable<Roap.Reports.Point>>;

namespace Roap.Reports;

/// <summary>
/// The figure's symbols, alike on the map and in the legend. Styles are plain attributes, since word processors and
/// vector editors understand little CSS.
/// </summary>
internal static class Pen
{
    public static void Line(this Markup svg, string role, Point[] line, string color, double width) =>
        svg.Lines(role, [line], color, width);

    public static void Lines(
        this Markup svg,
        string role,
        Lines lines,
        string color,
        double width,
        string dash = "none"
    )
    {
        FormattableString stroke = $"""stroke="{color}" stroke-width="{width}" stroke-dasharray="{dash}" """;
        svg.Add($"""<path class="{role}" d="{Markup.Path(lines)}" fill="none" {stroke}/>""");
    }

    /// <summary>Legs of one tone. From near, a dense drawing has room for wider lines.</summary>
    public static void Network(this Markup svg, Lines lines, Tone tone, Drawing drawing, bool isNear = false)
    {
        double width =
            !isNear ? drawing.LineWidth
            : drawing.HasBackdrop ? 0.8
            : Math.Max(drawing.LineWidth, 1.4);
        double toned = isNear && tone != Tone.Covered ? 2 : Math.Max(width * 1.3, drawing.HasBackdrop ? 1 : 0);
        if (tone == Tone.Gap)
            svg.Lines("gap", lines, Palette.Route, 2, dash: "0.1 5");
        else if (tone == Tone.Plain)
            svg.Lines("route", lines, drawing.IsDense || drawing.HasBackdrop ? Palette.Street : Palette.Route, width);
        else
            svg.Lines("route", lines, ColorOf(tone), toned);
    }

    /// <summary>The patches. Roads are as wide as they are, given the pixels in a meter.</summary>
    public static void Backdrop(this Markup svg, IEnumerable<Patch> patches, Func<Point, Point> show, double meter = 0)
    {
        foreach (var layer in patches.GroupBy(patch => (patch.Cover, patch.Kind, patch.Tone)))
        {
            var (cover, kind, tone) = layer.Key;
            FormattableString paint = Paint(cover, kind, tone, meter);
            svg.Add($"""<g class="{cover.ToString().ToLowerInvariant()}" fill-rule="evenodd" {paint}>""");
            foreach (string path in layer.Select(patch => Markup.Path(patch.Parts.Select(part => part.Select(show)))))
            {
                svg.Add($"""<path d="{path}"/>""");
                if (cover == Cover.Railway && meter > 0.1)
                    svg.Add($"""<path d="{path}" {Paint("none", Palette.Paper, 0.9)}stroke-dasharray="5 7"/>""");
            }

            svg.Add($"</g>");
        }
    }

    public static void Trip(this Markup svg, Lines lines, int index, Drawing drawing) =>
        svg.Lines("trip", lines, Palette.Trip(index), 5 + 3 * drawing.LineWidth);

    /// <summary>From near, a white edge sets a link off from the streets.</summary>
    public static void Link(this Markup svg, Point[] line, bool isNear = false)
    {
        if (isNear)
            svg.Line("edge", line, Palette.Paper, 9);
        svg.Line("link", line, Palette.Link, isNear ? 5 : 4);
    }

    public static void OtherLinks(this Markup svg, Lines lines, bool isNear = false) =>
        svg.Lines("steps", lines, Palette.Link, isNear ? 3 : 1.5, isNear ? "3 5" : "3 4");

    /// <summary>Its edge is faint, since the way itself is often what gains most.</summary>
    public static void OldWay(this Markup svg, Lines lines)
    {
        svg.Add($"""<g opacity="0.4">""");
        svg.Lines("edge", lines, Palette.Paper, 5);
        svg.Add($"</g>");
        svg.Lines("old-way", lines, Palette.Ink, 2.6, "0.1 5");
    }

    /// <summary>A ring that draws the eye to a link too short to be seen.</summary>
    public static void Ring(this Markup svg, Point at, double radius) =>
        svg.Circle("ring", at, radius, Paint("none", Palette.Link));

    public static void Stop(this Markup svg, Point at, Tone tone = Tone.Plain, double radius = 3)
    {
        if (tone == Tone.Plain)
            svg.Circle("stop", at, radius, Paint(Palette.Paper, Palette.Route, radius / 2));
        else
            svg.Circle("stop", at, radius * 1.6, Paint(ColorOf(tone), Palette.Paper, radius / 3));
    }

    public static void LinkEnd(this Markup svg, Point at, double radius = 4.5, Tone tone = Tone.Plain) =>
        svg.Circle("end", at, radius, Paint(ColorOf(tone), Palette.Link, radius / 2));

    public static void Farthest(this Markup svg, Point at) =>
        svg.Circle("farthest", at, 6.5, Paint("none", Palette.Farthest, 3));

    public static void Demand(this Markup svg, Point at, double radius, bool gains = false) =>
        svg.Circle(
            "demand",
            at,
            radius,
            $"""fill="{(gains ? Palette.Reached : Palette.Demand)}" fill-opacity="0.3" """
        );

    public static void Facility(this Markup svg, Point at, double size = 12) =>
        svg.Star("facility", at, size, Paint(Palette.Ink, Palette.Paper));

    public static void FormerSite(this Markup svg, Point at) =>
        svg.Star("former", at, 9, Paint(Palette.Paper, Palette.Ink, 1.2));

    public static void Badge(this Markup svg, Point at, string text, bool isAnswer)
    {
        svg.Circle("badge", at, 8, Paint(isAnswer ? Palette.Link : Palette.Paper, Palette.Link, 1.2));
        Font font = new(text.Length > 2 ? 8 : 11, isAnswer ? Palette.Paper : Palette.Link, Bold: true);
        svg.Text(at + new Point(0, font.Size * 0.36), text, font, "middle");
    }

    public static void Rectangle(
        this Markup svg,
        Box box,
        double corner,
        string fill,
        string stroke = "none",
        double width = 1
    )
    {
        FormattableString place = $"""x="{box.Left}" y="{box.Top}" width="{box.Width}" height="{box.Height}" """;
        svg.Add($"""<rect {place}rx="{corner}" {Paint(fill, stroke, width)}/>""");
    }

    public static void Text(this Markup svg, Point at, string text, Font font, string anchor = "start")
    {
        FormattableString face = $"""font-size="{font.Size}" font-weight="{(font.Bold ? "bold" : "normal")}" """;
        svg.Add($"""<text x="{at.X}" y="{at.Y}" {face}fill="{font.Color}" text-anchor="{anchor}">{text}</text>""");
    }

    public static string ColorOf(Cover cover) =>
        cover switch
        {
            Cover.Sea or Cover.Lakes => "#d9e7f0",
            Cover.Land => Palette.Ground,
            Cover.Park => "#e6ebdc",
            Cover.Grounds => "#ebe6d6",
            Cover.Water => "#b9d7ea",
            Cover.Building => "#dad6cd",
            Cover.Path or Cover.Road or Cover.MainRoad => Palette.Paper,
            Cover.Railway => "#8b8f96",
            Cover.Background => "#b4bda0",
            Cover.Barrier => "#4f8799",
        };

    public static string ColorOf(Tone tone) =>
        tone switch
        {
            Tone.Plain or Tone.Gap => Palette.Paper,
            Tone.SmallGain => "#82c982",
            Tone.Gain => "#2e9e57",
            Tone.LargeGain => "#075c38",
            Tone.Loss => "#b991c9",
            Tone.Covered => "#d9a63c",
            Tone.PieceA => "#3f8fc9",
            Tone.PieceB => "#8a6fc0",
            Tone.PieceC => "#b5738a",
        };

    public static Font FontOf(NameKind kind) =>
        kind switch
        {
            NameKind.End => new(12.5, Palette.Link, Bold: true),
            NameKind.Facility => new(11, Palette.Ink, Bold: true),
            NameKind.Place => new(11.5, Palette.Muted, Bold: true),
            NameKind.Water => new(11, "#2f6f9a"),
            NameKind.Street => new(10.5, Palette.Route),
            NameKind.Park => new(10.5, "#5b7345"),
        };

    private static void Star(this Markup svg, string role, Point at, double size, FormattableString paint)
    {
        IEnumerable<Point> corners = Enumerable
            .Range(0, 10)
            .Select(i => at + Point.Toward((i - 2.5) * Math.PI / 5) * (i % 2 == 0 ? size : size * 0.46));
        svg.Add($"""<path class="{role}" d="{Markup.Path([corners])}Z" {paint}/>""");
    }

    private static void Circle(this Markup svg, string role, Point at, double radius, FormattableString paint) =>
        svg.Add($"""<circle class="{role}" cx="{at.X}" cy="{at.Y}" r="{radius}" {paint}/>""");

    private static FormattableString Paint(Cover cover, ShapeKind kind, Tone tone, double meter)
    {
        string color = ColorOf(cover);
        if (tone != Tone.Plain)
            return $"""{Paint(ColorOf(tone), "none")}fill-opacity="{(tone == Tone.Covered ? 0.4 : 0.65)}" """;
        if (cover < Cover.Background)
        {
            double wide = cover switch
            {
                Cover.MainRoad => Math.Clamp(13 * meter, 3.5, 18),
                Cover.Road => Math.Clamp(8 * meter, 2.5, 13),
                Cover.Railway => meter > 0.1 ? 1.9 : 0.8,
                _ => Math.Clamp(3.5 * meter, 1, 6),
            };
            return kind == ShapeKind.Area ? Paint(color, "none") : Paint("none", color, wide);
        }

        double width = kind switch
        {
            ShapeKind.Point => 5,
            ShapeKind.Line when cover == Cover.Barrier => 3,
            _ => 1,
        };
        string dash = cover == Cover.Barrier && kind == ShapeKind.Line ? "6 4" : "none";
        FormattableString faint = $"""fill-opacity="0.25" stroke-opacity="0.8" stroke-dasharray="{dash}" """;
        return $"""{Paint(kind == ShapeKind.Area ? color : "none", color, width)}{faint}""";
    }

    private static FormattableString Paint(string fill, string stroke, double width = 1.5) =>
        $"""fill="{fill}" stroke="{stroke}" stroke-width="{width}" """;
}

internal readonly record struct Font(double Size, string Color = Palette.Ink, bool Bold = false)
{
    public Point Measure(string text) => new(TextMetrics.Width(text, Size, Bold), Size * 1.2);
}
