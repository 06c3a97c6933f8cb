namespace Roap.IO;

/// <summary>
/// The different runs of stops that a feed's trips make. A trip's calls are kept only until its last has been read, so
/// memory follows the patterns, and not the timetable.
/// </summary>
internal sealed class GtfsPatterns
{
    private readonly Dictionary<GtfsTrip, List<(double Sequence, string Stop)>> unfinished = [];
    private readonly HashSet<string> known = [];

    /// <summary>Each pattern's first trip, and its stops in order.</summary>
    public List<(GtfsTrip Trip, string[] Stops)> All { get; } = [];

    /// <summary>The first fault in any trip's rows.</summary>
    public InputException? Fault { get; set; }

    public void Add(GtfsTrip trip, double sequence, string stop)
    {
        if (!unfinished.TryGetValue(trip, out var calls))
            unfinished[trip] = calls = new(trip.Stops);
        calls.Add((sequence, stop));
        if (calls.Count < trip.Stops)
            return;
        unfinished.Remove(trip);
        var stops = trip.InOrder(calls);
        if (known.Add(string.Join('\n', [trip.Shape, .. stops])))
            All.Add((trip, stops));
    }
}
