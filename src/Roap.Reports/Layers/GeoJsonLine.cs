using System.Text.Json;

namespace Roap.Reports;

/// <summary>
/// Collects lines and writes them as one geometry. GeoJSON joins positions by lines that are straight in degrees, so
/// on the Earth a geodesic gets a position at least every degree, and is cut where it meets the antimeridian.
/// </summary>
internal sealed class GeoJsonLine(Space space)
{
    private readonly List<GeoJsonPosition> positions = [];
    private readonly List<int> starts = [];

    public static void WritePoint(Utf8JsonWriter json, Space space, IReadOnlyList<double> point)
    {
        json.WriteStartObject("geometry");
        json.WriteString("type", "Point");
        json.WritePropertyName("coordinates");
        GeoJsonPosition.Of(point).Write(json, space);
        json.WriteEndObject();
    }

    /// <summary>A line of its own between two points that need not be stops.</summary>
    public void AddLine(IReadOnlyList<double> start, IReadOnlyList<double> end)
    {
        Space ends = space.WithCoordinates([.. start.Zip(end, (a, b) => new[] { a, b })]);
        MoveTo(GeoJsonPosition.At(ends, 0));
        AddStraight(ends, 0, 1, 1 << 20);
    }

    /// <summary>Every leg once, along its shape if it has one.</summary>
    public void AddNetwork(Dataset dataset, CancellationToken cancellationToken)
    {
        Network network = dataset.Network;
        foreach (int[] chain in Trails.Of(network))
        {
            MoveTo(GeoJsonPosition.At(space, chain[0]));
            for (int k = 1; k < chain.Length; k++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                int leg = dataset.Shapes is null ? -1 : network.LegBetween(chain[k - 1], chain[k]);
                if (dataset.Shapes?[leg] is { } shape)
                    AddShape(shape, chain[k], backward: network.LegAt(leg).From == chain[k]);
                else
                    AddStraight(space, chain[k - 1], chain[k], maxPieces: 2_000_000 / network.Count);
            }
        }
    }

    /// <summary>
    /// If the lines would take more than so many bytes, rounds them to about 1/30,000 of their extent and leaves out
    /// their slightest bends. Every line keeps its ends. Tells whether it did so.
    /// </summary>
    public bool Shrink(int bytes, CancellationToken cancellationToken)
    {
        int room = bytes - 2 * starts.Count;
        if (positions.Count * MeanBytes(positions) <= room)
            return false;
        double aspect = space.IsGeographic ? double.CosPi(positions[0].Y / 180) : 1,
            extent = Math.Max(Extent(position => position.X) * aspect, Extent(position => position.Y));
        int decimals = Math.Clamp((int)Math.Ceiling(Math.Log10(3e4 / extent)), space.IsGeographic ? 5 : 0, 15);
        List<GeoJsonPosition> rounded = positions.ConvertAll(position => position.Round(decimals));
        int[] kept = Simplifier.Keep(
            rounded.ConvertAll(position => new Point(position.X * aspect, position.Y)),
            starts.Select((start, part) => (start, EndOf(part) - 1)),
            tolerance: 0,
            limit: (int)(room / MeanBytes(rounded)),
            cancellationToken
        );
        positions.Clear();
        positions.AddRange(kept.Select(index => rounded[index]));
        for (int part = 0; part < starts.Count; part++)
            starts[part] = Array.BinarySearch(kept, starts[part]);
        return true;

        double Extent(Func<GeoJsonPosition, double> axis) => positions.Max(axis) - positions.Min(axis);
    }

    /// <summary>Writes what was collected as the feature's geometry, and forgets it.</summary>
    public void Flush(Utf8JsonWriter json)
    {
        bool several = starts.Count > 1;
        json.WriteStartObject("geometry");
        json.WriteString("type", several ? "MultiLineString" : "LineString");
        json.WriteStartArray("coordinates");
        for (int part = 0; part < starts.Count; part++)
        {
            if (several)
                json.WriteStartArray();
            for (int i = starts[part]; i < EndOf(part); i++)
                positions[i].Write(json, space);
            if (several)
                json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        positions.Clear();
        starts.Clear();
    }

    private void MoveTo(GeoJsonPosition start)
    {
        starts.Add(positions.Count);
        positions.Add(start);
    }

    private void AddStraight(Space places, int from, int to, int maxPieces)
    {
        Split(0, GeoJsonPosition.At(places, from), 1, GeoJsonPosition.At(places, to));

        void Split(double start, GeoJsonPosition a, double end, GeoJsonPosition b)
        {
            // Through a pole the longitude jumps, however short the piece.
            double degrees = Math.Max(Math.Abs(Math.IEEERemainder(b.X - a.X, 360)), Math.Abs(b.Y - a.Y));
            if (!space.IsGeographic || degrees <= 1 || (end - start) * maxPieces <= 1)
            {
                Add(b);
                return;
            }

            double half = (start + end) / 2;
            GeoJsonPosition middle = GeoJsonPosition.Of(places.Interpolate(from, to, half));
            Split(start, a, half, middle);
            Split(half, middle, end, b);
        }
    }

    private void AddShape(LegShape shape, int to, bool backward)
    {
        GeoJsonPosition end = GeoJsonPosition.At(space, to);
        var course = shape.X.Zip(shape.Y, (x, y) => new GeoJsonPosition(GeoJsonPosition.Wrap(space, x), y, end.Z));
        foreach (GeoJsonPosition position in backward ? course.Reverse() : course)
        {
            if (position != positions[^1] && position != end)
                Add(position);
        }

        Add(end);
    }

    private void Add(GeoJsonPosition next)
    {
        GeoJsonPosition last = positions[^1];
        if (space.IsGeographic && Math.Abs(next.X - last.X) > 180)
        {
            double edge = Math.CopySign(180, last.X);
            if (Math.Abs(next.X) == 180)
                next = next with { X = edge };
            else
                Cross(last, edge, last.Y + (next.Y - last.Y) * (edge - last.X) / (next.X + 2 * edge - last.X));
        }

        positions.Add(next);
    }

    private void Cross(GeoJsonPosition last, double edge, double latitude)
    {
        if (last.X != edge)
            positions.Add(new(edge, latitude));
        if (positions.Count - starts[^1] == 1)
            positions.RemoveAt(positions.Count - 1);
        else
            starts.Add(positions.Count);
        positions.Add(new(-edge, latitude));
    }

    private int EndOf(int part) => part + 1 < starts.Count ? starts[part + 1] : positions.Count;

    /// <summary>What a position takes in the file, judged by a sample.</summary>
    private double MeanBytes(List<GeoJsonPosition> all)
    {
        using var json = new Utf8JsonWriter(Stream.Null, JsonFields.Options(indented: false));
        int count = Math.Min(all.Count, 2000);
        json.WriteStartArray();
        for (int k = 0; k < count; k++)
            all[(int)((long)k * all.Count / count)].Write(json, space);
        json.Flush();
        return (double)json.BytesCommitted / count;
    }
}
