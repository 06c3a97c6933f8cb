using System.Text;

namespace Roap.Reports;

/// <summary>Writes an answer as one page that holds its own data, styles and script, in under 2 MB.</summary>
internal static class HtmlWriter
{
    private const int MaxDataBytes = 1_800_000;

    /// <summary>Ever leaner ways to write the data. The last fits whatever the names are.</summary>
    private static readonly (Detail Most, int NameLimit)[] Attempts =
    [
        (Detail.Trips, 80),
        (Detail.Link, 80),
        (Detail.Link, 12),
    ];

    private static readonly string[] Styles = ["page.css", "map.css", "charts.css"];
    private static readonly string[] Scripts =
    [
        "core.js",
        "camera.js",
        "labels.js",
        "map.js",
        "summary.js",
        "tradeoff.js",
        "heatmap.js",
        "trips.js",
        "start.js",
    ];

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        Drawing drawing = new(report.Dataset, cancellationToken);
        Alternatives alternatives = new(report, cancellationToken);
        Captions captions = new(report, nameLimit: 80);

        string data = "";
        foreach (var (detail, nameLimit) in Attempts)
        {
            PageData page = new(report, drawing, new Captions(report, nameLimit), cancellationToken);
            data = page.Write(alternatives, detail);
            if (Encoding.UTF8.GetByteCount(data) <= MaxDataBytes)
                break;
        }

        string Fill(string slot) =>
            slot switch
            {
                "title" => Markup.Escape(captions.Title),
                "subtitle" => Markup.Escape(captions.Subtitle),
                "headline" => Markup.Escape(captions.UnbrokenHeadline),
                "warnings" => Warnings(report.Warnings),
                "measure" => captions.Measure,
                "mapNote" => Markup.Escape(drawing.Note),
                "stepsNote" => alternatives.StepsNote,
                "heatNote" => alternatives.PairsNote,
                "styles" => string.Concat(Styles.Select(Asset)),
                "script" => string.Concat(Scripts.Select(Asset)),
                "data" => data,
                _ => throw new InvalidOperationException($"The page has no slot named {slot}."),
            };

        // One pass over the template, so that nothing a user wrote is ever taken for a slot.
        string[] pieces = Asset("page.html").Split(["{{", "}}"], StringSplitOptions.None);
        foreach (var (index, piece) in pieces.Index())
            stream.Write(Encoding.UTF8.GetBytes(index % 2 == 0 ? piece : Fill(piece)));
    }

    private static string Warnings(IReadOnlyList<string> warnings)
    {
        const int Shown = 20;
        Markup items = new();
        foreach (string warning in warnings.Take(Shown))
            items.Add($"<li>{DisplayText.Name(warning, 600)}</li>");
        if (warnings.Count > Shown)
            items.Add($"<li>{Captions.Count(warnings.Count - Shown, "more warning")} not shown.</li>");
        return items.ToString();
    }

    private static string Asset(string name)
    {
        using StreamReader reader = new(typeof(HtmlWriter).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
