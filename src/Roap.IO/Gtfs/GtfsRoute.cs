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
    public GtfsRoute Route => route;

    public string? Shape => shape;

    public int Stops { get; set; }

    /// <summary>The start of a sentence about it.</summary>
    public string Subject => $"The trip {Wording.Quote(id)} in {GtfsFeed.StopTimes}";

    /// <summary>The stops of its calls, by their sequence numbers.</summary>
    public string[] InOrder(List<(double Sequence, string Stop)> calls)
    {
        calls.Sort((first, second) => first.Sequence.CompareTo(second.Sequence));
        for (var i = 1; i < calls.Count; i++)
        {
            if (calls[i].Sequence == calls[i - 1].Sequence)
                throw Refuse.BadCell(
                    $"{Subject} has the stop_sequence {Wording.Exact(calls[i].Sequence)} twice, so its order is "
                        + $"unknown. Correct the feed."
                );
        }

        return [.. calls.Select(call => call.Stop)];
    }
}
