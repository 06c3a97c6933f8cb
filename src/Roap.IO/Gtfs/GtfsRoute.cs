namespace Roap.IO;

/// <summary>A route of a feed, with its trip that has the most stops.</summary>
internal sealed class GtfsRoute(string id)
{
    public string Id => id;

    public string? ShortName { get; init; }

    public string? LongName { get; init; }

    public string? Name => ShortName is null || LongName is null ? ShortName ?? LongName : $"{ShortName} {LongName}";

    public bool Passes { get; init; } = true;

    public GtfsTrip? Trip { get; set; }

    /// <summary>The first fault in this route's rows. It does not keep other routes from being used.</summary>
    public InputException? Fault { get; set; }

    public List<(double Sequence, string Stop)> Calls { get; } = [];
}

internal sealed class GtfsTrip(string id, GtfsRoute route, string? shape)
{
    public string Id => id;

    public GtfsRoute Route => route;

    public string? Shape => shape;

    public int Stops { get; set; }
}

internal sealed record GtfsStop(string? Name, double Longitude, double Latitude, string Place, InputException? Fault);
