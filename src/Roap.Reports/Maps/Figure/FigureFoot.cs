namespace Roap.Reports;

/// <summary>What stands under the figure's map: the key, the footnote and the credit.</summary>
internal static class FigureFoot
{
    public static void Draw(Figure figure, FigureMap main, Column column)
    {
        AnswerMap map = figure.Map;
        bool IsInSight(KeyEntry entry) =>
            entry.Symbol switch
            {
                Symbol.Existing => map.FacilityPoints.Any(main.Area.Contains),
                Symbol.Former => main.Area.Contains(map.Layout.At(map.FormerSite.GetValueOrDefault())),
                _ => true,
            };
        Key([.. MapKey.Of(map, main.Backdrop, main.Demand, figure.Captions).Where(IsInSight)], map, column);
        column.Paragraph(Footnote.Of(figure.Report.AllDiagnostics), Column.Fine);
        column.Paragraph(map.Notes(main.Backdrop), Column.Fine);
    }

    /// <summary>Entries flow along rows. The shades have a row of their own, since they read as one sentence.</summary>
    private static void Key(KeyEntry[] entries, AnswerMap map, Column column)
    {
        Font font = new(11.5);
        double Width(KeyEntry entry) => 30 + font.Measure(entry.Text).X + 12;
        double x = column.Left;
        foreach (var (index, entry) in entries.Index())
        {
            double needed = entry.Tone == Tone.SmallGain ? entries.Skip(index).Sum(Width) : Width(entry);
            if (x > column.Left && x + needed > column.Right)
            {
                x = column.Left;
                column.Y += 21;
            }

            Symbolize(entry, new(x + 13, column.Y + 9), map, column.Svg);
            column.Svg.Text(new(x + 30, column.Y + 13), entry.Text, font);
            x += Width(entry);
        }

        column.Y += 25;
    }

    private static void Symbolize(KeyEntry entry, Point at, AnswerMap map, Markup svg)
    {
        Point[] line = [at - new Point(10, 0), at + new Point(10, 0)];
        switch (entry.Symbol)
        {
            case Symbol.Legs:
                svg.Network([line], entry.Tone, map.Drawing, isNear: true);
                break;
            case Symbol.Shade when map.Drawing.Network.Count <= AnswerMap.MaxShadedDots:
                svg.Stop(at + new Point(6, 0), entry.Tone);
                break;
            case Symbol.Shade:
                svg.Line("shade", line, Pen.ColorOf(entry.Tone), 4);
                break;
            case Symbol.Existing:
                svg.Facility(at, size: 9);
                break;
            case Symbol.Former:
                svg.FormerSite(at);
                break;
            case Symbol.Demand:
                svg.Demand(at, entry.Radius, gains: entry.Tone == Tone.Gain);
                break;
            case Symbol.Barrier:
                Point[] ring = [new(-10, -5), new(10, -5), new(10, 5), new(-10, 5), new(-10, -5)];
                svg.Backdrop([new(Cover.Barrier, ShapeKind.Area, [ring])], corner => at + corner);
                break;
        }
    }
}
