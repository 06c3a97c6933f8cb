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
internal sealed class ViewWriter(PageJson page, AnswerMap map, Captions captions, CancellationToken cancellationToken)
{
    private const int MaxTripFigures = 16_000,
        MaxStopVisits = 2_000_000;

    private readonly Utf8JsonWriter json = page.Json;
    private readonly Solution answer = map.Scene.Solution;

    public StopList Stops { get; } = new(page, map, captions);

    /// <summary>
    /// The most detail that so many views can have, within bounds on the page's size and on the work.
    /// </summary>
    public Detail Afford(int views, Detail most)
    {
        Network network = answer.Network;
        bool isSlow =
            (long)views * network.Count > MaxStopVisits || views > network.AffordableQueries(answer.Objective);
        return most == Detail.Link || isSlow ? Detail.Link
            : views * Stops.Rows.Length > MaxTripFigures ? Detail.Traces
            : Detail.Trips;
    }

    public void WriteAnswer()
    {
        Figures(map.Scene);
        Traces(map.Scene);
        if (Stops.Values is { } values)
            Trips(values);
        if (map.Gains is { } gains)
            json.WriteNumbers("tones", Stops.Rows.Select(stop => (int)gains.Of(stop)));
    }

    public void Write(Solution solution, Detail detail)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Scene scene = new(map.Drawing, solution);
        if (map.Facts.IsLate)
            detail = Detail.Link;
        Figures(scene);
        if (detail >= Detail.Traces)
            Traces(scene);
        if (detail == Detail.Trips && Stops.Values is { } values)
            Trips(values with { After = values.IsReach ? solution.Reached() : solution.TripLengths() });
    }

    private void Figures(Scene scene)
    {
        Solution solution = scene.Solution;
        json.WriteString("after", captions.Value(solution.After));
        json.WriteString("gain", captions.Say.Values.Change(solution));
        int Bar(double value) => (int)Math.Round(1000 * captions.Say.Values.Share(value, solution));
        json.WriteNumbers("bars", [Bar(solution.Before), Bar(solution.After)]);
        json.WriteNumbers("ends", Indices(scene.Ends));
        json.WriteObjects("links", solution.Links.Zip(scene.Links, captions.Links(solution)), each =>
        {
            var (link, course, (title, detail)) = each;
            page.Points("course", course);
            json.WriteString("size", solution.Links.Count == 1 ? captions.Size(link) : title);
            json.WriteString("between", detail);
        });
        if (captions.Budget is { } budget && Numbers.IsBelow(budget, solution.Link?.Length ?? 0))
            json.WriteBoolean("over", true);

        if (scene.Facility is not { } facility)
            return;
        page.Points("facility", [facility]);
        json.WriteString("site", captions.Site(solution));
        if (solution.Center.On == CenterPlace.Stop)
            json.WriteNumber("siteStop", Stops.Index(solution.Center.From));
    }

    private void Traces(Scene scene)
    {
        Spot[] farthest = scene.Farthest();
        json.WriteNumbers("farthest", Indices(farthest));
        page.Points("farthestPoints", farthest.Where(spot => spot.Stop is null).Select(spot => spot.At));
        json.WriteObjects("traces", scene.Traces.Index(), each =>
        {
            var (index, trace) = each;
            json.WriteNumbers("stops", trace.Stops.Select(Stops.Index));
            json.WriteString("title", captions.TripTitle(trace, index));
            json.WriteString("between", captions.TripEnds(trace, scene.Solution));
            json.WriteArray("strokes", trace.Strokes, stroke =>
            {
                var (head, start, end, tail, link) = stroke;
                json.WriteNumbers(null, [.. page.Whole(head), start, end, .. page.Whole(tail), link ?? -1]);
            });
        });
    }

    private void Trips(StopValues trips)
    {
        json.WriteArray("trips", Stops.Rows, stop =>
        {
            double change = trips.Change(stop);
            json.WriteStartArray();
            json.WriteStringValue(Stops.Column.Cell(trips.After[stop]));
            json.WriteStringValue(change == 0 ? "" : Stops.Column.Signed(change).Replace('-', '−'));
            json.WriteNumberValue(Stops.Bar(trips.After[stop]));
            json.WriteEndArray();
        });
        json.WriteNumbers("order", Stops.Listed(trips).Select(Stops.Index));
    }

    private IEnumerable<int> Indices(IEnumerable<Spot> spots) => Spot.StopsOf(spots).Select(Stops.Index);
}
