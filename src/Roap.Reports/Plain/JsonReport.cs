using System.Text.Encodings.Web;
using System.Text.Json;

namespace Roap.Reports;

internal static class JsonReport
{
    public const int Schema = 1;

    /// <summary>Names stay readable. This JSON is never placed inside a page.</summary>
    public static JsonWriterOptions Options(bool indented) =>
        new()
        {
            Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
            Indented = indented,
            NewLine = "\n",
            SkipValidation = true,
        };

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        using var json = new Utf8JsonWriter(stream, Options(indented: true));
        void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeFields)
        {
            json.WriteStartArray(name);
            foreach (T item in items)
            {
                cancellationToken.ThrowIfCancellationRequested();
                json.WriteStartObject();
                writeFields(item);
                json.WriteEndObject();
                if (json.BytesPending > 1 << 16)
                    json.Flush();
            }

            json.WriteEndArray();
        }

        (Dataset dataset, Solution solution) = (report.Dataset, report.Solution);
        json.WriteStartObject();
        WriteQuestion(json, dataset, solution);
        if (report.MaxLink is { } budget && double.IsFinite(budget))
            json.WriteNumber("maxLink", budget);
        if (report.Steps is { } steps)
        {
            json.WriteNumber("steps", steps.Count);
            WriteObjects("results", report.ShownSteps, step => WriteResult(json, dataset, step));
        }
        else
        {
            WriteResult(json, dataset, solution);
            json.WriteStartArray("farthest");
            foreach (int stop in solution.Farthest)
                json.WriteNumberValue(stop + 1);
            json.WriteEndArray();
        }

        if (report.Candidates is { } candidates)
            WriteObjects("candidates", candidates, candidate => WriteCandidate(json, dataset, candidate));
        if (report.ListTrips)
        {
            double[] before = solution.WithoutLink().TripLengths(),
                after = solution.TripLengths();
            WriteObjects("trips", Enumerable.Range(0, after.Length), stop =>
            {
                json.WriteNumber("stop"u8, stop + 1);
                json.WriteString("name"u8, dataset.NameOf(stop));
                json.WriteNumber("before"u8, before[stop]);
                json.WriteNumber("after"u8, after[stop]);
            });
        }

        WriteWarnings(json, report.Warnings);
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    }

    /// <summary>The fields that do not depend on the link.</summary>
    public static void WriteQuestion(Utf8JsonWriter json, Dataset dataset, Solution solution)
    {
        json.WriteNumber("schema", Schema);
        json.WriteString("objective", solution.Objective.Kind == ObjectiveKind.Diameter ? "diameter" : "radius");
        json.WriteString("method", solution.Method);
        json.WriteString("metric", dataset.Network.Space.Metric.ToString().ToLowerInvariant());
        json.WriteString("unit", dataset.Unit);
        json.WriteNumber("stops", dataset.Network.Count);
        json.WriteNumber("length", dataset.Network.Length);
        json.WriteNumber("before", solution.Before);
    }

    public static void WriteResult(Utf8JsonWriter json, Dataset dataset, Solution solution)
    {
        json.WriteNumber("after"u8, solution.After);
        WriteLink(json, dataset, solution.Link);
        if (solution.Objective.Kind == ObjectiveKind.Diameter)
        {
            json.WriteNull("center"u8);
            return;
        }

        Center center = solution.Center;
        json.WriteStartObject("center"u8);
        json.WriteString("on"u8, center.On.Word());
        json.WriteNumber("from"u8, center.From + 1);
        json.WriteNumber("to"u8, center.To + 1);
        json.WriteNumber("offset"u8, center.Offset);
        if (dataset.PositionOf(center) is { } position)
        {
            json.WriteStartArray("position"u8);
            for (int axis = 0; axis < position.Count; axis++)
                json.WriteNumberValue(position[axis]);
            json.WriteEndArray();
        }
        else
        {
            json.WriteNull("position"u8);
        }

        json.WriteEndObject();
    }

    public static void WriteWarnings(Utf8JsonWriter json, IEnumerable<string> warnings)
    {
        json.WriteStartArray("warnings");
        foreach (string warning in warnings)
            json.WriteStringValue(warning);
        json.WriteEndArray();
    }

    public static void WriteNumberOrNull(this Utf8JsonWriter json, string name, double? value)
    {
        if (value is { } number)
            json.WriteNumber(name, number);
        else
            json.WriteNull(name);
    }

    /// <summary>The word for a center's place in JSON and CSV.</summary>
    public static string Word(this CenterPlace place) =>
        place switch
        {
            CenterPlace.Stop => "stop",
            CenterPlace.Leg => "leg",
            _ => "link",
        };

    private static void WriteLink(Utf8JsonWriter json, Dataset dataset, Link? maybe)
    {
        if (maybe is not { } link)
        {
            json.WriteNull("link"u8);
            return;
        }

        json.WriteStartObject("link"u8);
        json.WriteNumber("from"u8, link.From + 1);
        json.WriteNumber("to"u8, link.To + 1);
        json.WriteString("fromName"u8, dataset.NameOf(link.From));
        json.WriteString("toName"u8, dataset.NameOf(link.To));
        json.WriteNumber("length"u8, link.Length);
        json.WriteEndObject();
    }

    private static void WriteCandidate(Utf8JsonWriter json, Dataset dataset, PaperCandidate candidate)
    {
        json.WriteString("case", candidate.Case);
        json.WriteString("description", candidate.Description);
        WriteLink(json, dataset, candidate.Link);
        json.WriteNumberOrNull("radius", candidate.Radius);
        json.WriteBoolean("winner", candidate.IsWinner);
    }
}
