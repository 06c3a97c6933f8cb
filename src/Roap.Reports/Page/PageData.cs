using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Roap.Reports;

/// <summary>
/// Writes all that the page's script shows, as JSON that is safe inside a script element. A <c>view</c> is a set of
/// links with its consequences; the answer, each alternative, each step and each cell of the heat map has one.
/// <c>page.d.ts</c> describes every field.
/// </summary>
internal sealed class PageData(Report report, AnswerMap map, ChartLinks charts, CancellationToken cancellationToken)
{
    private const int Shades = 8;

    private readonly Box bounds = map.Bounds(charts.Steps.Concat(map.RunnersUp));

    public Backdrop Backdrop => field ??= MapData.Backdrop(report, map, bounds);

    public string Write(Captions captions, Detail most)
    {
        ArrayBufferWriter<byte> buffer = new();
        using Utf8JsonWriter json = new(buffer, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        PageJson page = new(json, map.Drawing.Bounds);
        ViewWriter views = new(page, map, captions, cancellationToken);

        string meaning = captions.Say.Words.OfAStop;
        meaning = views.Stops.Values is { IsReach: true } ? meaning : views.Stops.Column.Heading(meaning);
        json.WriteStartObject();
        json.WriteString("unit", views.Stops.Column.Unit);
        json.WriteString("label", captions.Say.Words.Label);
        json.WriteString("meaning", $"{meaning}.");
        json.WriteString("noun", captions.Say.Places.StopNoun);
        json.WriteString("bargainName", captions.BargainName);
        json.WriteBoolean("query", report.IsQuery);
        json.WriteString("before", captions.Value(report.Solution.Before));
        json.WriteNumber("count", map.Drawing.Network.Count);
        MapData.Write(page, map, bounds, Backdrop, captions);
        json.WriteNumbers("sites", map.LabeledFacilities.Select(views.Stops.Index));

        json.WriteObject("answer", views.WriteAnswer);
        Solution[] runnersUp = [.. map.RunnersUp];
        Detail detail = views.Afford(runnersUp.Length, most);
        json.WriteObjects("runnersUp", runnersUp, other => views.Write(other, detail));
        if (map.Bargain is { } bargain)
            json.WriteObject("bargain", () => views.Write(bargain, views.Afford(1, most)));
        Tradeoff(page, views, captions.Say, views.Afford(charts.Steps.Length, most));
        Heat(page, views, captions, views.Afford(charts.Pairs.Length, most));
        views.Stops.Write();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>Round values for an axis. The last has the unit.</summary>
    private static void Ticks(Utf8JsonWriter json, string name, Quantity quantity, double least, double most)
    {
        double[] ticks =
            most > least ? [.. Numbers.Multiples(Numbers.RoundDown((most - least) / 2.2), least, most)] : [];
        var (unit, factor, _) = quantity.Column(most);
        json.WriteObjects(name, ticks, at =>
        {
            json.WriteNumber("at", at);
            json.WriteString("text", $"{Numbers.InFull(at * factor)} {(at == ticks[^1] ? unit : "")}".Trim());
        });
    }

    private void Tradeoff(PageJson page, ViewWriter views, Sentences say, Detail detail)
    {
        Solution[] steps = charts.Steps;
        if (steps.Length == 0)
            return;
        Utf8JsonWriter json = page.Json;
        json.WriteStartObject("tradeoff");
        json.WriteObjects("steps", steps, step =>
        {
            json.WriteNumber("x", step.Cost);
            json.WriteNumber("y", say.Values.Shown(step.After));
            views.Write(step, detail);
        });
        json.WriteNumbers("keySteps", KeySteps.Of(steps));
        Ticks(json, "xTicks", report.HasPrices ? new(null) : say.Lengths, 0, steps[^1].Cost);
        double[] ends = [say.Values.Shown(steps[0].After), say.Values.Shown(steps[^1].After)];
        Ticks(json, "yTicks", say.Values.Quantity, ends.Min(), ends.Max());
        json.WriteEndObject();
    }

    private void Heat(PageJson page, ViewWriter views, Captions captions, Detail detail)
    {
        Utf8JsonWriter json = page.Json;
        double before = report.Solution.Before;
        double best = charts.Pairs.Select(pair => pair?.After ?? before).Append(before).Min();
        json.WriteStartObject("heat");
        json.WriteNumbers("stops", charts.Stops.Select(views.Stops.Index));
        json.WriteString("best", captions.Value(best));
        json.WriteObjects("cells", charts.Pairs, cell =>
        {
            // Shade 0 is kept for links that gain nothing.
            double gain = before - (cell?.After ?? before);
            bool gains = Numbers.IsBelow(cell?.After ?? before, before);
            json.WriteNumber("shade", gains ? Math.Ceiling(Shades * (gain / (before - best))) : 0);
            if (cell is { } pair)
                views.Write(pair, detail);
            else
                json.WriteBoolean("barred", true);
        });
        json.WriteEndObject();
    }
}
