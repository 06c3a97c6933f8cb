namespace Roap.Reports;

/// <summary>Meridians and parallels at round angles.</summary>
internal static class Graticule
{
    private const int Pieces = 48;

    /// <summary>The lines that cross an area, about <paramref name="spacing"/> degrees of arc apart.</summary>
    public static IEnumerable<GridLine> Across(Box area, double spacing, GlobeLayout globe)
    {
        Box range = DegreesIn(area, globe);
        double latitudeStep = RoundAngle(spacing);
        double longitudeStep =
            range.Width >= 360 ? 30 : RoundAngle(spacing / Math.Cos(double.DegreesToRadians(range.Middle.Y)));

        foreach (double x in Numbers.Multiples(longitudeStep, range.Left, Math.Min(range.Right, range.Left + 359)))
        {
            string label = Name(Math.IEEERemainder(x, 360), "E", "W");
            yield return new(label, true, Line(new(x, range.Top), new(x, range.Bottom), Pieces));
        }

        foreach (double y in Numbers.Multiples(latitudeStep, range.Top, range.Bottom).Where(y => Math.Abs(y) < 90))
        {
            int pieces = Math.Max(Pieces, (int)(range.Width / 2));
            yield return new(Name(y, "N", "S"), false, Line(new(range.Left, y), new(range.Right, y), pieces));
        }

        Point[] Line(Point from, Point to, int pieces) =>
            [
                .. Enumerable
                    .Range(0, pieces + 1)
                    .Select(i => from + (to - from) * ((double)i / pieces))
                    .Select(place => globe.Project(place.X, place.Y)),
            ];
    }

    /// <summary>The longitudes (x, unwrapped) and latitudes (y) that an area shows.</summary>
    public static Box DegreesIn(Box area, GlobeLayout globe)
    {
        // The edges of an area of a few blocks are as good as straight.
        int side = area.Size < globe.Radius / 20_000 ? 1 : 16;
        double middle = globe.Unproject(area.Middle)?.Longitude ?? 0;
        Box range = Box.Around([
            .. from i in Enumerable.Range(0, side + 1)
            from j in Enumerable.Range(0, side + 1)
            let place = globe.Unproject(new(area.Left + area.Width * i / side, area.Top + area.Height * j / side))
            where place is not null
            select new Point(middle + Math.IEEERemainder(place.Value.Longitude - middle, 360), place.Value.Latitude),
        ]);
        foreach (double pole in (double[])[-90, 90])
        {
            if (area.Contains(globe.Project(0, pole)))
                range = range.With(Box.Around(new Point(0, pole))) with { Left = -180, Right = 180 };
        }

        return range;
    }

    private static double RoundAngle(double degrees) =>
        degrees >= 30 ? 30
        : degrees >= 15 ? 15
        : Numbers.RoundDown(degrees * 1.4);

    private static string Name(double degrees, string positive, string negative)
    {
        double size = Math.Round(Math.Abs(degrees), 9);
        string side =
            size is 0 or 180 ? ""
            : degrees > 0 ? positive
            : negative;
        return FormattableString.Invariant($"{size:0.#########}°{side}");
    }
}
