namespace Roap.IO;

/// <summary>
/// Reads what is needed of a GTFS feed. The large files are streamed, and only the chosen trips are kept.
/// </summary>
internal sealed class GtfsFeed(Folder folder, string prefix, Reading reading)
{
    public const string StopTimes = "stop_times.txt";

    private readonly List<Filter> filters = Filter.Of(reading.Options);

    public List<GtfsRoute> Routes { get; private set; } = [];

    public Dictionary<string, GtfsStop> Stops { get; } = [];

    public Dictionary<string, List<(double Sequence, double Longitude, double Latitude)>> Shapes { get; } = [];

    public static Catalog Read(Folder folder, string prefix, Reading reading)
    {
        reading.Format = "gtfs";
        reading.Accept(
            "a GTFS feed",
            [.. Draft.Flags, "--metric", "--unit", "--where", "--straight-legs", "--allow-gaps", "--encoding"]
        );
        var feed = new GtfsFeed(folder, prefix, reading);
        feed.ChooseTrips();
        feed.ReadCalls();
        feed.ReadStops();
        if (!reading.Options.StraightLegs)
            feed.ReadShapes();
        reading.Note("legs", feed.Shapes.Values.Any(shape => shape.Count > 1) ? "along the shapes" : "straight");
        return new GtfsCatalog(feed, new Frame(CoordinateSystem.Degrees, reading), reading);
    }

    private GtfsTable? Open(string file) =>
        folder.Open(prefix + file) is { } source ? new GtfsTable(source, file, reading) : null;

    private GtfsTable Require(string file) =>
        Open(file) ?? throw new InputException($"This GTFS feed has no {file}. Download the whole feed.");

    private bool Passes(GtfsTable table)
    {
        var passes = true;
        foreach (var filter in filters)
            passes &= table.Optional(filter.Column) is not (>= 0 and var column) || filter.Passes(table.Text(column));
        return passes;
    }

    private Dictionary<string, GtfsRoute> ReadRoutes(List<string> columns)
    {
        Dictionary<string, GtfsRoute> routes = [];
        using var table = Open("routes.txt");
        if (table is null)
            return routes;
        columns.AddRange(table.Header);
        var (id, shortName, longName) = (
            table.Required("route_id"),
            table.Optional("route_short_name"),
            table.Optional("route_long_name")
        );
        while (table.Next())
        {
            var key = table.Text(id) ?? "";
            routes.TryAdd(
                key,
                new GtfsRoute(key)
                {
                    ShortName = table.Text(shortName),
                    LongName = table.Text(longName),
                    Passes = Passes(table),
                }
            );
        }

        return routes;
    }

    private void ChooseTrips()
    {
        List<string> columns = [];
        var routes = ReadRoutes(columns);
        Dictionary<string, GtfsTrip> trips = [];
        using (var table = Require("trips.txt"))
        {
            columns.AddRange(table.Header);
            if (filters.Find(filter => !columns.Exists(column => Spelling.Same(column, filter.Column))) is { } unknown)
                throw Headers.Missing("--where", unknown.Column, columns.Distinct());
            var (routeId, tripId, shapeId) = (
                table.Required("route_id"),
                table.Required("trip_id"),
                table.Optional("shape_id")
            );
            while (table.Next())
            {
                var (key, id) = (table.Text(routeId) ?? "", table.Text(tripId) ?? "");
                if (!routes.TryGetValue(key, out var route))
                    routes[key] = route = new GtfsRoute(key);
                if (Passes(table) && route.Passes)
                    trips.TryAdd(id, new GtfsTrip(id, route, table.Text(shapeId)));
            }
        }

        if (trips.Count == 0 && filters.Count > 0)
            throw Filter.NothingLeft(filters, "trips");
        ForEachCall(trips, (trip, _) => trip.Stops++);
        foreach (var trip in trips.Values.Where(trip => trip.Stops > (trip.Route.Trip?.Stops ?? 0)))
            trip.Route.Trip = trip;
        Routes = [.. routes.Values.Where(route => route.Trip is not null)];
        if (Routes.Count == 0)
            throw new InputException($"No trip of trips.txt has a stop in {StopTimes}. Download the feed again.");
    }

    private void ForEachCall(Dictionary<string, GtfsTrip> trips, Action<GtfsTrip, GtfsTable> visit)
    {
        using var table = Require(StopTimes);
        var id = table.Required("trip_id");
        var lookup = trips.GetAlternateLookup<ReadOnlySpan<char>>();
        while (table.Next())
        {
            if (lookup.TryGetValue(table.Key(id), out var trip))
                visit(trip, table);
        }
    }

    private void ReadCalls()
    {
        ForEachCall(Routes.ToDictionary(route => route.Trip!.Id, route => route.Trip!), (trip, table) =>
        {
            var (route, sequence, stop) = (trip.Route, table.Required("stop_sequence"), table.Required("stop_id"));
            route.Fault ??= Attempt(() => route.Calls.Add((table.Number(sequence), table.Text(stop) ?? "")));
        });
    }

    private void ReadStops()
    {
        var wanted = Routes.SelectMany(route => route.Calls).Select(call => call.Stop).ToHashSet();
        using var table = Require("stops.txt");
        var (id, name) = (table.Required("stop_id"), table.Optional("stop_name"));
        var (latitude, longitude) = (table.Required("stop_lat"), table.Required("stop_lon"));
        while (table.Next())
        {
            if (table.Text(id) is not { } key || !wanted.Contains(key))
                continue;
            double x = 0,
                y = 0;
            var fault = Attempt(() => (x, y) = (table.Number(longitude), table.Number(latitude)));
            if (
                Stops.TryGetValue(key, out var earlier)
                && (earlier.Fault is not null || (earlier.Longitude, earlier.Latitude) != (x, y))
            )
                fault = earlier.Fault
                    ?? new InputException(
                        $"The stop_id {Wording.Quote(key)} "
                            + $"at {table.Place} is already used at {earlier.Place}. Give each stop its own."
                    );
            Stops[key] = new GtfsStop(table.Text(name) ?? key, x, y, table.Place, fault);
        }
    }

    private void ReadShapes()
    {
        using var table = Open("shapes.txt");
        if (table is null || !table.Next())
            return;
        var users = Routes.Where(route => route.Trip!.Shape is not null).ToLookup(route => route.Trip!.Shape!);
        foreach (var group in users)
            Shapes[group.Key] = [];
        var lookup = Shapes.GetAlternateLookup<ReadOnlySpan<char>>();
        var (id, sequence) = (table.Required("shape_id"), table.Required("shape_pt_sequence"));
        var (latitude, longitude) = (table.Required("shape_pt_lat"), table.Required("shape_pt_lon"));
        do
        {
            if (!lookup.TryGetValue(table.Key(id), out var key, out var points))
                continue;
            var fault = Attempt(() =>
                points.Add((table.Number(sequence), table.Number(longitude), table.Number(latitude)))
            );
            if (fault is null)
                continue;
            foreach (var route in users[key])
                route.Fault ??= fault;
            Shapes.Remove(key);
        } while (table.Next());
    }

    private static InputException? Attempt(Action read)
    {
        try
        {
            read();
            return null;
        }
        catch (InputException fault)
        {
            return fault;
        }
    }
}
