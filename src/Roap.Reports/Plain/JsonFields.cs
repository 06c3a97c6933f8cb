using System.Text.Encodings.Web;
using System.Text.Json;

namespace Roap.Reports;

/// <summary>The groups of fields that recur in JSON and GeoJSON.</summary>
internal static class JsonFields
{
    /// <summary>Names stay readable. This JSON is never placed inside a page.</summary>
    public static JsonWriterOptions Options(bool indented) =>
        new()
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Indented = indented,
            NewLine = "\n",
            SkipValidation = true,
        };

    /// <summary>JSON has no infinity, so a trip that cannot be made is null.</summary>
    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number && double.IsFinite(number))
            json.WriteNumber(name, number);
        else
            json.WriteNull(name);
    }

    /// <summary>An object, or null if there is nothing to write its fields.</summary>
    public static void WriteObject(this Utf8JsonWriter json, string name, Action? write)
    {
        if (write is null)
        {
            json.WriteNull(name);
            return;
        }

        json.WriteStartObject(name);
        write();
        json.WriteEndObject();
    }

    public static void WriteArray<T>(this Utf8JsonWriter json, string? name, IEnumerable<T> items, Action<T> write)
    {
        if (name is not null)
            json.WritePropertyName(name);
        json.WriteStartArray();
        foreach (T item in items)
        {
            write(item);
            if (json.BytesPending > 1 << 16)
                json.Flush();
        }

        json.WriteEndArray();
    }

    public static void WriteObjects<T>(this Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write) =>
        json.WriteArray(name, items, item =>
        {
            json.WriteStartObject();
            write(item);
            json.WriteEndObject();
        });

    public static void WriteTexts(this Utf8JsonWriter json, string name, IEnumerable<string> texts) =>
        json.WriteArray(name, texts, json.WriteStringValue);

    public static void WriteNumbers(this Utf8JsonWriter json, string? name, IEnumerable<int> numbers) =>
        json.WriteArray(name, numbers, json.WriteNumberValue);

    public static void WriteStops(this Utf8JsonWriter json, string name, IEnumerable<int> stops) =>
        json.WriteNumbers(name, stops.Select(stop => stop + 1));

    public static void WriteStop(this Utf8JsonWriter json, Dataset dataset, int stop)
    {
        json.WriteNumber("stop"u8, stop + 1);
        json.WriteString("name"u8, dataset.NameOf(stop));
        if (dataset.StopIds is { } ids)
            json.WriteString("id"u8, ids[stop]);
    }

    public static void WriteChange(this Utf8JsonWriter json, double before, double after)
    {
        json.WriteNumberOrNull("before", before);
        json.WriteNumberOrNull("after", after);
        json.WriteNumberOrNull("gain", before == after ? 0 : before - after);
    }

    /// <summary>A stop with its people, and with its trip and its reach where those are known.</summary>
    public static void WriteTrip(
        this Utf8JsonWriter json,
        Report report,
        int stop,
        StopValues? trips,
        StopValues? reach
    )
    {
        json.WriteStop(report.Dataset, stop);
        if (trips is not null)
            json.WriteChange(trips.Before[stop], trips.After[stop]);
        if (report.Solution.Objective.Weights is { } weights)
            json.WriteNumber("weight"u8, weights[stop]);
        if (report.Dataset.Network.PieceCount > 1)
            json.WriteNumber("piece"u8, report.Dataset.Network.PieceOf(stop) + 1);
        if (reach is null)
            return;
        json.WriteNumber("reachedBefore"u8, reach.Before[stop]);
        json.WriteNumber("reachedAfter"u8, reach.After[stop]);
    }

    /// <summary>One of a result's links: its stops, its length and its time.</summary>
    public static void WriteLink(this Utf8JsonWriter json, Dataset dataset, Solution result, int index = 0)
    {
        json.WriteLink(dataset, index == 0 ? result.Link.GetValueOrDefault() : result.Links[index].Link);
        if (dataset.Travel is not null)
            json.WriteNumber("time"u8, result.Links[index].Trip);
    }

    public static void WriteLink(this Utf8JsonWriter json, Dataset dataset, Link link)
    {
        json.WriteEnds(dataset, link.From, link.To);
        json.WriteNumber("length"u8, link.Length);
    }

    /// <summary>What a link crosses and follows; nothing where the file has no map.</summary>
    public static void WriteSite(this Utf8JsonWriter json, Dataset dataset, Link link)
    {
        if (dataset.Map?.SiteOf(link.From, link.To) is not { } site)
            return;
        void WriteFeature(MapFeature feature)
        {
            json.WriteString("kind", feature.Kind.ToString().ToLowerInvariant());
            json.WriteString("tag", feature.Tag);
            json.WriteString("name", feature.Name);
            json.WriteBoolean("closed", feature.IsClosed);
        }

        json.WriteObjects("crosses", site.Crosses, WriteFeature);
        json.WriteObject("follows", site.Follows is { } way ? () => WriteFeature(way) : null);
    }

    /// <summary>The two stops of a link or a leg, with all that they are called.</summary>
    public static void WriteEnds(this Utf8JsonWriter json, Dataset dataset, int from, int to)
    {
        json.WriteNumber("from"u8, from + 1);
        json.WriteNumber("to"u8, to + 1);
        json.WriteString("fromName"u8, dataset.NameOf(from));
        json.WriteString("toName"u8, dataset.NameOf(to));
        if (dataset.StopIds is { } ids)
        {
            json.WriteString("fromId"u8, ids[from]);
            json.WriteString("toId"u8, ids[to]);
        }

        if (dataset.Streets is { } streets)
        {
            json.WriteString("fromStreet"u8, streets[from]);
            json.WriteString("toStreet"u8, streets[to]);
        }
    }

    public static void WritePoint(this Utf8JsonWriter json, Dataset dataset, Center point)
    {
        json.WriteString("on"u8, ObjectiveWords.PlaceKey(point.On));
        json.WriteNumber("from"u8, point.From + 1);
        json.WriteNumber("to"u8, point.To + 1);
        json.WriteNumber("offset"u8, point.Offset);
        if (dataset.PositionOf(point) is { } position)
            json.WriteArray("position", position, json.WriteNumberValue);
        else
            json.WriteNull("position"u8);
    }

    public static void WriteCenter(this Utf8JsonWriter json, Dataset dataset, Solution result) =>
        json.WriteObject(
            "center",
            result.Objective.Origin == TripOrigin.EveryStop ? null : () => json.WritePoint(dataset, result.Center)
        );

    /// <summary>The user's own cells, as an object; nothing if there are no such columns.</summary>
    public static void WriteColumns(this Utf8JsonWriter json, string[] headers, IReadOnlyList<string> cells)
    {
        if (headers.Length > 0)
            json.WriteObject("columns", () => json.WriteCells(headers, cells));
    }

    public static void WriteCells(this Utf8JsonWriter json, string[] headers, IReadOnlyList<string> cells)
    {
        for (int k = 0; k < headers.Length; k++)
            json.WriteString(headers[k], cells[k].Length == 0 ? null : cells[k]);
    }
}
