namespace Roap;

/// <summary>A stop from which a trip goes on along legs alone, and the distance spent in getting there.</summary>
internal readonly record struct Source(int Stop, double Spent);

/// <summary>
/// Shortest trips from a center. Each leaves its edge by one of two ends, and takes the link at most once.
/// </summary>
internal static class Trips
{
    public static double[] Lengths(Network network, Center center, Link link) =>
        network.DistancesFrom([.. Ways(network, center, link).Select(way => way.Last)]);

    public static Trip Trace(Network network, Center center, Link link, int stop)
    {
        double Length(Way way) => way.Last.Spent + network.Along(way.Last.Stop, stop);

        Way best = Ways(network, center, link).MinBy(way => Length(way) + (way.Entry is null ? 0 : network.Tolerance));
        IEnumerable<int> toLink = best.Entry is { } entry ? network.Walk(best.Exit, entry) : [];
        return new([.. toLink, .. network.Walk(best.Last.Stop, stop)], best.Entry is not null, Length(best));
    }

    private static IEnumerable<Way> Ways(Network network, Center center, Link link)
    {
        Source[] exits = [new(center.From, center.Offset), new(center.To, center.EdgeLength - center.Offset)];
        foreach (Source exit in exits)
        {
            yield return new(exit.Stop, null, exit);
            if (link.From == link.To)
                continue;
            double spent = exit.Spent + link.Length;
            yield return new(exit.Stop, link.From, new(link.To, spent + network.Along(exit.Stop, link.From)));
            yield return new(exit.Stop, link.To, new(link.From, spent + network.Along(exit.Stop, link.To)));
        }
    }

    /// <summary>Out by one stop, into the link at another or not at all, and on from the last.</summary>
    private readonly record struct Way(int Exit, int? Entry, Source Last);
}
