using System.Text.Json;

namespace Roap.Reports;

internal sealed class JsonReport(Report report, Utf8JsonWriter json, CancellationToken cancellationToken)
{
    private readonly Dataset dataset = report.Dataset;
    private readonly SlowFacts facts = new(report, cancellationToken);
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
            json.WriteObjects("results", report.ShownSteps, WriteResult);
            json.WriteBoolean("exact", steps.All(step => step.IsExact));
            json.WriteNumber("bound", steps.Min(step => step.Bound));
        }
        else
        {
            WriteAnswer(report.Solution);
        }

        if (report.Alternatives is { } alternatives)
            json.WriteObjects("alternatives", alternatives, WriteResult);
        if (report.Candidates is { } candidates)
            json.WriteObjects("candidates", candidates, WriteCandidate);
        if (report.ListTrips)
            WriteTrips(facts.Trips, facts.Reach);
        JsonQuestion.WriteNotes(json, report);
        json.WriteEndObject();
    }

    private void WriteAnswer(Solution solution)
    {
        WriteResult(solution);
        json.WriteStops("farthest", facts.Farthest);
        if (solution.Objective.Kind == ObjectiveKind.ContinuousDiameter)
            json.WriteObjects("farthestPoints", solution.FarthestPoints, point => json.WritePoint(dataset, point));
        json.WriteObjects("links", Enumerable.Range(0, solution.Links.Count), link => WriteLink(solution, link));
        json.WriteNumber("cost", solution.Cost);
        json.WriteBoolean("exact", solution.IsExact);
        json.WriteNumber("bound", solution.Bound);
        if (facts.Bargain is { } bargain)
            json.WriteObject("bargain", () => WriteResult(bargain));
        if (facts.Benefit is not { } benefit)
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
        json.WriteObject("link", solution.Links.Count == 0 ? null : () => WriteLink(solution, 0));
        json.WriteCenter(dataset, solution);
    }

    private void WriteLink(Solution solution, int index)
    {
        PlannedLink link = solution.Links[index];
        json.WriteLink(dataset, solution, index);
        json.WriteNumber("cost", link.Cost);
        json.WriteNumberOrNull("adds", facts.Saves(solution, index));
        json.WriteObjects("ends", [link.Start, link.End], end => json.WritePoint(dataset, end));
        json.WriteSite(dataset, link.Link);
        json.WriteColumns(columns, report.CellsOf(link));
    }

    private void WriteCandidate(PaperCandidate candidate)
    {
        json.WriteString("case", candidate.Case);
        json.WriteString("description", candidate.Description);
        json.WriteObject("link", candidate.Link is { } link ? () => json.WriteLink(dataset, link) : null);
        json.WriteNumberOrNull("radius", candidate.Radius);
        json.WriteBoolean("winner", candidate.IsWinner);
    }

    private void WriteTrips(StopValues? trips, StopValues? reach) =>
        json.WriteObjects("trips", Enumerable.Range(0, trips?.Count ?? 0), stop =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            json.WriteTrip(report, stop, trips, reach);
        });
}
