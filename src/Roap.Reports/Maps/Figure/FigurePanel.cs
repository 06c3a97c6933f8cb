namespace Roap.Reports;

/// <summary>The figure's column of words: the answer, the figures before and after, and the legend.</summary>
internal sealed class FigurePanel(Figure figure, double left, double right)
{
    private static readonly Font Small = new(12.5, Palette.Muted),
        Heading = new(13, Bold: true);

    private readonly Captions captions = figure.Captions;
    private readonly Phrases phrases = figure.Captions.Phrases;
    private readonly Solution solution = figure.Scene.Solution;
    private double y = 26;

    public Markup Svg { get; } = new();

    /// <summary>Draws the column, and returns the height that it needs.</summary>
    public double Draw(Report report)
    {
        Paragraph(captions.Title, new(22, Bold: true), after: 2);
        Paragraph(captions.Subtitle, Small, after: 16);
        Paragraph(captions.Headline, new(16), after: 22);

        Paragraph(captions.Measure, Heading, after: 6);
        Bar("Before", solution.Before, Palette.Before);
        Bar("After", solution.After, Palette.Link);
        if (report.Steps is { Count: > 1 } steps)
            Curve(steps);

        y += 16;
        Svg.Line(
            "rule",
            [
                [new(left, y), new(right, y)],
            ],
            Palette.Rule,
            1
        );
        y += 16;
        Legend();

        y += 4;
        Paragraph(figure.Drawing.Note, Small with { Size = 11 });
        return y + 20;
    }

    private void Legend()
    {
        if (solution.Link is { } link)
        {
            Svg.Link(Sample());
            Entry($"New link, {phrases.Length(link.Length)}", captions.Between(link.From, link.To));
        }

        if (figure.OtherLinks.Length > 0)
        {
            Svg.OtherLinks([Sample()]);
            Entry("Best links at smaller budgets");
        }

        if (figure.Scene.Facility is not null)
        {
            Svg.Facility(Box.Around(Sample()).Middle);
            Entry("Facility", phrases.Place(solution.Center));
        }

        foreach (var (index, trace) in figure.Traces.Index())
        {
            Svg.Trip([Sample()], index);
            if (trace.Length >= solution.After - solution.Network.Tolerance)
                Svg.Farthest(Sample()[1]);
            Entry(
                $"{(index == 0 ? "Longest trip" : "Longest the other way")}, {phrases.Length(trace.Length)}",
                trace.From is { } from ? captions.Between(from, trace.To) : $"to {phrases.Stop(trace.To)}"
            );
        }

        Svg.Route([Sample()]);
        Svg.Stop(Box.Around(Sample()).Middle);
        Entry($"{captions.NetworkName} and stops");
    }

    private Point[] Sample() => [new(left + 5, y + 9), new(left + 27, y + 9)];

    private void Entry(string title, string detail = "")
    {
        Paragraph(title, new(13), indent: 44);
        Paragraph(detail, Small, indent: 44, after: 10);
    }

    private void Bar(string name, double value, string color)
    {
        Font font = new(13, Bold: true);
        double start = left + 46,
            room = right - start - font.Measure(phrases.Length(solution.Before)).X - 8;
        double end = start + (solution.Before > 0 ? room * value / solution.Before : 0);
        Svg.Text(new(left, y + 13), name, Small);
        Svg.Rectangle(new(start, y, end, y + 17), corner: 2, color);
        Svg.Text(new(end + 7, y + 13), phrases.Length(value), font);
        string gain = value < solution.Before ? Captions.Gain(solution) : "";
        if (gain != "" && end - start > 60)
            Svg.Text(new(end - 6, y + 13), gain, new(12, Palette.Paper, Bold: true), "end");
        y += 23;
    }

    /// <summary>The trade-off as a staircase, from the first step's worst trip down to the last's.</summary>
    private void Curve(IReadOnlyList<Solution> steps)
    {
        y += 12;
        Paragraph("At each budget", Heading, after: 10);
        Font font = Small with { Size = 11 };
        double top = steps[0].After,
            bottom = steps[^1].After,
            longest = steps[^1].Link!.Value.Length;
        Box plot = new(left + font.Measure(phrases.Length(top)).X + 8, y, right - 4, y + 56);
        Point[] corners =
        [
            .. steps.Select(step => new Point(
                plot.Left + plot.Width * (step.Link?.Length ?? 0) / longest,
                plot.Top + plot.Height * (top - step.After) / (top - bottom)
            )),
        ];
        Point[] axes = [new(plot.Left, plot.Top), new(plot.Left, plot.Bottom + 6), new(plot.Right, plot.Bottom + 6)];
        Point[] Stair(Point at, int i) => [at with { Y = corners[Math.Max(i - 1, 0)].Y }, at];
        Svg.Line("rule", [axes], Palette.Rule, 1);
        Svg.Line("curve", [corners.SelectMany(Stair)], Palette.Link, 2);
        Svg.Text(new(plot.Left - 6, plot.Top + 4), phrases.Length(top), font, "end");
        Svg.Text(new(plot.Left - 6, plot.Bottom + 4), phrases.Length(bottom), font, "end");
        Svg.Text(new(plot.Left, plot.Bottom + 20), "0", font);
        Svg.Text(new(plot.Right, plot.Bottom + 20), $"link of {phrases.Length(longest)}", font, "end");
        y = plot.Bottom + 20;
    }

    private void Paragraph(string text, Font font, double indent = 0, double after = 0)
    {
        foreach (string line in TextMetrics.Wrap(text, right - left - indent, font.Size, font.Bold))
        {
            Svg.Text(new(left + indent, y + font.Size), line, font);
            y += font.Size * 1.35;
        }

        y += after;
    }
}
