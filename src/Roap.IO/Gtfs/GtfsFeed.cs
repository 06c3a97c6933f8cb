namespace Roap.IO;

/// <summary>
/// Reads what is needed of a GTFS feed. The large files are streamed, and only the chosen trips are kept.
/// </summary>
internal sealed class GtfsFeed(Folder folder, string prefix, Reading reading)
{
    public const string StopTimes = "stop_times.txt";

    private readonly List<Filter> filters = Filter.Of(reading.Options);
    private readonly Dictionary<string, GtfsTrip> trips = [];

    public List<GtfsRoute> Routes { get; private set; } = [];

    public GtfsStops Stops { get; } = new();

    public GtfsShapes Shapes { get; } = new();

    /// <summary>What all the trips do, if the whole network may be wanted.</summary>
    public GtfsPatterns? Patterns { get; private set; }

    /// <summary>The pairs of stops between which passengers may change.</summary>
    public List<(string From, string To)> Transfers { get; } = [];

    public static Catalog Read(Folder folder, string prefix, Reading reading)
    {
        if (reading.Purpose != Purpose.Network)
            throw Refuse.WrongFormat($"A GTFS feed can be only the network. For its stops, give its stops.txt.");
        reading.Format = "gtfs";
        reading.Accept("a GTFS feed", [.. Frame.Flags, Option.StraightLegs, Option.AllowGaps, Option.Encoding]);
        var feed = new GtfsFeed(folder, prefix, reading);
        feed.ChooseTrips();

        // Where a route is still to be picked, the whole network is offered, but not yet measured along its shapes.
        var wantsAll = reading.Options.Routes is [var only] && RoutePicker.MeansAll(only);
        if (wantsAll || (reading.Options.Routes.Count == 0 && feed.Routes.Count > 1))
            feed.Patterns = new GtfsPatterns();
        feed.ReadCalls();
        if (feed.Patterns is not null)
            feed.ReadTransfers();
        using var shapes = reading.Options.StraightLegs ? null : feed.Open("shapes.txt");
        var shaped = wantsAll ? feed.trips.Values : feed.Routes.Select(route => route.Trip!);
        if (shapes is not null)
            feed.Shapes.Read(shapes, shaped.Select(trip => trip.Shape).OfType<string>());
        reading.Note("legs", feed.Shapes.Any ? "along the shapes" : "straight");
        return new GtfsCatalog(feed, new Frame(CoordinateSystem.Degrees, reading), reading);
    }

    private GtfsTable? Open(string file) =>
        folder.Open(prefix + file) is { } source ? new GtfsTable(source, file, reading) : null;

    private GtfsTable Require(string file) =>
        Open(file) ?? throw Refuse.Damaged($"This GTFS feed has no {file}. Download the whole feed.");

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
        using (var table = Require("trips.txt"))
        {
            columns.AddRange(table.Header);
            filters.ForEach(filter => Headers.Require(columns.Distinct(), Option.Where, filter.Column));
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
        using (var table = Require("stops.txt"))
            Stops.Read(table);
        ForEachCall(
            (trip, table, call) =>
            {
                trip.Stops++;
                if (call.IsClosed)
                    Stops.Closed.Add(table.Text(call.Stop) ?? "");
            }
        );
        foreach (var trip in trips.Values.Where(trip => trip.Stops > (trip.Route.Trip?.Stops ?? 0)))
            trip.Route.Trip = trip;
        Routes = [.. routes.Values.Where(route => route.Trip is not null)];
        if (Routes.Count == 0)
            throw Refuse.Empty($"No trip of trips.txt calls at a fixed stop in {StopTimes}, so the feed has no route.");
    }

    // A flexible call is to a zone or a group of stops, and so to no one place. It has a column of its own or,
    // in older feeds, the zone's id for a stop's and a window of time.
    private void ForEachCall(Action<GtfsTrip, GtfsTable, (int Stop, bool IsClosed)> visit)
    {
        using var table = Require(StopTimes);
        var (id, stop) = (table.Required("trip_id"), table.Required("stop_id"));
        var (zone, group) = (table.Optional("location_id"), table.Optional("location_group_id"));
        var window = Math.Max(
            table.Optional("start_pickup_drop_off_window"),
            table.Optional("start_pickup_dropoff_window")
        );
        var (pickup, dropOff) = (table.Optional("pickup_type"), table.Optional("drop_off_type"));
        bool IsFlexible() =>
            table.Has(stop)
                ? table.Has(window) && Stops.Find(table.Text(stop)) is null
                : table.Has(zone) || table.Has(group);
        var lookup = trips.GetAlternateLookup<ReadOnlySpan<char>>();
        while (table.Next())
        {
            if (!lookup.TryGetValue(table.Key(id), out var trip))
                continue;
            if (!IsFlexible())
                visit(trip, table, (stop, table.Key(pickup) is "1" && table.Key(dropOff) is "1"));
            else
                reading.Note("left out", "flexible calls, to zones or groups of stops");
        }
    }

    private void ReadCalls()
    {
        int? column = null;
        var closed = Stops.Closed.GetAlternateLookup<ReadOnlySpan<char>>();
        ForEachCall(
            (trip, table, call) =>
            {
                var (sequence, stop) = (column ??= table.Required("stop_sequence"), call.Stop);
                if (!call.IsClosed && Stops.Closed.Count > 0)
                    closed.Remove(table.Key(stop));
                var route = trip.Route;
                if (route.Trip == trip)
                    route.Fault ??= Attempt(() => route.Calls.Add((table.Number(sequence), table.Text(stop) ?? "")));
                if (Patterns is { } all)
                    all.Fault ??= Attempt(() => all.Add(trip, table.Number(sequence), table.Text(stop) ?? ""));
            }
        );
    }

    private void ReadTransfers()
    {
        const string NotPossible = "3";
        using var table = Open("transfers.txt");
        if (table is null)
            return;
        var (from, to, type) = (
            table.Optional("from_stop_id"),
            table.Optional("to_stop_id"),
            table.Optional("transfer_type")
        );
        while (table.Next())
        {
            if (table.Text(type) != NotPossible && table.Text(from) is { } first && table.Text(to) is { } second)
                Transfers.Add((first, second));
        }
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
