using System.Text;

namespace Roap.Benchmarks;

internal sealed record Series(string Name, (double Stops, double Seconds)[] Points);

internal sealed record Panel(string Title, Series[] Series);

/// <summary>Time against stops, in panels side by side, with each line named at its end.</summary>
internal static class LogLogPlot
{
    private const int Left = 56,
        Top = 36,
        Width = 300,
        Height = 320,
        Pitch = 460;

    /// <summary>The palette of Okabe and Ito, which color-blind readers can tell apart.</summary>
    private static readonly string[] Colors = ["#0072b2", "#009e73", "#cc79a7", "#000000", "#e69f00", "#d55e00"];

    public static string Draw(Panel[] panels)
    {
        var svg = new StringBuilder();
        void Add(string element) => svg.Append(element).Append('\n');

        Add(
            $"""<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {Pitch * panels.Length} {Top + Height + 48}" font-family="Helvetica, Arial, sans-serif" font-size="12">"""
        );
        Add(
            """<title>Time to find the best link, against the number of stops</title><rect width="100%" height="100%" fill="#fff"/>"""
        );
        foreach ((int index, Panel panel) in panels.Index())
        {
            Add(
                $"""<g transform="translate({Left + index * Pitch} {Top})"><text y="-14" font-size="14" font-weight="bold">{panel.Title}</text>"""
            );
            foreach ((int k, string label) in "10,100,1k,10k,100k,1M,10M".Split(',').Index())
                Add(
                    $"""<path d="M{X(Math.Pow(10, k + 1)):F1} 0v{Height}" stroke="#e4e4e4"/><text x="{X(Math.Pow(10, k + 1)):F1}" y="{Height + 16}" text-anchor="middle">{label}</text>"""
                );
            foreach ((int k, string label) in "1 µs,10 µs,100 µs,1 ms,10 ms,100 ms,1 s,10 s,100 s".Split(',').Index())
                Add(
                    $"""<path d="M0 {Y(Math.Pow(10, k - 6)):F1}h{Width}" stroke="#e4e4e4"/><text x="-6" y="{Y(Math.Pow(10, k - 6)) + 4:F1}" text-anchor="end">{label}</text>"""
                );
            Add($"""<text x="{Width / 2}" y="{Height + 36}" text-anchor="middle">Stops</text>""");

            List<(double X, double Y)> labels = [];
            foreach ((int k, Series series) in panel.Series.Index().OrderBy(each => each.Item.Points[^1].Seconds))
            {
                string points = string.Join(
                    ' ',
                    series.Points.Select(point => $"{X(point.Stops):F1},{Y(point.Seconds):F1}")
                );
                (double x, double y) = (X(series.Points[^1].Stops) + 6, Y(series.Points[^1].Seconds) + 4);
                while (labels.Exists(other => Math.Abs(other.X - x) < 110 && Math.Abs(other.Y - y) < 13))
                    y--;
                labels.Add((x, y));
                Add(
                    $"""<polyline points="{points}" fill="none" stroke="{Colors[k]}" stroke-width="2"/><text x="{x:F1}" y="{y:F1}" fill="{Colors[k]}">{series.Name}</text>"""
                );
            }

            Add("</g>");
        }

        return svg.Append("</svg>\n").ToString();
    }

    private static double X(double stops) => (Math.Log10(stops) - 1) / 6 * Width;

    private static double Y(double seconds) => (2 - Math.Log10(seconds)) / 8.5 * Height;
}
