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
internal sealed class PageData
{
    private const int Shades = 8;

    private readonly Report report;
    private readonly Atlas atlas;
    private readonly Choices choices;
    private readonly Box bounds;
    private readonly CancellationToken cancellationToken;

    public PageData(Report report, Atlas atlas, Choices choices, CancellationToken cancellationToken)
    {
        this.report = report;
        this.atlas = atlas;
        this.choices = choices;
        this.cancellationToken = cancellationToken;
        bounds = atlas.Bounds(choices.Steps.Concat(atlas.RunnersUp));
        Backdrop = new(report, atlas.Layout, MapData.Surroundings(bounds), bounds.Size / 800, cancellationToken);
    }

    public Backdrop Backdrop { get; }

    public string Write(Captions captions, Detail most)
    {
        ArrayBufferWriter<byte> buffer = new();
        using Utf8JsonWriter json = new(buffer, new() { Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) });
        PageJson page = new(json, atlas.Drawing.Bounds);
        ViewWriter views = new(page, atlas, captions, cancellationToken);
        Objective objective = report.Solution.Objective;

        json.WriteStartObject();
        json.WriteString("unit", captions.Unit);
        json.WriteString("label", ObjectiveWords.Of(objective).Label);
        json.WriteString("meaning", Meaning(objective, captions.Unit is null ? "" : $" in {captions.Unit}"));
        json.WriteBoolean("query", report.IsQuery);
        json.WriteString("before", captions.Value(report.Solution.Before));
        json.WriteNumber("count", atlas.Drawing.Network.Count);
        MapData.Write(page, atlas, bounds, Backdrop, captions);
        page.Numbers("sites", atlas.LabeledFacilities.Select(views.Stops.Index));

        json.WriteStartObject("answer");
        views.WriteAnswer();
        json.WriteEndObject();
        Solution[] runnersUp = [.. atlas.RunnersUp];
        Detail detail = views.Afford(runnersUp.Length, most);
        page.Objects("runnersUp", runnersUp, other => views.Write(other, detail));
        Tradeoff(page, views, views.Afford(choices.Steps.Length, most));
        Heat(page, views, captions, views.Afford(choices.Pairs.Length, most));
        views.Stops.Write();
        json.WriteEndObject();
        json.Flush();
        return Encoding.UTF8.GetString(buffer.WrittenSpan);
    }

    /// <summary>What the table's figure for a stop is.</summary>
    private static string Meaning(Objective objective, string unit) =>
        objective.Origin switch
        {
            TripOrigin.Anywhere or TripOrigin.Stop =>
                $"Its distance{unit} from the facility, whose best site moves with the link.",
            TripOrigin.Facilities =>
                $"Its distance{unit} from the {(objective.Facilities.Count > 1 ? "nearest " : "")}facility.",
            TripOrigin.EveryStop => $"Its {(objective.IsMean ? "mean" : "longest")} trip{unit} to another stop.",
        };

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

    private void Tradeoff(PageJson page, ViewWriter views, Detail detail)
    {
        Solution[] steps = choices.Steps;
        if (steps.Length == 0)
            return;
        Utf8JsonWriter json = page.Json;
        json.WriteStartObject("tradeoff");
        page.Objects("steps", steps, step =>
        {
            json.WriteNumber("x", step.Cost);
            json.WriteNumber("y", step.After);
            views.Write(step, detail);
        });
        page.Numbers("keySteps", KeySteps.Of(steps));
        json.WriteBoolean("priced", choices.IsPriced);
        Ticks(json, "xTicks", 0, steps[^1].Cost);
        Ticks(json, "yTicks", steps[^1].After, steps[0].After);
        json.WriteEndObject();
    }

    private void Heat(PageJson page, ViewWriter views, Captions captions, Detail detail)
    {
        Utf8JsonWriter json = page.Json;
        double before = report.Solution.Before;
        double best = choices.Pairs.Select(pair => pair?.After ?? before).Append(before).Min();
        json.WriteStartObject("heat");
        page.Numbers("stops", choices.Stops.Select(views.Stops.Index));
        json.WriteString("best", captions.Value(best));
        page.Objects("cells", choices.Pairs, cell =>
        {
            // Shade 0 is kept for links that gain nothing.
            double gain = before - (cell?.After ?? before);
            bool gains = gain > report.Solution.Network.Tolerance;
            json.WriteNumber("shade", gains ? Math.Ceiling(Shades * (gain / (before - best))) : 0);
            if (cell is { } pair)
                views.Write(pair, detail);
            else
                json.WriteBoolean("barred", true);
        });
        json.WriteEndObject();
    }
}
