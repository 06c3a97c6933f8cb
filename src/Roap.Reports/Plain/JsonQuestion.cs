using System.Text.Json;

namespace Roap.Reports;

/// <summary>The fields of the JSON that do not depend on the link.</summary>
internal static class JsonQuestion
{
    public const int Schema = 1;

    public static void Write(Utf8JsonWriter json, Report report)
    {
        Dataset dataset = report.Dataset;
        json.WriteNumber("schema", Schema);
        json.WriteString("objective", ObjectiveWords.Key(report.Solution.Objective));
        json.WriteString("method", report.Solution.Method);
        json.WriteString("metric", dataset.Network.Space.Metric.ToString().ToLowerInvariant());
        json.WriteString("unit", dataset.Unit);
        json.WriteString("tripUnit", dataset.TripUnit);
        json.WriteNumber("stops", dataset.Network.Count);
        json.WriteNumber("length", dataset.Network.Length);
        if (dataset.Network.PieceCount > 1)
            json.WriteNumber("pieces", dataset.Network.PieceCount);
        if (report.Solution.Objective.Unit == ObjectiveUnit.Weight)
            json.WriteNumber("total", report.Solution.TotalWeight);
        json.WriteNumber("before", report.Solution.Before);
        if (report.LinkLimit is { } longest)
            json.WriteNumber("maxLink", longest);
    }

    /// <summary>What was asked, whom to credit, and the warnings.</summary>
    public static void WriteNotes(Utf8JsonWriter json, Report report)
    {
        json.WriteStartObject("question");
        WriteObjective(json, report.Solution.Objective);
        WriteLimits(json, report);
        if (report.Dataset.Travel is { } mode)
            json.WriteString("travel", mode.ToString().ToLowerInvariant());
        if (report.Options?.Ranking == LinkRanking.Value)
            json.WriteString("rank", "value");
        foreach ((string key, object value) in report.Asked)
        {
            if (value is double number)
                json.WriteNumber(key, number);
            else if (value is IEnumerable<string> texts)
                json.WriteTexts(key, texts);
            else
                json.WriteString(key, (string)value);
        }

        json.WriteEndObject();
        if (report.Dataset.Credit is { } credit)
            json.WriteString("credit", credit);
        json.WriteWarnings(report.AllDiagnostics);
    }

    private static void WriteObjective(Utf8JsonWriter json, Objective objective)
    {
        json.WriteString("objective", ObjectiveWords.Key(objective));
        json.WriteString("center", ObjectiveWords.CenterKey(objective));
        if (objective.Origin == TripOrigin.Facilities)
            json.WriteStops("facilities", objective.Facilities);
        if (objective.Kind == ObjectiveKind.ContinuousDiameter)
            json.WriteBoolean("continuous", true);
        if (objective.IsTowardFacility)
            json.WriteBoolean("toward", true);
        if (objective.Weights is { } weights)
            json.WriteNumber("people", weights.Sum());
    }

    private static void WriteLimits(Utf8JsonWriter json, Report report)
    {
        LinkRules? rules = report.Options?.Rules;
        (string Key, double? Value)[] limits =
        [
            ("within", report.Solution.Objective.Limit),
            ("destinations", report.Solution.Objective.Destinations?.Sum()),
            ("journeys", report.Solution.Objective.Journeys?.Sum(journey => journey.Count)),
            ("maxLink", report.MaxLink),
            ("links", report.MostLinks),
            ("budget", report.Budget),
            ("linkFactor", rules is { Factor: not 1 } ? rules.Factor : null),
            ("linkExtra", rules is { Extra: not 0 } ? rules.Extra : null),
            ("fixedCost", report.FixedCost > 0 ? report.FixedCost : null),
            ("candidates", rules?.Candidates?.Count),
            ("barriers", report.Barriers.Count > 0 ? report.Barriers.Count : null),
            ("timeLimit", report.Options?.TimeLimit?.TotalSeconds),
        ];
        foreach ((string key, double? value) in limits)
        {
            if (value is { } number && double.IsFinite(number))
                json.WriteNumber(key, number);
        }
    }
}
