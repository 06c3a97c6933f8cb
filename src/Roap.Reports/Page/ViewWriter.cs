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

/// <summary>
/// Writes solutions as the page's views, and then the stops that they mention. Places are whole numbers, at most
/// 100,000 across the drawing; lengths are text, ready to show.
/// </summary>
internal sealed class ViewWriter
{
    private const int MaxRows = 1000,
        MaxTripFigures = 16_000,
        MaxStopVisits = 2_000_000;

    private readonly Utf8JsonWriter json;
    private readonly Drawing drawing;
    private readonly Captions captions;
    private readonly CancellationToken cancellationToken;
    private readonly OrderedDictionary<int, int> mentioned = [];
    private readonly int[] rows;
    private readonly double[] before;
    private readonly double longest;

    public ViewWriter(
        Utf8JsonWriter json,
        Drawing drawing,
        Captions captions,
        Solution answer,
        CancellationToken cancellationToken
    )
    {
        (this.json, this.drawing, this.captions, this.cancellationToken) = (json, drawing, captions, cancellationToken);
        World = Viewport.Fit(drawing.Bounds, new(0, 0, 100_000, 100_000));
        before = answer.WithoutLink().TripLengths();
        longest = answer.Before;

        int[] ends = answer.Link is { } link ? [link.From, link.To] : [];
        rows = [.. Sampling.Evenly(drawing.Network.Count, MaxRows).Union(ends).Union(answer.Farthest.Take(10)).Order()];
        foreach (int stop in rows)
            Index(stop);
    }

    public Viewport World { get; }

    /// <summary>
    /// The most detail that so many views can have, within bounds on the page's size and on the work.
    /// </summary>
    public Detail Afford(int views, Detail most) =>
        most == Detail.Link || (long)views * drawing.Network.Count > MaxStopVisits ? Detail.Link
        : views * rows.Length > MaxTripFigures ? Detail.Traces
        : Detail.Trips;

    /// <summary>A stop's place in the page's list of stops, which begins with the rows of the table.</summary>
    public int Index(int stop)
    {
        mentioned.TryAdd(stop, mentioned.Count);
        return mentioned[stop];
    }

    public void Write(Solution solution, Detail detail, Action? more = null)
    {
        cancellationToken.ThrowIfCancellationRequested();
        Scene scene = new(drawing, solution);
        json.WriteStartObject();
        more?.Invoke();
        json.WriteString("after", captions.Phrases.Length(solution.After));
        json.WriteString("gain", Captions.Gain(solution));
        json.WriteNumber("bar", Bar(solution.After));
        if (solution.Link is { } link)
        {
            Numbers("ends", [Index(link.From), Index(link.To)]);
            json.WriteString("length", captions.Phrases.Length(link.Length));
            Points("link", scene.Link);
            if (link.Length > captions.Budget + Tolerance)
                json.WriteBoolean("over", true);
        }

        if (scene.Facility is { } facility)
        {
            Points("facility", [facility]);
            json.WriteString("site", captions.Phrases.Site(solution));
            if (solution.Center.On == CenterPlace.Stop)
                json.WriteNumber("siteStop", Index(solution.Center.From));
        }

        if (detail >= Detail.Traces)
        {
            double[] after = solution.TripLengths();
            Traces(scene, after);
            if (detail == Detail.Trips)
                Trips(after);
        }

        json.WriteEndObject();
    }

    public void WriteStops()
    {
        json.WriteNumber("rows", rows.Length);
        json.WriteStartArray("stops");
        foreach (var (stop, index) in mentioned)
        {
            json.WriteStartObject();
            json.WriteNumber("number", stop + 1);
            if (captions.HasName(stop))
                json.WriteString("name", captions.Label(stop));
            Points("at", [drawing.Layout.Stop(stop)]);
            json.WriteNumber("side", (int)double.RadiansToDegrees(drawing.LabelSide(stop)));
            if (index < rows.Length)
            {
                json.WriteString("place", captions.Phrases.Coordinates(stop));
                json.WriteString("before", captions.Phrases.Figure(before[stop]));
                json.WriteNumber("bar", Bar(before[stop]));
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public void Points(string? name, IEnumerable<Point> points) => Numbers(name, points.SelectMany(Whole));

    public void Numbers(string? name, IEnumerable<int> numbers)
    {
        if (name is not null)
            json.WritePropertyName(name);
        json.WriteStartArray();
        foreach (int number in numbers)
            json.WriteNumberValue(number);
        json.WriteEndArray();
    }

    private double Tolerance => drawing.Network.Tolerance;

    private int[] Whole(Point point) => [(int)Math.Round(World.Show(point).X), (int)Math.Round(World.Show(point).Y)];

    /// <summary>A length in thousandths of the worst trip without a link.</summary>
    private int Bar(double length) => longest > 0 ? (int)Math.Round(length / longest * 1000) : 0;

    private void Traces(Scene scene, double[] after)
    {
        Trace[] traces = scene.Traces(after);
        Numbers("farthest", scene.Farthest(traces).Select(Index));
        json.WriteStartArray("traces");
        foreach (Trace trace in traces)
        {
            json.WriteStartObject();
            Numbers("stops", trace.From is { } from ? [Index(from), Index(trace.To)] : [Index(trace.To)]);
            json.WriteString("length", captions.Phrases.Length(trace.Length));
            json.WriteStartArray("strokes");
            foreach (var (head, start, end, tail, onLink) in trace.Strokes)
                Numbers(null, [.. Whole(head), start, end, .. Whole(tail), onLink ? 1 : 0]);
            json.WriteEndArray();
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    private void Trips(double[] after)
    {
        json.WriteStartArray("trips");
        foreach (int stop in rows)
        {
            double change = after[stop] - before[stop];
            json.WriteStartArray();
            json.WriteStringValue(captions.Phrases.Figure(after[stop]));
            string size = captions.Phrases.Figure(Math.Abs(change));
            json.WriteStringValue(Math.Abs(change) <= Tolerance ? "" : (change < 0 ? "−" : "+") + size);
            json.WriteNumberValue(Bar(after[stop]));
            json.WriteEndArray();
        }

        json.WriteEndArray();
    }
}
