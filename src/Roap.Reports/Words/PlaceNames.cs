using System.Collections.Concurrent;
using System.Globalization;
using static System.FormattableString;

namespace Roap.Reports;

/// <summary>Stops, and points between them, in plain words.</summary>
/// <param name="dataset">The network, with its names.</param>
/// <param name="nameLimit">For a map: users' texts are made fit to show, and cut to this length.</param>
internal sealed class PlaceNames(Dataset dataset, int? nameLimit = null)
{
    private const int MostNamed = 5;
    private const double ShortWalk = 150;

    /// <summary>A page shows the same few names thousands of times.</summary>
    private readonly ConcurrentDictionary<string, string>? cleaned = nameLimit is null ? null : [];

    /// <summary>Writes lengths in the network's unit.</summary>
    public Quantity Lengths => field ??= new(Shown(dataset.Unit));

    public Quantity Trips => field ??= new(Shown(dataset.TripUnit));

    public bool IsStreets => dataset.GoesByStreets();

    /// <summary>
    /// Whether this is for a map whose stops are too many, and in too little order, to go by numbers.
    /// </summary>
    public bool HidesIds => nameLimit is not null && (IsStreets || dataset.IsLargeMesh());

    /// <summary>What to call a stop, where stops are counted.</summary>
    public string StopNoun => IsStreets ? "place" : "stop";

    /// <summary>Enough for five digits of the network's extent in the plane.</summary>
    private int CoordinateDecimals =>
        Numbers.DecimalsFor(
            Sampling.Spread(dataset.Network.Count, 20).Max(stop => dataset.Network.Space.Distance(0, stop)),
            5
        );

    /// <summary>A user's text as it is shown; null if it is empty.</summary>
    public string? Shown(string? text)
    {
        if (text is not null && nameLimit is { } limit)
            text = cleaned!.GetOrAdd(text, DisplayText.Name, limit);
        return text is "" ? null : text;
    }

    /// <summary>A name on a node of a street map is that of a shop or a gate, and so is passed over.</summary>
    public string? Name(int stop) =>
        (IsStreets && dataset.Map is not null) || (HidesIds && dataset.NameOf(stop)?.All(char.IsAsciiDigit) == true)
            ? null
            : Shown(dataset.NameOf(stop));

    public string? Street(int stop) => Shown(dataset.Streets?[stop]);

    /// <summary>The id or the number that a stop answers to.</summary>
    public string Id(int stop) => Shown(dataset.StopIds?[stop]) ?? Invariant($"{stop + 1}");

    /// <summary>Such as "stop 38". Where stops have ids it gives the id, since that is what "38" would find.</summary>
    public string Number(int stop) => $"{(IsStreets ? "junction" : "stop")} {Id(stop)}";

    /// <summary>A stop's name; else on streets what it lies on or near; else its number and its street.</summary>
    /// <remarks>A name that is a bare number would pass for a length.</remarks>
    public string Stop(int stop) =>
        (Name(stop) is { } name && name.All(char.IsAsciiDigit) ? $"stop {name}" : Name(stop))
        ?? (IsStreets ? Whereabouts(stop) : null)
        ?? Number(stop) + (Street(stop) is { } street ? $" on {street}" : "");

    /// <summary>A stop's street, or such as "a point near Mill Lane"; null if nothing with a name is near.</summary>
    public string? Whereabouts(int stop) =>
        Street(stop) ?? (Landmark(stop) is { } landmark ? $"a point near {landmark}" : null);

    /// <summary>The nearest named street, park or water within a short walk; else the neighborhood.</summary>
    public string? Landmark(int stop) =>
        Nearest(stop, ShortWalk, kind => kind is not (MapKind.Building or MapKind.Wall or MapKind.Railway))
        ?? Neighborhood(stop)
        ?? Nearest(stop, meters: 2000, kind => kind is MapKind.Road or MapKind.Water or MapKind.Place);

    public string? Neighborhood(int stop) => Nearest(stop, meters: 1000, kind => kind == MapKind.Place);

