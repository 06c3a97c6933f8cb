namespace Roap.Benchmarks;

/// <summary>The town of <see cref="Towns.Roads"/> as OpenStreetMap data, with houses along its streets.</summary>
internal static class Region
{
    private const int HousesASchool = 1_000,
        HousesAHospital = 20_000;

    /// <summary>In degrees: how far a house stands from its street, and half its side.</summary>
    private const double Setback = 2.5e-4,
        HalfSide = 6e-5;

    /// <summary>Writes a PBF file with about so many stops, by osmium.</summary>
    public static string Write(Scratch scratch, int stops)
    {
        string path = scratch.NewPath();
        Scratch.Output("osmium", "cat", "-F", "opl", "-f", "pbf", "-o", path, scratch.Text(Lines(stops)));
        return path;
    }

    /// <summary>The nodes and then the ways, in osmium's text format.</summary>
    private static IEnumerable<string> Lines(int stops)
    {
        (_, Space space, Leg[] legs) = Towns.Roads(stops, onEarth: true);
        (double X, double Y) At(int stop) => (space.Coordinate(stop, 0), space.Coordinate(stop, 1));
        Leg[][] streets = [.. legs.Chunk(Towns.LegsAStreet)];
        (double X, double Y)[] corners =
        [
            .. streets.SelectMany(street =>
            {
                (var start, var end) = (At(street[0].From), At(street[^1].To));
                (double x, double y) = Math.Abs(end.X - start.X) > Math.Abs(end.Y - start.Y) ? (0d, 1d) : (1, 0);
                return House(At(street[1].To), x, y).Concat(House(At(street[2].To), -x, -y));
            }),
        ];
        IEnumerable<(double X, double Y)> points = Enumerable.Range(0, space.Count).Select(At).Concat(corners);
        foreach ((int node, (double x, double y)) in points.Index())
            yield return $"n{node + 1} x{x:F7} y{y:F7}";

        static string Way(int way, string tags, IEnumerable<int> nodes) =>
            $"w{way + 1} T{tags} N{string.Join(',', nodes.Select(node => $"n{node + 1}"))}";
        foreach ((int way, Leg[] street) in streets.Index())
            yield return Way(way, "highway=residential", street.Select(leg => leg.To).Prepend(street[0].From));
        var random = new Random(1);
        for (int house = 0; house < corners.Length / 4; house++)
        {
            int first = space.Count + 4 * house;
            string use =
                random.Next(HousesAHospital) == 0 ? ",amenity=hospital"
                : random.Next(HousesASchool) == 0 ? ",amenity=school"
                : "";
            yield return Way(streets.Length + house, $"building=yes{use}", [.. Enumerable.Range(first, 4), first]);
        }
    }

    private static IEnumerable<(double X, double Y)> House((double X, double Y) stop, double east, double north) =>
        from corner in new[] { (X: -1, Y: -1), (X: 1, Y: -1), (X: 1, Y: 1), (X: -1, Y: 1) }
        select (stop.X + east * Setback + corner.X * HalfSide, stop.Y + north * Setback + corner.Y * HalfSide);
}
