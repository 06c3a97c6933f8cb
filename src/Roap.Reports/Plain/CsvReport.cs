using System.Globalization;

namespace Roap.Reports;

/// <summary>One row a link, or one row a stop for trips. A new column goes after the released ones.</summary>
/// <param name="dataset">The network.</param>
/// <param name="before">The objective with no link, which is the same in every row.</param>
internal sealed class CsvReport(Dataset dataset, double before)
{
    private readonly Space space = dataset.Network.Space;
    private readonly string beforeCell = before.ToString(CultureInfo.InvariantCulture);

    /// <summary>The dataset's texts that may stand in a row.</summary>
    public static IEnumerable<string?> Texts(Dataset dataset) =>
        (dataset.StopNames ?? []).Concat(dataset.StopIds ?? []).Concat(dataset.Streets ?? []);

    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        using StreamWriter text = Utf8Text.Open(stream);
        var csv = new CsvReport(report.Dataset, report.Solution.Before);
        var facts = new SlowFacts(report, cancellationToken);
        if (report.ListTrips)
        {
            csv.WriteTrips(text, facts, report.Solution.Objective.Weights, cancellationToken);
            return;
        }

        csv.WriteHeader(text, ["cost", "adds", "exact", "bound"], report.CandidateColumns);
        foreach (Solution result in report.Results)
        {
            cancellationToken.ThrowIfCancellationRequested();
            for (int k = 0; k < Math.Max(1, result.Links.Count); k++)
            {
                PlannedLink? link = result.Links.ElementAtOrDefault(k);
                CsvRow row = csv.StartRow(text, result, link?.Link, link);
                row = link is null ? row.Empty(2) : row.Number(link.Cost).Number(facts.Saves(result, k));
                row = row.Plain(result.IsExact ? "true" : "false").Number(result.Bound);
                csv.EndRow(row, result, k, report.CellsOf(link));
            }
        }
    }

    /// <summary>The columns of <see cref="StartRow"/>, then more of ours, then the user's.</summary>
    public void WriteHeader(TextWriter text, string[] more, IReadOnlyList<string> carried)
    {
        string[] ours =
        [
            .. "from,to,from_name,to_name,length,before,after,unit".Split(','),
            .. "center_on,center_from,center_to,center_offset".Split(','),
            .. Axes("center_"),
            "gain",
            .. Axes("from_"),
            .. Axes("to_"),
            .. Optional(dataset.StopIds, "from_id", "to_id"),
            .. Optional(dataset.Streets, "from_street", "to_street"),
            .. more,
            .. Optional(dataset.Travel, "time", "trip_unit", "crosses", "follows"),
        ];
        new CsvRow(text).Cells(ours).Cells(CarriedColumns.Beside(ours, carried)).End();
    }

    /// <summary>The cells that every link has. It ends at its stops, unless a planned link says otherwise.</summary>
    public CsvRow StartRow(TextWriter text, Solution result, Link? link, PlannedLink? planned = null)
    {
        var row = new CsvRow(text);
        row = link is (int from, int to, double length)
            ? row.Number(from + 1).Number(to + 1).Text(dataset.NameOf(from)).Text(dataset.NameOf(to)).Number(length)
            : row.Empty(5);
        row = row.Plain(beforeCell).Number(result.After).Text(dataset.Unit);

        if (result.Objective.Origin == TripOrigin.EveryStop)
        {
            row = row.Empty(4 + space.Dimensions);
        }
        else
        {
            Center center = result.Center;
            row = row.Plain(ObjectiveWords.PlaceKey(center.On)).Number(center.From + 1).Number(center.To + 1);
            row = Position(row.Number(center.Offset), center);
        }

        row = row.Number(result.Before - result.After);
        row =
            planned is not null ? Position(Position(row, planned.Start), planned.End)
            : link is { } stops ? Positions(row, stops.From, stops.To)
            : row.Empty(2 * space.Dimensions);
        return Ends(Ends(row, dataset.StopIds, link), dataset.Streets, link);
    }

    /// <summary>The cells for a mode of travel, and the user's own, for one of a result's links.</summary>
    public void EndRow(CsvRow row, Solution result, int index, IReadOnlyList<string> cells)
    {
        if (dataset.Travel is not null)
        {
            PlannedLink? link = result.Links.ElementAtOrDefault(index);
            SiteWords? site = link is null ? null : new(dataset, new(dataset), link.Link);
            row = row.Number(link?.Trip).Text(dataset.TripUnit).Text(site?.Crosses).Text(site?.Follows);
        }

        row.Cells(cells).End();
    }

    private static string[] Optional(object? data, params string[] columns) => data is null ? [] : columns;

    private static CsvRow Ends(CsvRow row, IReadOnlyList<string?>? texts, Link? link) =>
        texts is null ? row
        : link is { } ends ? row.Text(texts[ends.From]).Text(texts[ends.To])
        : row.Empty(2);

    private void WriteTrips(
        TextWriter text,
        SlowFacts facts,
        IReadOnlyList<double>? weights,
        CancellationToken cancellationToken
    )
    {
        var (trips, reach) = (facts.Trips, facts.Reach);
        Network? inPieces = dataset.Network.PieceCount > 1 ? dataset.Network : null;
        new CsvRow(text)
            .Cells(["stop", "name", "before", "after", "unit", "gain", .. Axes("")])
            .Cells([.. Optional(dataset.StopIds, "id"), .. Optional(weights, "weight")])
            .Cells([.. Optional(inPieces, "piece"), .. Optional(reach, "reached_before", "reached_after")])
            .End();
        var (without, after, _) = trips ?? new([], []);
        for (int stop = 0; stop < after.Length; stop++)
        {
            cancellationToken.ThrowIfCancellationRequested();
            CsvRow row = new CsvRow(text).Number(stop + 1).Text(dataset.NameOf(stop));
            row = row.Number(without[stop]).Number(after[stop]).Text(dataset.TripUnit);
            row = row.Number(without[stop] == after[stop] ? 0 : without[stop] - after[stop]);
            row = Positions(row, stop);
            if (dataset.StopIds is { } ids)
                row = row.Text(ids[stop]);
            if (weights is not null)
                row = row.Number(weights[stop]);
            if (inPieces is not null)
                row = row.Number(inPieces.PieceOf(stop) + 1);
            if (reach is not null)
                row = row.Number(reach.Before[stop]).Number(reach.After[stop]);
            row.End();
        }
    }

    private IEnumerable<string> Axes(string prefix) =>
        Enumerable
            .Range(0, space.Dimensions)
            .Select(axis =>
                space.IsGeographic ? prefix + (axis == 0 ? "lon" : "lat")
                : axis < 3 ? prefix + "xyz"[axis]
                : $"{prefix}x{axis + 1}"
            );

    /// <summary>All the coordinates are fetched before any is written, so that their cache misses overlap.</summary>
    private CsvRow Positions(CsvRow row, params ReadOnlySpan<int> stops)
    {
        int axes = space.Dimensions;
        Span<double> values = axes <= 3 ? stackalloc double[stops.Length * axes] : new double[stops.Length * axes];
        for (int k = 0; k < values.Length; k++)
            values[k] = space.Coordinate(stops[k / axes], k % axes);
        foreach (double value in values)
            row = row.Number(value);
        return row;
    }

    private CsvRow Position(CsvRow row, Center point)
    {
        IReadOnlyList<double> position = dataset.PositionOf(point) ?? [];
        for (int axis = 0; axis < position.Count; axis++)
            row = row.Number(position[axis]);
        return row;
    }
}
