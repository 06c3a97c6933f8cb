using System.Text.Json;

namespace Roap.Reports;

/// <summary>
/// Collects lines and writes them as one geometry. GeoJSON joins positions by lines that are straight in degrees, so
/// on the Earth a geodesic gets a position at least every degree, and is cut where it meets the antimeridian.
/// </summary>
internal sealed class GeoJsonLine(Space space)
{
    private readonly List<Position> positions = [];
    private readonly List<int> starts = [];

    public static void WritePoint(Utf8JsonWriter json, Space space, IReadOnlyList<double> point)
    {
        json.WriteStartObject("geometry");
        json.WriteString("type", "Point");
        json.WritePropertyName("coordinates");
        Write(json, space, Position.Of(point));
        json.WriteEndObject();
    }

    public void MoveTo(int stop)
    {
        starts.Add(positions.Count);
        positions.Add(At(stop));
    }

    public void AddStraight(int from, int to, int maxPieces = 1 << 20)
    {
        Split(0, At(from), 1, At(to));

        void Split(double start, Position a, double end, Position b)
        {
            // Through a pole the longitude jumps, however short the piece.
            double degrees = Math.Max(Math.Abs(Math.IEEERemainder(b.X - a.X, 360)), Math.Abs(b.Y - a.Y));
            if (!space.IsGeographic || degrees <= 1 || (end - start) * maxPieces <= 1)
            {
                Add(b);
                return;
            }

            double half = (start + end) / 2;
            Position middle = Position.Of(space.Interpolate(from, to, half));
            Split(start, a, half, middle);
            Split(half, middle, end, b);
        }
    }

    public void AddShape(LegShape shape, int to)
    {
        Position end = At(to);
        foreach (Position position in shape.X.Zip(shape.Y, (x, y) => end with { X = Wrap(space, x), Y = y }))
        {
            if (position != positions[^1] && position != end)
                Add(position);
        }

        Add(end);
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
            for (int i = starts[part]; i < (part + 1 < starts.Count ? starts[part + 1] : positions.Count); i++)
                Write(json, space, positions[i]);
            if (several)
                json.WriteEndArray();
        }

        json.WriteEndArray();
        json.WriteEndObject();
        positions.Clear();
        starts.Clear();
    }

    private void Add(Position next)
    {
        Position last = positions[^1];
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

    private void Cross(Position last, double edge, double latitude)
    {
        if (last.X != edge)
            positions.Add(new(edge, latitude));
        if (positions.Count - starts[^1] == 1)
            positions.RemoveAt(positions.Count - 1);
        else
            starts.Add(positions.Count);
        positions.Add(new(-edge, latitude));
    }

    private Position At(int stop) =>
        new(
            Wrap(space, space.Coordinate(stop, 0)),
            space.Coordinate(stop, 1),
            space.Dimensions > 2 ? space.Coordinate(stop, 2) : 0
        );

    private static double Wrap(Space space, double x) =>
        space.IsGeographic && Math.Abs(x) > 180 ? Math.IEEERemainder(x, 360) : x;

    private static void Write(Utf8JsonWriter json, Space space, Position position)
    {
        json.WriteStartArray();
        json.WriteNumberValue(Round(Wrap(space, position.X)));
        json.WriteNumberValue(Round(position.Y));
        if (space.Dimensions > 2)
            json.WriteNumberValue(position.Z);
        json.WriteEndArray();
        if (json.BytesPending > 1 << 16)
            json.Flush();

        // A billionth of a degree is a tenth of a millimeter.
        double Round(double value) => space.IsGeographic ? Math.Round(value, 9) + 0.0 : value;
    }

    private readonly record struct Position(double X, double Y, double Z = 0)
    {
        public static Position Of(IReadOnlyList<double> point) =>
            new(point[0], point[1], point.Count > 2 ? point[2] : 0);
    }
}
