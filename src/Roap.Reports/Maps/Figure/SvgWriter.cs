using System.Text;

namespace Roap.Reports;

/// <summary>Writes an answer as a figure: the words and the legend on the left, the map on the right.</summary>
internal static class SvgWriter
{
    private const double Width = 960,
        LeastHeight = 600,
        MapLeft = 340,
        Margin = 12;

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        Drawing drawing = new(report.Dataset, cancellationToken);
        Scene scene = new(drawing, report.Solution);
        IEnumerable<Solution> earlierSteps = report.ShownSteps.SkipLast(1).Where(step => step.Link is not null);
        Figure figure = new(
            drawing,
            scene,
            scene.Traces(report.Solution.TripLengths()),
            [.. earlierSteps.Select(step => new Scene(drawing, step).Link)],
            new Captions(report, nameLimit: 36)
        );
        cancellationToken.ThrowIfCancellationRequested();

        FigurePanel panel = new(figure, left: 30, right: MapLeft - 28);
        double height = Math.Max(LeastHeight, Math.Ceiling(panel.Draw(report)));
        FigureMap map = new(figure, new(MapLeft, Margin, Width - Margin, height - Margin));

        Markup svg = new(),
            paper = new();
        paper.Rectangle(new(0.5, 0.5, Width - 0.5, height - 0.5), corner: 10, Palette.Paper, Palette.Rule);
        svg.Add(
            $"""
            <svg xmlns="http://www.w3.org/2000/svg" width="{Width}" height="{height}" viewBox="0 0 {Width} {height}"
              role="img" font-family="Helvetica, Arial, 'Liberation Sans', sans-serif"
              stroke-linecap="round" stroke-linejoin="round">
            <title>{figure.Captions.Title}</title>
            <desc>{figure.Captions.Headline}</desc>
            {paper}<g id="legend">
            {panel.Svg}</g>
            <g id="map">
            {map.Draw()}</g>
            </svg>
            """
        );
        stream.Write(Encoding.UTF8.GetBytes(svg.ToString()));
    }
}

/// <summary>What a figure shows. <paramref name="OtherLinks"/> are those of a trade-off's earlier steps.</summary>
internal sealed record Figure(
    Drawing Drawing,
    Scene Scene,
    Trace[] Traces,
    List<Point>[] OtherLinks,
    Captions Captions
);
