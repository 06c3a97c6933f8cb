namespace Roap.Reports;

/// <summary>A trade-off as a staircase, from the first step's value to the last's, with its key steps.</summary>
internal static class FigureCurve
{
    public static void Draw(Figure figure, IReadOnlyList<Solution> steps, Column column)
    {
        column.Y += 12;
        column.Paragraph("At each budget", Column.Heading, after: 16);
        Markup svg = column.Svg;
        Font font = Column.Fine;

        // Trips fall as the budget grows, and what is within reach rises.
        double[] ends = [steps[0].After, steps[^1].After];
        var (high, low) = (ends.MaxBy(figure.Captions.Say.Values.Shown), ends.MinBy(figure.Captions.Say.Values.Shown));
        string top = figure.Captions.Value(high),
            bottom = figure.Captions.Value(low);
        double left = column.Left + Math.Max(font.Measure(top).X, font.Measure(bottom).X) + 8;
        Box plot = new(left, column.Y, column.Right - 16, column.Y + 80);
        Point At(Solution step) =>
            new(
                plot.Left + plot.Width * step.Cost / steps[^1].Cost,
                plot.Top + plot.Height * (high - step.After) / (high - low)
            );

        Point[] corners = [.. steps.Select(At)];
        Point[] Stair(Point at, int i) => [at with { Y = corners[Math.Max(i - 1, 0)].Y }, at];
        double floor = plot.Bottom + 6;
        svg.Line("rule", [new(plot.Left, plot.Top), new(plot.Left, floor), new(plot.Right, floor)], Palette.Rule, 1);
        svg.Line("curve", [.. corners.SelectMany(Stair)], Palette.Link, 2);
        foreach (var (badge, step) in figure.Badged)
        {
            svg.LinkEnd(At(step), radius: 2.5);
            svg.Text(At(step) + new Point(5, -5), badge, new(11.5, Palette.Link, Bold: true));
        }

        svg.Text(new(plot.Left - 6, plot.Top + 4), top, font, "end");
        svg.Text(new(plot.Left - 6, plot.Bottom + 4), bottom, font, "end");
        svg.Text(new(plot.Left, floor + 14), "0", font);
        svg.Text(new(plot.Right, floor + 14), figure.Captions.Price(steps[^1]), font, "end");
        column.Y = floor + 16;
    }
}
