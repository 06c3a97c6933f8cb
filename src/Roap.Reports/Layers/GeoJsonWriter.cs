using System.Text.Json;

namespace Roap.Reports;

/// <summary>
/// Writes an answer as GeoJSON: by RFC 7946 on the Earth, marked as planar elsewhere, and with null geometries where
/// stops have fewer than two coordinates. Each feature's <c>role</c> says what it is; styles follow simplestyle.
/// </summary>
internal sealed class GeoJsonWriter(Dataset dataset, Utf8JsonWriter json)
{
    private readonly Space space = dataset.Network.Space;
    private readonly GeoJsonLine line = new(dataset.Network.Space);

    private bool HasPlaces => space.Dimensions >= 2;

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken) =>
        Collect(report.Dataset, report.Warnings, stream, writer =>
        {
            writer.Route(cancellationToken);
            IReadOnlyList<Solution> steps = report.Steps ?? [report.Solution];
            for (int i = 0; i < steps.Count; i++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                int? step = report.Steps is null ? null : i + 1;
                if (steps[i].Link is not null)
                    writer.Link(steps[i], step);
                if (steps[i].Objective.Kind != ObjectiveKind.Diameter)
                    writer.Facility(steps[i], step);
            }

            foreach (int stop in report.Solution.Farthest)
                writer.Farthest(report.Solution, stop);
        });

    /// <summary>Writes one link feature a result, in constant memory.</summary>
    public static void WriteLinks(
        Dataset dataset,
        IEnumerable<Solution> results,
        Stream stream,
        IReadOnlyList<string>? warnings = null
    ) => Collect(dataset, warnings ?? dataset.Warnings, stream, writer =>
        {
            foreach (Solution result in results.Where(result => result.Link is not null))
                writer.Link(result, step: null);
        });

    private static void Collect(
        Dataset dataset,
        IReadOnlyList<string> warnings,
        Stream stream,
        Action<GeoJsonWriter> features
    )
    {
        using Utf8JsonWriter json = new(stream, JsonReport.Options(indented: false));
        GeoJsonWriter writer = new(dataset, json);
        json.WriteStartObject();
        json.WriteString("type", "FeatureCollection");
        writer.Declare(warnings);
        json.WriteStartArray("features");
        features(writer);
        json.WriteEndArray();
        json.WriteEndObject();
        json.Flush();
        stream.Write("\n"u8);
    }

    private void Declare(IReadOnlyList<string> warnings)
    {
        if (!HasPlaces)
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

        JsonReport.WriteWarnings(json, warnings);
    }

    private void Route(CancellationToken cancellationToken)
    {
        Network network = dataset.Network;
        Begin("route", step: null);
        json.WriteString("name", dataset.Name);
        json.WriteNumber("stops", network.Count);
        json.WriteNumber("length", network.Length);
        EndProperties("stroke", Palette.Route, strokeWidth: 2);
        if (HasPlaces && network.Count > 1)
        {
            Branches chains = new(network);
            foreach (int head in chains.Heads)
            {
                line.MoveTo(chains.Start(head));
                foreach (int stop in chains.Legs(head))
                {
                    cancellationToken.ThrowIfCancellationRequested();
                    if (dataset.LegShapes?[stop] is { } shape)
                        line.AddShape(shape, stop);
                    else
                        line.AddStraight(network.Parent(stop), stop, maxPieces: 2_000_000 / network.Count);
                }
            }
        }

        End(network.Count == 1 ? PlaceOf(0) : null);
    }

    private void Link(Solution solution, int? step)
    {
        Link link = solution.Link!.Value;
        Begin("link", step);
        Ends(link.From, link.To);
        json.WriteNumber("length", link.Length);
        json.WriteNumber("before", solution.Before);
        json.WriteNumber("after", solution.After);
        EndProperties("stroke", Palette.Link, strokeWidth: 4);
        if (HasPlaces)
        {
            line.MoveTo(link.From);
            line.AddStraight(link.From, link.To);
        }

        End(null);
    }

    private void Facility(Solution solution, int? step)
    {
        Center center = solution.Center;
        Begin("facility", step);
        json.WriteString("on", center.On.Word());
        Ends(center.From, center.To);
        json.WriteNumber("offset", center.Offset);
        json.WriteNumber("after", solution.After);
        json.WriteString("marker-symbol", "star");
        EndProperties("marker-color", Palette.Ink);
        End(HasPlaces ? dataset.PositionOf(center) : null);
    }

    private void Farthest(Solution solution, int stop)
    {
        Begin("farthest", step: null);
        json.WriteNumber("stop", stop + 1);
        json.WriteString("name", dataset.NameOf(stop));
        json.WriteNumber("after", solution.After);
        EndProperties("marker-color", Palette.Farthest);
        End(PlaceOf(stop));
    }

    private double[]? PlaceOf(int stop) =>
        HasPlaces ? [.. Enumerable.Range(0, space.Dimensions).Select(axis => space.Coordinate(stop, axis))] : null;

    private void Begin(string role, int? step)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        json.WriteString("role", role);
        if (step is { } number)
            json.WriteNumber("step", number);
    }

    private void Ends(int from, int to)
    {
        json.WriteNumber("from", from + 1);
        json.WriteNumber("to", to + 1);
        json.WriteString("fromName", dataset.NameOf(from));
        json.WriteString("toName", dataset.NameOf(to));
    }

    private void EndProperties(string colorKey, string color, int? strokeWidth = null)
    {
        json.WriteString("unit", dataset.Unit);
        json.WriteString(colorKey, color);
        if (strokeWidth is { } width)
            json.WriteNumber("stroke-width", width);
        json.WriteEndObject();
    }

    /// <summary>Ends a feature with a point or else with the line collected, if there is one.</summary>
    private void End(IReadOnlyList<double>? point)
    {
        if (point is not null)
            GeoJsonLine.WritePoint(json, space, point);
        else if (HasPlaces)
            line.Flush(json);
        else
            json.WriteNull("geometry");
        json.WriteEndObject();
        if (json.BytesPending > 1 << 16)
            json.Flush();
    }
}
