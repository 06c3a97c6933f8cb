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

    /// <summary>The scripts share one scope. All use what the first declares, and the last one runs them.</summary>
    private static readonly string[] Scripts =
    [
        .. from name in typeof(HtmlWriter).Assembly.GetManifestResourceNames()
        where name.EndsWith(".js", StringComparison.Ordinal)
        orderby name != "core.js", name == "start.js", name
        select name,
    ];

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken) =>
        Write(report, withCharts: true, stream, cancellationToken);

    /// <summary>Writes the page. Without charts, it shows no links but the report's own.</summary>
    public static void Write(Report report, bool withCharts, Stream stream, CancellationToken cancellationToken)
    {
        // The answer's own facts come first, in case the time runs out.
        AnswerMap map = new(report, cancellationToken);
        Captions captions = new(report, nameLimit: 80, cancellationToken);
        string remarks = string.Join(' ', captions.Remarks);
        _ = map.Scene.Farthest();
        ChartLinks charts = (
            withCharts ? map.Facts.Try("the charts of other links", token => new ChartLinks(report, token)) : null
        ) ?? new(report);
        PageData page = new(report, map, charts, cancellationToken);
        string data = page.Write(captions, Attempts[0].Most);
        for (int attempt = 1; Encoding.UTF8.GetByteCount(data) > MaxDataBytes; attempt++)
        {
            if (attempt >= Attempts.Length && !map.Coarsen())
                break;
            var (detail, nameLimit) = Attempts[Math.Min(attempt, Attempts.Length - 1)];
            data = page.Write(new Captions(report, nameLimit, cancellationToken), detail);
        }

        string Fill(string slot) =>
            slot switch
            {
                "title" => Markup.Escape(captions.Title),
                "subtitle" => Markup.Escape(captions.Subtitle),
                "headline" => Markup.Escape(captions.UnbrokenHeadline),
                "remarks" => Markup.Escape(remarks),
                "footnote" => Markup.Escape(Footnote.Of(report.AllDiagnostics)),
                "noun" => captions.Say.Places.StopNoun,
                "measure" => Markup.Escape(captions.Say.Words.Measure),
                "budget" => report.HasPrices ? "the highest cost allowed" : "the longest link allowed",
                "mapNote" => Markup.Escape(map.Notes(page.Backdrop)),
                "stepsNote" => charts.StepsNote,
                "heatNote" => charts.PairsNote,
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

    private static string Asset(string name)
    {
        using StreamReader reader = new(typeof(HtmlWriter).Assembly.GetManifestResourceStream(name)!);
        return reader.ReadToEnd();
    }
}
