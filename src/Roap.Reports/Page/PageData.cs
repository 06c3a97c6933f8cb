using System.Buffers;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Roap.Reports;

/// <summary>
/// Writes all that the page's script shows, as JSON that is safe inside a script element. A <c>view</c> is one link
/// with its consequences; the answer, each step and each cell of the heat map has one.
/// </summary>
internal sealed class PageData(Report report, Drawing drawing, Captions captions, CancellationToken cancellationToken)
{
    private const int Shades = 8;

    private readonly Network network = drawing.Network;

    public string Write(Alternatives alternatives, Detail most)
    {
        ArrayBufferWriter<byte> buffer = new();
        using Utf8JsonWriter json = new(buffer, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        ViewWriter views = new(json, drawing, captions, report.Solution, cancellationToken);

        json.WriteStartObject();
        json.WriteString("unit", captions.Unit);
        json.WriteBoolean("diameter", captions.IsDiameter);
        json.WriteBoolean("query", captions.IsQuery);
        json.WriteBoolean("fixed", report.Solution.Objective.Kind == ObjectiveKind.RadiusFromFacility);
        json.WriteString("before", captions.Phrases.Length(report.Solution.Before));
        json.WriteNumber("count", network.Count);
        Map(json, views, alternatives.Steps);

        json.WritePropertyName("answer");
        views.Write(report.Solution, Detail.Trips);
        Tradeoff(json, views, alternatives.Steps, views.Afford(alternatives.Steps.Length, most));
        Heat(json, views, alternatives, views.Afford(alternatives.Pairs.Length, most));
        views.WriteStops();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    private void Map(Utf8JsonWriter json, ViewWriter views, Solution[] steps)
    {
        Box bounds = steps
            .Append(report.Solution)
            .SelectMany(step => new Scene(drawing, step).Link)
            .Aggregate(drawing.Bounds, (box, point) => box.With(Box.Around(point)));
        views.Points("bounds", [new(bounds.Left, bounds.Top), new(bounds.Right, bounds.Bottom)]);
        json.WriteNumber("scale", bounds.Size > 0 ? views.World.Scale : 0);
        json.WriteBoolean("dense", drawing.IsDense);
        views.Points("points", drawing.Points);
        json.WriteStartArray("lines");
        foreach (var (start, end) in drawing.Lines)
            views.Numbers(null, [start, end]);
        json.WriteEndArray();

        json.WriteStartArray("grid");
        foreach (GridLine line in drawing.Layout.Grid(Box.Around(bounds.Middle, 1.2 * bounds.Size), bounds.Size / 4))
            views.Points(null, line.Points);
        json.WriteEndArray();
    }

    private static void Tradeoff(Utf8JsonWriter json, ViewWriter views, Solution[] steps, Detail detail)
    {
        json.WriteStartObject("tradeoff");
        json.WriteStartArray("steps");
        foreach (Solution step in steps)
        {
            views.Write(step, detail, () =>
            {
                json.WriteNumber("x", step.Link?.Length ?? 0);
                json.WriteNumber("y", step.After);
            });
        }

        json.WriteEndArray();
        Ticks(json, "xTicks", 0, steps[^1].Link?.Length ?? 0);
        Ticks(json, "yTicks", steps[^1].After, steps[0].After);
        json.WriteEndObject();
    }

    private static void Ticks(Utf8JsonWriter json, string name, double least, double most)
    {
        json.WriteStartArray(name);
        double step = Sampling.RoundDown((most - least) / 2.2);
        for (double i = Math.Ceiling(least / step); most > least && i * step <= most; i++)
        {
            json.WriteStartObject();
            json.WriteNumber("at", i * step);
            json.WriteString("text", Captions.RoundNumber(i * step));
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void Heat(Utf8JsonWriter json, ViewWriter views, Alternatives alternatives, Detail detail)
    {
        double before = report.Solution.Before;
        double best = alternatives.Pairs.Select(pair => pair.After).Append(before).Min();
        json.WriteStartObject("heat");
        views.Numbers("stops", alternatives.Stops.Select(views.Index));
        json.WriteString("best", captions.Phrases.Length(best));
        json.WriteStartArray("cells");
        foreach (Solution pair in alternatives.Pairs)
        {
            // Shade 0 is kept for links that gain nothing.
            double gain = before - pair.After;
            double shade = gain > network.Tolerance ? Math.Ceiling(Shades * (gain / (before - best))) : 0;
            views.Write(pair, detail, () => json.WriteNumber("shade", shade));
        }

        json.WriteEndArray();
        json.WriteEndObject();
    }
}
