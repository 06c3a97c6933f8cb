using System.Text.Json;

namespace Roap.Reports;

/// <summary>How much of a view the page holds. Each level includes those before it.</summary>
internal enum Detail
{
    /// <summary>The link, the facility and the figures.</summary>
    Link,

    /// <summary>The longest trips, traced.</summary>
    Traces,

    /// <summary>Every listed stop's trip.</summary>
    Trips,
}

/// <summary>Writes the fields of the page's views. Lengths are text, ready to show.</summary>
internal sealed class ViewWriter(PageJson page, Atlas atlas, Captions captions, CancellationToken cancellationToken)
{
    private const int MaxTripFigures = 16_000,
        MaxStopVisits = 2_000_000;

    private readonly Utf8JsonWriter json = page.Json;
    private readonly Solution answer = atlas.Scene.Solution;

    public StopList Stops { get; } = new(page, atlas, captions);

    /// <summary>
    /// The most detail that so many views can have, within bounds on the page's size and on the work.
    /// </summary>
    public Detail Afford(int views, Detail most)
    {
        Network network = answer.Network;
        bool isSlow =
            (long)views * network.Count > MaxStopVisits || views > network.AffordableQueries(answer.Objective);
        return most == Detail.Link || isSlow ? Detail.Link
            : views * Stops.Rows.Length > MaxTripFigures || atlas.Gains is null ? Detail.Traces
            : Detail.Trips;
    }

    public void WriteAnswer()
    {
        Figures(atlas.Scene);
        Traces(atlas.Scene, atlas.Traces);
        if (atlas.Gains is not { } gains)
            return;
        Trips(gains);
        page.Numbers("tones", Stops.Rows.Select(stop => (int)gains.Of(stop)));
    }

    public void Write(Solution solution, Detail detail)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Scene scene = new(atlas.Drawing, solution);
        Figures(scene);
        if (detail >= Detail.Traces)
            Traces(scene, scene.Traces());
        if (detail == Detail.Trips)
            Trips(new(atlas.Gains!.Before, solution.TripLengths(), solution.Network.Tolerance));
    }

    private void Figures(Scene scene)
    {
        Solution solution = scene.Solution;
        json.WriteString("after", captions.Value(solution.After));
        json.WriteString("gain", Captions.Gain(solution));
        double most = Math.Max(solution.Before, solution.After);
        page.Numbers(
            "bars",
            [
                .. new[] { solution.Before, solution.After }.Select(value =>
                    most > 0 ? (int)Math.Round(1000 * value / most) : 0
                ),
            ]
        );
        page.Numbers("ends", Indices(scene.Ends));
        page.Objects("links", solution.Links.Zip(scene.Links, captions.Links(solution)), each =>
        {
            var (link, course, (title, detail)) = each;
            page.Points("course", course);
            json.WriteString("size", solution.Links.Count == 1 ? captions.Size(link) : title);
            json.WriteString("between", detail);
        });
        if (solution.Link?.Length > captions.Budget + solution.Network.Tolerance)
            json.WriteBoolean("over", true);

        if (scene.Facility is not { } facility)
            return;
        page.Points("facility", [facility]);
        json.WriteString("site", captions.Phrases.Site(solution));
        if (solution.Center.On == CenterPlace.Stop)
            json.WriteNumber("siteStop", Stops.Index(solution.Center.From));
    }

    private void Traces(Scene scene, Trace[] traces)
    {
        Spot[] farthest = scene.Farthest(traces);
        page.Numbers("farthest", Indices(farthest));
        page.Points("farthestPoints", farthest.Where(spot => spot.Stop is null).Select(spot => spot.At));
        page.Objects("traces", traces.Index(), each =>
        {
            var (index, trace) = each;
            page.Numbers("stops", trace.Stops.Select(Stops.Index));
            json.WriteString("title", captions.TripTitle(trace, index));
            json.WriteString("between", captions.TripEnds(trace, scene.Solution));
            json.WriteStartArray("strokes");
            foreach (var (head, start, end, tail, link) in trace.Strokes)
                page.Numbers(null, [.. page.Whole(head), start, end, .. page.Whole(tail), link ?? -1]);
            json.WriteEndArray();
        });
    }

    private void Trips(Gains gains)
    {
        json.WriteStartArray("trips");
        foreach (int stop in Stops.Rows)
        {
            Tone tone = gains.Of(stop);
            string size = captions.Phrases.Figure(Math.Abs(gains.After[stop] - gains.Before[stop]));
            json.WriteStartArray();
            json.WriteStringValue(captions.Phrases.Figure(gains.After[stop]));
            json.WriteStringValue(tone == Tone.Plain ? "" : (tone == Tone.Loss ? "+" : "−") + size);
            json.WriteNumberValue(Stops.Bar(gains.After[stop]));
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }

    private IEnumerable<int> Indices(IEnumerable<Spot> spots) =>
        spots.Select(spot => spot.Stop).OfType<int>().Select(Stops.Index);
}
