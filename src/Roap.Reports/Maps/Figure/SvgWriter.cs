using System.Text;

namespace Roap.Reports;

/// <summary>
/// Writes an answer as a figure of under 2 MB: the words on the left, the map on the right, and under them the
/// close-ups, the key, the footnote and the credit.
/// </summary>
internal static class SvgWriter
{
    private const int MaxBytes = 1_950_000;
    private const double MapLeft = 340,
        Margin = 12,
        LocatorHeight = 210,
        CloseUpHeight = 190;
    private const int MostCloseUps = 5;

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        AnswerMap map = new(report, cancellationToken);
        byte[] bytes = Draw(report, map, cancellationToken);
        while (bytes.Length > MaxBytes && map.Coarsen())
            bytes = Draw(report, map, cancellationToken);
        stream.Write(bytes);
    }

    private static byte[] Draw(Report report, AnswerMap map, CancellationToken cancellationToken)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Figure figure = new(report, map, new(report, nameLimit: report.IsStreetMap ? 48 : 36, cancellationToken));
        bool isLarge = map.Drawing.IsDense || map.Drawing.Network is Graph { Count: > 2 * AnswerMap.MaxShadedDots };
        double width = isLarge ? 1200 : 960;

        Column words = new(Left: 30, Right: MapLeft - 28, Top: 26);
        new FigurePanel(figure, words).Draw();

        Box NextBox(double height) => new(words.Left, words.Y + 8, words.Right, words.Y += 8 + height);
        Box? locator = map.Focus is null ? null : NextBox(LocatorHeight);

        // A wide network gets a lower frame, unless the words need the height anyway.
        Box content = map.Focus ?? map.Bounds(figure.Others);
        double needed = content.Width > 0 ? 160 + (width - MapLeft - 100) * content.Height / content.Width : width,
            least = Math.Clamp(needed, map.Focus is null ? 480 : 600, isLarge ? 760 : 588);
        Box Frame() => new(MapLeft, Margin, width - Margin, Math.Ceiling(Math.Max(least, words.Y - 60)));
        FigureMap main = new(figure, Frame());

        // One close-up goes under the words, and several in a row under the map. None covers the map.
        ListedLink[] hidden =
        [
            .. figure.Listed.Where(each => map.IsSmall(each.Link) && !main.Shows(each)).Take(MostCloseUps),
        ];
        Box[] tiles = hidden.Length == 1 ? [NextBox(CloseUpHeight)] : Row(hidden.Length, Frame());
        Box frame = Frame();
        if (hidden.Length == 1)
            main = new(figure, frame);
        if (locator is { } box)
            FigureLocator.Draw(figure, main.Area, box, words.Svg);
        Markup closeUps = new();
        foreach (var (index, link) in hidden.Index())
            closeUps.Add($"{new FigureMap(figure, tiles[index], link).Draw($"near-{index}-")}");
        Column foot = new(frame.Left, frame.Right, (hidden.Length > 1 ? tiles[0] : frame).Bottom + 10);
        FigureFoot.Draw(figure, main, foot);
        double height = Math.Ceiling(Math.Max(words.Y, foot.Y) + Margin);

        Markup svg = new(),
            paper = new();
        paper.Rectangle(new(0.5, 0.5, width - 0.5, height - 0.5), corner: 10, Palette.Paper, Palette.Rule);
        svg.Add(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}" viewBox="0 0 {width} {height}"
              role="img" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif"
              stroke-linecap="round" stroke-linejoin="round">
            <title>{figure.Captions.Title}</title>
            <desc>{figure.Captions.Headline}</desc>
            {paper}<g id="legend">
            {words.Svg}{foot.Svg}</g>
            <g id="map">
            {main.Draw("")}</g>
            <g id="close-ups">{closeUps}</g>
            </svg>
            """
        );
        return Encoding.UTF8.GetBytes(svg.ToString());
    }

    private static Box[] Row(int count, Box above)
    {
        double step = (above.Width + 8) / count,
            top = above.Bottom + 8;
        return
        [
            .. Enumerable
                .Range(0, count)
                .Select(k => above.Left + k * step)
                .Select(left => new Box(left, top, left + step - 8, top + CloseUpHeight)),
        ];
    }
}