    /// <summary>
    /// With no map, the street of the nearest stop that has one, within a short walk. It takes a pass over the stops.
    /// </summary>
    public string? NearbyStreet(int stop)
    {
        Space space = dataset.Network.Space;
        if (dataset is not { Map: null, Streets: { } streets } || !space.IsGeographic)
            return null;
        double x = space.Coordinate(stop, 0),
            y = space.Coordinate(stop, 1),
            aspect = new RoughMap(y).Aspect;
        (string? Name, double Square) nearest = (null, Math.Pow(ShortWalk / RoughMap.MetersInDegree, 2));
        for (int other = 0; other < space.Count; other++)
        {
            var (east, north) = ((space.Coordinate(other, 0) - x) * aspect, space.Coordinate(other, 1) - y);
            if (east * east + north * north < nearest.Square && streets[other] is { } name)
                nearest = (name, east * east + north * north);
        }

        return Shown(nearest.Name);
    }

    /// <summary>Such as "A, B and C". Of many, the first few are named.</summary>
    public string Stops(IReadOnlyList<int> stops) =>
        English.List(
            [.. stops.Take(MostNamed + 1).Select(Stop)],
            MostNamed,
            Invariant($"{stops.Count - MostNamed + 1:N0} more")
        );

    /// <summary>A stop's coordinates; empty where it has none.</summary>
    public string Coordinates(int stop) => Coordinates(dataset.Network.Space.Interpolate(stop, stop, 0));

    /// <summary>A point's coordinates, in brackets unless they are degrees; null where it has none.</summary>
    public string? Position(Center point) =>
        dataset.PositionOf(point) is not { } at ? null
        : dataset.Network.Space.IsGeographic ? Coordinates(at)
        : $"({Coordinates(at)})";

    /// <summary>A point in a few words, for a table or a legend.</summary>
    public string Place(Center point) =>
        point.On switch
        {
            CenterPlace.Stop or CenterPlace.Leg when IsStreets && Street(point.From) is { } street => $"on {street}",
            CenterPlace.Stop or CenterPlace.Leg when IsStreets && Landmark(point.From) is { } near => $"near {near}",
            CenterPlace.Stop => $"at {Stop(point.From)}",
            CenterPlace.Link => "on the link",
            CenterPlace.Leg => $"between {Stop(point.From)} and {Stop(point.To)}",
        };

    /// <summary>A stop, or such as "3 km from A toward B", measured from the nearer end.</summary>
    public string Point(Center point)
    {
        if (point.On == CenterPlace.Stop || IsStreets)
            return Stop(point.Fraction <= 0.5 ? point.From : point.To);
        var (offset, near, far) =
            point.Fraction <= 0.5
                ? (point.Offset, point.From, point.To)
                : (point.Offset / point.Fraction - point.Offset, point.To, point.From);
        return $"{Lengths.Text(offset)} from {Stop(near)} toward {Stop(far)}";
    }

    /// <summary>The name of the map's feature that has the nearest corner, within some distance.</summary>
    /// <remarks>A city's name tells nothing of where in it a stop lies.</remarks>
    private string? Nearest(int stop, double meters, Func<MapKind, bool> counts)
    {
        if (dataset.Map is not { } map)
            return null;
        double x = dataset.Network.Space.Coordinate(stop, 0),
            y = dataset.Network.Space.Coordinate(stop, 1),
            aspect = new RoughMap(y).Aspect,
            reach = meters / RoughMap.MetersInDegree;
        (string? Name, double Square) nearest = (null, reach * reach);
        foreach (MapFeature feature in map.Within(x - reach / aspect, y - reach, x + reach / aspect, y + reach, counts))
        {
            foreach (LegShape part in feature is { Name: null } or { Tag: "place=city" } ? [] : feature.Shape.Parts)
            {
                for (int k = 0; k < part.X.Count; k++)
                {
                    var (east, north) = ((part.X[k] - x) * aspect, part.Y[k] - y);
                    if (east * east + north * north < nearest.Square)
                        nearest = (feature.Name, east * east + north * north);
                }
            }
        }

        return Shown(nearest.Name);
    }

    private string Coordinates(IReadOnlyList<double> at)
    {
        if (dataset.Network.Space.IsGeographic)
            return Invariant($"{at[1]:0.#####°N;0.#####°S} {at[0]:0.#####°E;0.#####°W}");
        int decimals = at.Count == 0 ? 0 : CoordinateDecimals;
        string pattern = decimals > 9 ? "0.#####e0" : $"0.{new string('#', Math.Max(decimals, 1))}";
        return string.Join(", ", at.Select(value => (value + 0.0).ToString(pattern, CultureInfo.InvariantCulture)));
    }
}
