namespace Roap.Reports;

/// <summary>The figure's column of words: the answer, the figures before and after, and what the map marks.</summary>
internal sealed class FigurePanel(Figure figure, Column column)
{
    private const int MostListed = 8;

    private readonly Captions captions = figure.Captions;
    private readonly Solution solution = figure.Report.Solution;
    private readonly Markup svg = column.Svg;

    private Point[] Sample => [new(column.Left + 5, column.Y + 9), new(column.Left + 27, column.Y + 9)];

    private Point Middle => new(column.Left + 16, column.Y + 9);

    public void Draw()
    {
        column.Paragraph(captions.Title, new(22, Bold: true), after: 2);
        column.Paragraph(captions.Subtitle, Column.Small, after: 16);
        column.Paragraph(captions.Headline, new(16), after: 8);
        foreach (string remark in captions.Remarks)
            column.Paragraph(remark, Column.Small, after: 6);
        column.Y += 12;

        column.Paragraph(captions.Say.Words.Measure, Column.Heading, after: 6);
        Bar("Before", solution.Before, Palette.Before);
        Bar("After", solution.After, Palette.Link);
        if (figure.Report.Steps is { Count: > 1 } steps)
            FigureCurve.Draw(figure, steps, column);
        column.Rule();

        if (figure.Report.Steps is null)
            Links();
        if (figure.Map is { Focus: not null, Views: [{ OldWay: not null }, ..] views })
        {
            svg.OldWay([Sample]);
            Entry(captions.OldWay(views)[0], captions.OldWay(views)[1]);
        }

        Others();
        if (figure.Map.Scene.Facility is not null)
        {
            svg.Facility(Middle);
            Entry(English.Capitalized(captions.Say.Words.Facility), captions.Say.Places.Place(solution.Center));
        }

        Trips();
    }

    private void Links()
    {
        foreach (var (index, (title, detail)) in captions.Links(solution).Take(MostListed).Index())
        {
            svg.Link(Sample);
            if (figure.BadgeOf(index) is { } badge)
                svg.Badge(Middle, badge, isAnswer: true);
            Entry(title, detail);
        }

        More(solution.Links.Count, "more link");
    }

    private void Others()
    {
        foreach (var (badge, other) in figure.Badged.Take(MostListed))
        {
            bool isAnswer = other.Link == solution.Link;
            if (isAnswer)
                svg.Link(Sample);
            else
                svg.OtherLinks([Sample], isNear: figure.Map.Focus is not null);
            svg.Badge(Middle, badge, isAnswer);
            Entry(
                badge == Figure.BargainBadge
                    ? $"{captions.BargainName}, {captions.Size(other.Links[0])}"
                    : captions.Offer(other),
                captions.Between(other.Links[0])
            );
        }

        More((figure.Report.Alternatives?.Count ?? 0) - 1, "more alternative");
        if (figure.Others.Any(other => !figure.Badged.Any(each => each.Solution.Link == other.Link)))
        {
            svg.OtherLinks([Sample]);
            Entry("Best links at other budgets");
        }
    }

    private void Trips()
    {
        foreach (var (index, trace) in figure.Map.Scene.Traces.Index())
        {
            if (!captions.IsContinuous)
                svg.Trip([Sample], index, figure.Map.Drawing);
            if (!Numbers.IsBelow(trace.Length, solution.After))
                svg.Farthest(captions.IsContinuous ? Middle : Sample[1]);
            Entry(captions.TripTitle(trace, index), captions.TripEnds(trace, solution));
        }
    }

    private void More(int count, string noun)
    {
        if (count > MostListed)
            column.Paragraph($"and {Numbers.Count(count - MostListed, noun)}", Column.Small, indent: 44, after: 10);
    }

    private void Entry(string title, string detail = "")
    {
        column.Paragraph(title, new(13), indent: 44);
        column.Paragraph(detail, Column.Small, indent: 44);
        column.Y += 10;
    }

    private void Bar(string name, double value, string color)
    {
        Font font = new(13, Bold: true);
        string text = captions.Value(value);
        double y = column.Y,
            widest = new[] { solution.Before, solution.After }.Max(each => font.Measure(captions.Value(each)).X),
            start = column.Left + 46,
            room = column.Right - start - widest - 12;
        double end = start + room * captions.Say.Values.Share(value, solution);
        svg.Text(new(column.Left, y + 13), name, Column.Small);
        svg.Rectangle(new(start, y, end, y + 17), corner: 2, color);
        svg.Text(new(end + 7, y + 13), text, font);
        string gain = value < solution.Before ? captions.Say.Values.Change(solution) : "";
        if (gain != "" && end - start > 60)
            svg.Text(new(end - 6, y + 13), gain, new(12, Palette.Paper, Bold: true), "end");
        column.Y += 23;
    }
}
