namespace Roap.IO;

/// <summary>A route on offer in a file.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Id">Its id.</param>
/// <param name="Stops">How many points it has, before any are merged.</param>
/// <param name="Items">What the reader needs to build it.</param>
/// <param name="Family">Routes of one family are parts of a whole, so that their name picks them all.</param>
internal sealed record Entry(string? Name, string? Id, int Stops, int[] Items, int Family)
{
    /// <summary>Other names that pick it.</summary>
    public string[] Aliases { get; init; } = [];
}

/// <summary>The routes in a file that has been read, each built on demand.</summary>
internal abstract class Catalog(Reading reading)
{
    private static Setting All => Option.Route.To("all");

    protected Reading Reading => reading;

    /// <summary>The routes as they are listed and numbered.</summary>
    protected abstract IReadOnlyList<Entry> Entries { get; }

    /// <summary>Parts of routes that can be picked by their own ids.</summary>
    protected virtual IEnumerable<Entry> Pieces => [];

    /// <summary>The catalog of a file that can hold only one route.</summary>
    public static Catalog Of(Dataset dataset, Reading reading) => new Single(dataset, reading);

    public Dataset Read() =>
        reading.Options.Routes switch
        {
            [] => BuildOnly(),
            [var only] when RoutePicker.MeansAll(only) && !HasRouteCalled(only.Trim()) => BuildAll(),
            _ => Build(Picked()),
        };

    public FileSummary Inspect()
    {
        List<RouteSummary> routes = [];
        List<Diagnostic> warnings = [.. reading.Warnings];
        List<(int Route, Diagnostic Warning)> ofRoutes = [];
        string? system = null;
        var wanted = reading.Options.Routes.Count > 0 ? Picked().SelectMany(entry => entry.Items).ToHashSet() : null;
        for (var i = 0; i < Entries.Count; i++)
        {
            var entry = Entries[i];
            if (wanted is not null && !wanted.Overlaps(entry.Items))
                continue;
            reading.Cancellation.ThrowIfCancellationRequested();
            try
            {
                var dataset = Build([entry]);
                var network = dataset.Network;
                system = network.Space.IsGeographic ? "EPSG:4326" : dataset.CoordinateSystem;
                routes.Add(
                    new(i + 1, entry.Name, entry.Id, network.Count, network.Length, dataset.Unit, network is Tree, null)
                    {
                        HasCycles = network is Graph,
                    }
                );
                ofRoutes.AddRange(dataset.Diagnostics.Except(reading.Warnings).Select(warning => (i + 1, warning)));
            }
            catch (InputException error)
            {
                RouteSummary unusable = new(i + 1, entry.Name, entry.Id, entry.Stops, null, null, false, error.Message);
                routes.Add(unusable with { Diagnostic = error.Diagnostic });
            }
        }

        warnings.AddRange(Entries.Count > 1 ? RouteWarnings.SumUp(ofRoutes) : ofRoutes.Select(each => each.Warning));
        if (wanted is null && Entries.Count > 1 && TryBuildAll() is { } whole)
            reading.Note($"{All}", $"one network of {Wording.Count(whole.Count, "stop")}");
        return new(reading.Format, reading.Details, routes, warnings.ConvertAll(each => each.Text))
        {
            Diagnostics = warnings,
            CoordinateSystem = system,
            Tags = reading.Tags ?? [],
        };
    }

    /// <summary>Joins the entries into one network.</summary>
    protected abstract Dataset Build(IReadOnlyList<Entry> picked);

    /// <summary>Builds what --route all asks for.</summary>
    protected virtual Dataset BuildAll() => Build(Entries);

    protected virtual bool HasRouteCalled(string name) =>
        Entries.Any(entry => Spelling.Same(entry.Name, name) || Spelling.Same(entry.Id, name));

    /// <summary>Builds the route that needs no picking, or asks for one.</summary>
    protected virtual Dataset BuildOnly()
    {
        if (Entries.Count == 1)
            return Build(Entries);
        var choice = TryBuildAll() is { } whole
            ? (Message)$"Give {All} for the network of {Wording.Count(whole.Count, "stop")} that they form. Or pick"
            : $"Pick";
        throw Refuse.WhichRoute(
            $"The file has {Entries.Count:N0} routes. {choice} one with {Option.Route}, by its name, id or number; "
                + $"repeat {Option.Route} to join several.{RoutePicker.List(Entries)}"
        );
    }

    private Network? TryBuildAll() => Failures.OrDefault(BuildAll)?.Network;

    private List<Entry> Picked() =>
        [.. reading.Options.Routes.SelectMany(wanted => RoutePicker.Pick(wanted, Entries, Pieces, reading)).Distinct()];

    private sealed class Single(Dataset dataset, Reading reading) : Catalog(reading)
    {
        protected override IReadOnlyList<Entry> Entries { get; } =
        [new(dataset.Name, null, dataset.Network.Count, [0], 0)];

        protected override Dataset Build(IReadOnlyList<Entry> picked) => dataset;
    }
}
