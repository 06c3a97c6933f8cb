using System.Text.Json;

namespace Roap.Reports;

/// <summary>
/// Writes an answer as GeoJSON: by RFC 7946 on the Earth, marked as planar elsewhere, and with null geometries where
/// stops have fewer than two coordinates. Each feature's <c>role</c> says what it is.
/// </summary>
internal static class GeoJsonWriter
{
    public static void Write(Report report, Stream stream, CancellationToken cancellationToken) =>
        Collect(report, report.CandidateColumns, stream, features =>
        {
            var facts = new SlowFacts(report, cancellationToken);
            features.Network(cancellationToken);
            foreach ((int index, Solution result) in report.Results.Index())
            {
                cancellationToken.ThrowIfCancellationRequested();
                features.Order =
                    report.Steps is not null ? ("step", index + 1)
                    : report.Alternatives is [_, ..] ? ("rank", index + 1)
                    : null;
                foreach ((int k, PlannedLink link) in result.Links.Index())
                    features.Link(result, k, facts.Saves(result, k), report.CellsOf(link));
                if (result.Objective.Origin != TripOrigin.EveryStop && result.Objective.Facilities.Count <= 1)
                    features.Facility(result);
            }

            features.Order = null;
            Solution answer = report.Solution;
            foreach (int stop in answer.Objective.Facilities is { Count: > 1 } several ? several : [])
                features.Facility(answer, stop);
            features.Farthest(answer, facts.Farthest);
            StopValues? trips = report.ListTrips ? facts.Trips : null,
                reach = facts.Reach;
            for (int stop = 0; stop < (trips ?? reach)?.Count; stop++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                if (trips is not null)
                    features.Stop("stop", report, stop, trips, reach);
                if (reach?.Change(stop) > 0 && answer.Objective.Weights?[stop] != 0)
                    features.Stop("reached", report, stop, trips, reach);
            }
        });

    /// <summary>Writes a collection of whatever features <paramref name="write"/> gives, in constant memory.</summary>
    public static void Collect(
        Report report,
        IReadOnlyList<string> columns,
        Stream stream,
        Action<GeoJsonFeatures> write
    )
    {
        Dataset dataset = report.Dataset;
        using Utf8JsonWriter json = new(stream, JsonFields.Options(indented: false));
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        DeclareCoordinates(json, dataset);
        if (dataset.Credit is { } credit)
            json.WriteString("credit", credit);
        json.WriteStartArray("features");
        write(new(dataset, json, columns));
        json.WriteEndArray();
        json.WriteWarnings(report.AllDiagnostics);
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    }

    private static void DeclareCoordinates(Utf8JsonWriter json, Dataset dataset)
    {
        Space space = dataset.Network.Space;
        if (space.Dimensions < 2)
        {
            json.WriteString("note", "The stops have no place on a map, so every geometry is null.");
        }
        else if (!space.IsGeographic)
        {
            // Without this member of the 2008 GeoJSON, GDAL and QGIS would take the numbers for degrees.
            json.WriteString("note", "Not RFC 7946: the coordinates are the input's own, and were taken as planar.");
            json.WriteStartObject("crs");
            json.WriteString("type", "name");
            json.WriteStartObject("properties");
            json.WriteString("name", dataset.CoordinateSystem ?? "LOCAL_CS[\"Planar\"]");
            json.WriteEndObject();
            json.WriteEndObject();
        }
    }
}
