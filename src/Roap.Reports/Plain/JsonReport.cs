using System.Text.Json;

namespace Roap.Reports;

internal sealed class JsonReport(Report report, Utf8JsonWriter json, CancellationToken cancellationToken)
{
    private readonly Dataset dataset = report.Dataset;
    private readonly string[] columns = CarriedColumns.Beside([], report.CandidateColumns);

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        using var json = new Utf8JsonWriter(stream, JsonFields.Options(indented: true));
        new JsonReport(report, json, cancellationToken).Write();
        json.Flush();
        stream.Write("\n"u8);
    }

    private void Write()
    {
        json.WriteStartObject();
        JsonQuestion.Write(json, report);
        if (report.Steps is { } steps)
        {
            json.WriteNumber("steps", steps.Count);
            WriteObjects("results", report.ShownSteps, WriteResult);
            json.WriteBoolean("exact", steps.All(step => step.IsExact));
            json.WriteNumber("bound", steps.Min(step => step.Bound));
        }
        else
        {
            WriteAnswer(report.Solution);
        }

        if (report.Alternatives is { } alternatives)
            WriteObjects("alternatives", alternatives, WriteResult);
        if (report.Candidates is { } candidates)
            WriteObjects("candidates", candidates, WriteCandidate);
        if (report.ListTrips)
            WriteTrips(report.Solution);
        JsonQuestion.WriteNotes(json, report);
        json.WriteEndObject();
    }

    private void WriteAnswer(Solution solution)
    {
        WriteResult(solution);
        json.WriteStops("farthest", solution.Farthest);
        if (solution.Objective.Kind == ObjectiveKind.ContinuousDiameter)
            WriteObjects("farthestPoints", solution.FarthestPoints, point => json.WritePoint(dataset, point));
        WriteObjects("links", Enumerable.Range(0, solution.Links.Count), link => WriteLink(solution, link));
        json.WriteNumber("cost", solution.Cost);
        json.WriteBoolean("exact", solution.IsExact);
        json.WriteNumber("bound", solution.Bound);
        if (report.Benefit is not { } benefit)
            return;
        json.WriteStartObject("benefit");
        json.WriteNumber("people", benefit.People);
        json.WriteNumber("allPeople", benefit.AllPeople);
        json.WriteNumber("meanSaving", benefit.MeanSaving);
        json.WriteNumber("mostSaving", benefit.MostSaving);
        json.WriteEndObject();
    }

    private void WriteResult(Solution solution)
    {
        json.WriteNumber("after", solution.After);
        json.WriteNumber("gain", solution.Before - solution.After);
        if (solution.Links.Count == 0)
        {
            json.WriteNull("link");
        }
        else
        {
            json.WriteStartObject("link");
            WriteLink(solution, 0);
            json.WriteEndObject();
        }

        json.WriteCenter(dataset, solution);
    }

    private void WriteLink(Solution solution, int index)
    {
        PlannedLink link = solution.Links[index];
        json.WriteEnds(dataset, link.Link.From, link.Link.To);
        json.WriteNumber("length", link.Link.Length);
        json.WriteNumber("cost", link.Cost);
        json.WriteNumber("adds", report.Adds(solution, index));
        WriteObjects("ends", [link.Start, link.End], end => json.WritePoint(dataset, end));
        json.WriteColumns(columns, report.CellsOf(link));
    }

    private void WriteCandidate(PaperCandidate candidate)
    {
        json.WriteString("case", candidate.Case);
        json.WriteString("description", candidate.Description);
        if (candidate.Link is { } link)
        {
            json.WriteStartObject("link");
            json.WriteEnds(dataset, link.From, link.To);
            json.WriteNumber("length", link.Length);
            json.WriteEndObject();
        }
        else
        {
            json.WriteNull("link");
        }

        json.WriteNumberOrNull("radius", candidate.Radius);
        json.WriteBoolean("winner", candidate.IsWinner);
    }

    private void WriteTrips(Solution solution)
    {
        double[] before = solution.WithoutLink().TripLengths(),
            after = solution.TripLengths();
        WriteObjects("trips", Enumerable.Range(0, after.Length), stop =>
        {
            json.WriteStop(dataset, stop);
            json.WriteTrip(before[stop], after[stop], solution.Objective.Weights?[stop]);
        });
    }

    private void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeFields)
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
}
