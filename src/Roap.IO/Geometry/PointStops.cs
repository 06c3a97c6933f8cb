using System.Text;

namespace Roap.IO;

/// <summary>Makes stops of a layer's points, as if each were a row of a table.</summary>
internal static class PointStops
{
    public static Catalog Read(List<Feature> points, Layer layer, Attributes attributes, Frame frame, Reading reading)
    {
        var options = reading.Options;
        var isTree =
            reading.Purpose == Purpose.Network
            && (options.ParentColumn is not null || points.Exists(point => attributes.Parent(point) is not null));
        using var stops = new StopList(layer.Place)
        {
            Names = new(),
            Ids = isTree ? new() : null,
            Parents = isTree ? new() : null,
            Chainage = options.ChainageColumn is null ? null : new(),
            Weights = options.WeightColumn is null ? null : new(),
            Order = options.OrderByColumn is { } order ? new(new Heading(order), Describe(order), new()) : null,
        };
        foreach (var key in attributes.Keys.Where(key => !Spelling.Same(key, options.NameColumn)))
            stops.Keep(new Heading(key), Describe(key), isFirst: false, reading);

        var style = new NumberStyle(null, pointIsUsual: true);
        foreach (var point in points)
        {
            var chainage = options.ChainageColumn is { } column ? Chainage(point, column, style, layer, frame) : 0;
            var weight =
                options.WeightColumn is { } weights && point.Value(weights) is not null
                    ? point.Amount(weights, style, layer.Place)
                    : double.NaN;
            var count = point.Parts.Sum(part => part.Count);
            foreach (var part in point.Parts)
            {
                for (var vertex = part.Start; vertex <= part.Last; vertex++)
                {
                    stops.Mark(point.Number);
                    stops.X.Add(layer.X[vertex]);
                    stops.Y.Add(layer.Y[vertex]);
                    stops.Names.Add(part.Count == 1 ? attributes.Name(point, ofStop: true) : null);
                    stops.Ids?.Add(attributes.Id(point));
                    stops.Parents?.Add(attributes.Parent(point));
                    stops.Chainage?.Add(chainage);
                    stops.Weights?.Add(weight / count);
                    stops.Order?.Cells.Add(point.Value(stops.Order.Heading.Text));
                    foreach (var other in stops.Others)
                        other.Cells.Add(point.Value(other.Heading.Text));
                }
            }
        }

        return stops.Finish(frame, reading);
    }

    private static string Describe(string key) => $"the property {Wording.Quote(key)}";

    private static double Chainage(Feature point, string column, NumberStyle style, Layer layer, Frame frame)
    {
        var cell = Encoding.UTF8.GetBytes(point.Value(column) ?? "");
        return
            style.Read(cell, out var value) is null
            || ChainageColumn.TryParseStation(cell, frame.Unit, out value)
            ? value
            : throw Refuse.BadCell(
                $"The chainage {Wording.Quote(cell)} at {layer.Place(point.Number):place} is not a plain number. "
                    + $"Correct it."
            );
    }
}
