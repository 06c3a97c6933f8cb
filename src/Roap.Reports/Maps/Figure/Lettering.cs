namespace Roap.Reports;

/// <summary>The words on a figure's map: labels, badges, the scale bar and the names of grid lines.</summary>
internal sealed class Lettering(Box frame)
{
    /// <summary>More names would crowd out the answer.</summary>
    private const int PixelsForAName = 28_000;

    private readonly Markup texts = new(),
        names = new(),
        halos = new(),
        badges = new();

    public LabelPlacer Placer { get; } = new(frame.Grow(-4, -4));

    /// <summary>The lines that lead to labels, which go under the markers.</summary>
    public Markup Lines { get; } = new();

    /// <summary>Not every SVG reader knows paint-order, so the halos are a copy of the labels.</summary>
    public FormattableString Words(string map) =>
        $"""
            <g aria-hidden="true" stroke="{Palette.Ground}" stroke-width="3.5" opacity="0.92">{halos}</g>
            <g id="{map}names">{names}</g><g id="{map}labels">{texts}{badges}</g>
            """;

    /// <summary>Labels a point, if there is room.</summary>
    public bool Label(Point at, string text, Font font, double side, double gap, bool essential = false)
    {
        if (Beside(at, font.Measure(text), side, gap, essential) is not { } box)
            return false;

        Write(box, text, font, facing: at.X);
        return true;
    }

    /// <summary>Puts a badge on a link, or beside it if it would hide the link or something else.</summary>
    public void Badge(Point[] link, string text, bool isAnswer)
    {
        double[] shares = Point.LengthOf(link) < 40 ? [] : [0.5, 0.7, 0.3];
        Box? box = shares
            .Select(share => (Box?)Box.Around(Point.Along(link, share), 9))
            .FirstOrDefault(place => Placer.TryReserve([place!.Value], overLines: true))
            ?? Beside(Point.Along(link, 0.5), new(18, 18), side: -1, gap: 8, essential: true);
        if (box is { } found)
            badges.Badge(found.Middle, text, isAnswer);
    }

    /// <summary>A bar of round length at the lower left, given the pixels in a unit.</summary>
    public void ScaleBar(double scale, Quantity lengths)
    {
        double length = Numbers.RoundDown(Math.Min(120, frame.Width / 3) / scale),
            left = frame.Left + frame.Width / 34,
            y = frame.Bottom - Math.Min(28, frame.Height / 16);
        double right = left + length * scale;
        Lines.Line("scale", [new(left, y - 4), new(left, y), new(right, y), new(right, y - 4)], Palette.Ink, 1.2);

        string text = lengths.Given(length);
        Font font = new(11.5);
        Box box = new(right + 6, y - 10, right + 6 + font.Measure(text).X, y + 4);
        Write(box, text, font, facing: left);
        Placer.Reserve(box with { Left = left });
    }

    /// <summary>Writes each name of the street map at the first of its places that is free.</summary>
    public void Names(IEnumerable<MapName> places, Viewport view, PlaceNames words)
    {
        int left = (int)(frame.Width * frame.Height / PixelsForAName) + 2;
        HashSet<string> written = [];
        foreach (MapName name in places.Where(name => !written.Contains(name.Text)).TakeWhile(_ => left > 0))
        {
            string text = words.Shown(name.Text) ?? "";
            Font font = Pen.FontOf(name.Kind);
            text = name.Kind == NameKind.Place ? text.ToUpperInvariant() : text;
            bool isEnd = name.Kind == NameKind.End,
                fits = font.Measure(text).X * (isEnd ? 0.5 : 0.9) <= name.Room * view.Scale,
                isPlaced = name.Room == 0
                    ? Label(view.Show(name.At), text, font, side: 0, gap: name.Kind == NameKind.Place ? 0 : 13, isEnd)
                    : fits && Slanted(view.Show(name.At), name.Angle, text, font);
            if (isPlaced && written.Add(name.Text))
                left -= name.Kind == NameKind.Place ? 2 : 1;
        }
    }

    /// <summary>Names a meridian where it meets the bottom of the frame, and a parallel at the right.</summary>
    public void GridLabel(GridLine line, Point[] points)
    {
        Font font = new(10, Palette.Muted);
        Point half = font.Measure(line.Label) * 0.5;
        double Beyond(Point point) =>
            line.IsMeridian ? point.Y - (frame.Bottom - 6 - half.Y) : point.X - (frame.Right - 6 - half.X);
        foreach (var (a, b) in points.Zip(points.Skip(1)))
        {
            if (Beyond(a) * Beyond(b) >= 0)
                continue;
            Box box = Box.Around(a + (b - a) * (Beyond(a) / (Beyond(a) - Beyond(b)))).Grow(half.X, half.Y);
            if (Placer.TryReserve([box]))
            {
                Write(box, line.Label, font, facing: box.Middle.X);
                return;
            }
        }
    }

    /// <summary>Writes a name on its street, or beside it where a line that matters runs along the street.</summary>
    private bool Slanted(Point middle, double angle, string text, Font font)
    {
        Point way = Point.Toward(double.DegreesToRadians(angle));
        int half = (int)(font.Measure(text).X / 2 / 6) + 1;
        foreach (double aside in (double[])[0, -13, 13])
        {
            Point at = middle + new Point(-way.Y, way.X) * aside;
            Box[] letters = [.. Enumerable.Range(-half, 2 * half + 1).Select(i => Box.Around(at + way * 6 * i, 5))];
            if (!Placer.TryReserve(letters, margin: 8))
                continue;
            foreach (Markup layer in (Markup[])[halos, names])
            {
                layer.Add($"""<g transform="rotate({angle} {at.X} {at.Y})">""");
                layer.Text(at + new Point(0, font.Size * 0.35), text, font, "middle");
                layer.Add($"</g>");
            }

            return true;
        }

        return false;
    }

    private Box? Beside(Point at, Point size, double side, double gap, bool essential)
    {
        Box? found = Placer.Place(at, size, side, gap, essential);
        if (found is { } box && box.Gap(at) > gap + 8)
        {
            Lines.Line("leader", [at, box.Nearest(at)], Palette.Ink, 0.8);
            Placer.Avoid([at, box.Nearest(at)]);
        }

        return found;
    }

    /// <summary>The width is an estimate, so the text is anchored at the side that faces what it names.</summary>
    private void Write(Box box, string text, Font font, double facing)
    {
        var (x, anchor) =
            box.Left >= facing ? (box.Left, "start")
            : box.Right <= facing ? (box.Right, "end")
            : (box.Middle.X, "middle");
        Point at = new(x, box.Top + font.Size * 0.95);
        halos.Text(at, text, font, anchor);
        texts.Text(at, text, font, anchor);
    }
}
