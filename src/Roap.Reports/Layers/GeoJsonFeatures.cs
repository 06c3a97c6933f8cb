using System.Text.Json;

namespace Roap.Reports;

/// <summary>Writes the features of each role. Styles follow simplestyle.</summary>
internal sealed class GeoJsonFeatures(Dataset dataset, Utf8JsonWriter json, IReadOnlyList<string> columns)
{
    /// <summary>What the lines of a network with cycles may take, so that a city's file stays under 2 MB.</summary>
    private const int MostBytes = 1_850_000;

    /// <summary>The properties of all roles, since a GIS puts them in one table with the user's own.</summary>
    private const string OwnProperties =
        "role step rank name id stops length simplified from to fromName toName fromId toId fromStreet toStreet before "
        + "after gain cost adds exact bound on offset stop weight unit stroke stroke-width marker-symbol marker-color";

    private const string StreetProperties = " time tripUnit crosses follows";

    /// <summary>What GDAL calls a table's key and its geometry. It cannot convert a text of such a name.</summary>
    private const string Reserved = "fid ogc_fid geom";

    private readonly Space space = dataset.Network.Space;
    private readonly GeoJsonLine line = new(dataset.Network.Space);
    private readonly string[] headers = CarriedColumns.Beside(
        $"{OwnProperties} {Reserved}{(dataset is { Travel: null, Map: null } ? "" : StreetProperties)}".Split(' '),
        columns
    );

    /// <summary>The step or the rank that the next features belong to.</summary>
    public (string Key, int Number)? Order { get; set; }

    private bool HasPlaces => space.Dimensions >= 2;

    public void Network(CancellationToken cancellationToken)
    {
        Network network = dataset.Network;
        Begin("route");
        json.WriteString("name", dataset.Name);
        json.WriteNumber("stops", network.Count);
        json.WriteNumber("length", network.Length);
        if (HasPlaces && network.Count > 1)
        {
            line.AddNetwork(dataset, cancellationToken);
            if (network is Graph && line.Shrink(MostBytes, cancellationToken))
                json.WriteBoolean("simplified", true);
        }

        EndProperties("stroke", Palette.Route, strokeWidth: 2);
        End(network.Count == 1 ? PlaceOf(0) : null);
    }

    /// <summary>A link that was judged alone, as one of many.</summary>
    public void Link(Solution result, IReadOnlyList<string> cells)
    {
        BeginLink(result, 0);
        EndLink(PlaceOf(result.Link!.Value.From), PlaceOf(result.Link.Value.To), cells);
    }

    public void Link(Solution result, int index, double? adds, IReadOnlyList<string> cells)
    {
        PlannedLink link = result.Links[index];
        BeginLink(result, index);
        json.WriteNumber("cost", link.Cost);
        json.WriteNumberOrNull("adds", adds);
        json.WriteBoolean("exact", result.IsExact);
        json.WriteNumber("bound", result.Bound);
        EndLink(PlaceOf(link.Start), PlaceOf(link.End), cells);
    }

    /// <summary>A result's center, or the stop of one of its several facilities.</summary>
    public void Facility(Solution result, int? stop = null)
    {
        Begin("facility");
        WritePlace(result.Center, stop);
        json.WriteNumber("after", result.After);
        json.WriteString("marker-symbol", "star");
        EndProperties("marker-color", Palette.Ink);
        End(stop is null ? PlaceOf(result.Center) : PlaceOf(stop.Value));
    }

    public void Farthest(Solution answer, IReadOnlyList<int> stops)
    {
        bool isContinuous = answer.Objective.Kind == ObjectiveKind.ContinuousDiameter;
        foreach ((int k, int stop) in stops.Index())
        {
            Center? point = isContinuous ? answer.FarthestPoints[k] : null;
            Begin("farthest");
            if (point is { On: not CenterPlace.Stop } between)
                WritePlace(between);
            else
                json.WriteStop(dataset, stop);
            json.WriteNumber("after", answer.After);
            EndProperties("marker-color", Palette.Farthest);
            End(point is null ? PlaceOf(stop) : PlaceOf(point.Value));
        }
    }

    /// <summary>A stop with its trip, or one that has more within reach.</summary>
    public void Stop(string role, Report report, int stop, StopValues? trips, StopValues? reach)
    {
        Begin(role);
        json.WriteTrip(report, stop, trips, reach);
        EndProperties("marker-color", reach?.Change(stop) > 0 ? Palette.Reached : Palette.Route);
        End(PlaceOf(stop));
    }

    /// <summary>A GIS wants flat properties, so what the link crosses and follows is in words.</summary>
    private void BeginLink(Solution result, int index)
    {
        Begin("link");
        json.WriteLink(dataset, result, index);
        json.WriteChange(result.Before, result.After);
        if (dataset.Map is null)
            return;
        SiteWords site = new(dataset, new(dataset), result.Links[index].Link);
        json.WriteCells(["crosses", "follows"], [site.Crosses, site.Follows]);
    }

    private void EndLink(IReadOnlyList<double>? start, IReadOnlyList<double>? end, IReadOnlyList<string> cells)
    {
        json.WriteCells(headers, cells);
        EndProperties("stroke", Palette.Link, strokeWidth: 4);
        if (start is not null && end is not null)
            line.AddLine(start, end);
        End(null);
    }

    private void WritePlace(Center point, int? stop = null)
    {
        json.WriteString("on", ObjectiveWords.PlaceKey(stop is null ? point.On : CenterPlace.Stop));
        json.WriteEnds(dataset, stop ?? point.From, stop ?? point.To);
        json.WriteNumber("offset", stop is null ? point.Offset : 0);
    }

    private double[]? PlaceOf(int stop) => HasPlaces ? space.Interpolate(stop, stop, 0) : null;

    private IReadOnlyList<double>? PlaceOf(Center point) => HasPlaces ? dataset.PositionOf(point) : null;

    private void Begin(string role)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        json.WriteStartObject("properties");
        json.WriteString("role", role);
        if (Order is { } order)
            json.WriteNumber(order.Key, order.Number);
    }

    private void EndProperties(string colorKey, string color, int? strokeWidth = null)
    {
        json.WriteString("unit", dataset.Unit);
        if (dataset.Travel is not null)
            json.WriteString("tripUnit", dataset.TripUnit);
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
