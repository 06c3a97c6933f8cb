using System.Text;

namespace Roap.Reports;

/// <summary>Writes an answer as one page that holds its own data, styles and script, in under 2 MB.</summary>
internal static class HtmlWriter
{
    private const int MaxDataBytes = 1_850_000;

    /// <summary>Ever leaner ways to write the data. After the last, the drawing loses points.</summary>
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
        "projection.js",
        "camera.js",
        "labels.js",
        "symbols.js",
        "layers.js",
        "tiles.js",
        "marks.js",
        "visits.js",
        "map.js",
        "summary.js",
        "offers.js",
        "tradeoff.js",
        "heatmap.js",
        "trips.js",
        "start.js",
    ];

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken) =>
        Write(report, new Choices(report, cancellationToken), stream, cancellationToken);

    public static void Write(Report report, Choices choices, Stream stream, CancellationToken cancellationToken)
    {
        Atlas atlas = new(report, cancellationToken);
        PageData page = new(report, atlas, choices, cancellationToken);
        Captions captions = new(report, nameLimit: 80);
        string data = page.Write(captions, Attempts[0].Most);
        for (int attempt = 1; Encoding.UTF8.GetByteCount(data) > MaxDataBytes; attempt++)
        {
            if (attempt >= Attempts.Length && !atlas.Coarsen())
                break;
            var (detail, nameLimit) = Attempts[Math.Min(attempt, Attempts.Length - 1)];
            data = page.Write(new Captions(report, nameLimit), detail);
        }

        string Fill(string slot) =>
            slot switch
            {
                "title" => Markup.Escape(captions.Title),
                "subtitle" => Markup.Escape(captions.Subtitle),
                "headline" => Markup.Escape(captions.UnbrokenHeadline),
                "remarks" => Markup.Escape($"{captions.Remarks} {captions.Phrases.Bargain(report)}".Trim()),
                "warnings" => Warnings(report.Warnings),
                "measure" => captions.Measure,
                "budget" => choices.IsPriced ? "the highest cost allowed" : "the longest link allowed",
                "mapNote" => Markup.Escape(atlas.Notes(page.Backdrop)),
                "stepsNote" => choices.StepsNote,
                "heatNote" => choices.PairsNote,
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
        Markup items = new();
        foreach (string warning in Captions.Warnings(warnings, most: 20, letters: 600))
            items.Add($"<li>{warning}</li>");
        return items.ToString();
    }

    private static string Asset(string name)
    {
        using StreamReader reader = new(typeof(HtmlWriter).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
