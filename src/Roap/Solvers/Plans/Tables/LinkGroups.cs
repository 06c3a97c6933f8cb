using System.Collections.Concurrent;

namespace Roap;

/// <summary>
/// The links into some stops within a range of costs. Making all its arrivals at once, for the least of those costs,
/// does at least as well as any set of the links.
/// </summary>
/// <param name="Arrivals">The earliest of the links into each of the stops.</param>
/// <param name="Cost">No link of the group costs less. It is 0 where there is no budget.</param>
/// <param name="Room">A plan has at most so many links from the groups with this room or less.</param>
/// <param name="IsSingle">Whether it stands for just one link.</param>
internal sealed record LinkGroup(Arrival[] Arrivals, double Cost, int Room, bool IsSingle);

/// <summary>The stops that a group of links brings nearer, with their trips.</summary>
internal sealed record ShorterTrips(LinkGroup Group, int[] Stops, double[] Trips);

/// <summary>
/// All the links that can help the trips from one origin, in groups that can be split down to single links. A link is
/// left out where another gets to the same stop as soon, at no more cost.
/// </summary>
internal sealed class LinkGroups
{
    private readonly Arrivals arrivals;
    private readonly StopClusters clusters;
    private readonly ConcurrentBag<TrialTrips> trials = [];

    // The largest groups. Stops that lie near stand together in them.
    private readonly LinkGroup[] whole;

    /// <param name="paths">The network, with the links built so far.</param>
    /// <param name="allowed">The links to choose from.</param>
    /// <param name="trips">Each stop's trip with no more links.</param>
    /// <param name="arrivals">Finds the earliest links within a cost.</param>
    /// <param name="earliest">The earliest of any cost, in sets that each have a room.</param>
    public LinkGroups(
        Paths paths,
        AllowedLinks allowed,
        double[] trips,
        Arrivals arrivals,
        IEnumerable<(Arrival[] Arrivals, int Room)> earliest
    )
    {
        (Paths, Trips, this.arrivals) = (paths, trips, arrivals);
        clusters = allowed.Clusters;
        Budget = allowed.MaxCost;
        whole =
        [
            .. earliest
                .Where(set => set.Arrivals.Length > 0)
                .Select(set => GroupOf([.. set.Arrivals.OrderBy(Place)], 0, set.Room)),
        ];
    }

    public Paths Paths { get; }

    public double[] Trips { get; }

    /// <summary>The most that the links of a plan may cost.</summary>
    public double Budget { get; }

    private bool HasBudget => double.IsFinite(Budget);

    /// <summary>The earliest links of all the groups.</summary>
    public Arrival[] All => [.. whole.SelectMany(group => group.Arrivals)];

    /// <summary>All the links, in as many groups as surely fit in half a table. They are measured once.</summary>
    public ShorterTrips[] First =>
        field ??= Measure(Divided(Paths.Effort.PieceSize(LossTable.MostEntries / 2 / Trips.Length)), Paths.Horizon);

    /// <summary>Each stop's trip with some links.</summary>
    public double[] TripsUnder(Arrival[] links)
    {
        double[] lowered = [.. Trips];
        Paths.Lower(lowered, Array.ConvertAll(links, arrival => arrival.At));
        return lowered;
    }

    /// <summary>The parts of some groups, with the trips up to a horizon.</summary>
    public ShorterTrips[] PartsOf(IEnumerable<LinkGroup> groups, double horizon) =>
        Measure([.. groups.SelectMany(Split)], horizon);

    /// <summary>All the links, in no more than so many groups.</summary>
    private LinkGroup[] Divided(int most)
    {
        List<LinkGroup> singles = [];
        Queue<LinkGroup> pending = new(whole);
        while (singles.Count + pending.Count < most && pending.TryDequeue(out LinkGroup? group))
        {
            if (group.IsSingle)
                singles.Add(group);
            else
                Array.ForEach(Split(group), pending.Enqueue);
        }
        return [.. singles, .. pending];
    }

    /// <summary>A group in two parts at most: by cost while its costs differ much, and otherwise by place.</summary>
    private LinkGroup[] Split(LinkGroup group)
    {
        Arrival[] own = group.Arrivals;
        LinkGroup Part(Arrival[] some, double cost) => GroupOf(some, cost, group.Room);
        double dearest = own.Max(arrival => arrival.Link.Cost);
        if (own.Length > 1 && !(HasBudget && dearest / 2 > group.Cost))
            return [Part(own[..(own.Length / 2)], group.Cost), Part(own[(own.Length / 2)..], group.Cost)];

        double cut = own.Length == 1 ? dearest : dearest / 2;
        Arrival[] dear = Array.FindAll(own, arrival => arrival.Link.Cost >= cut);
        int[] stops = Array.ConvertAll(dear, arrival => arrival.At.Stop);
        Arrival[] cheap =
        [
            .. arrivals
                .Earliest(stops, Math.BitDecrement(cut), heedsBarriers: true, Paths)
                .OfType<Arrival>()
                .Concat(own)
                // A link under the group's range of costs is in another group.
                .Where(arrival => arrival.Link.Cost < cut && arrival.Link.Cost >= group.Cost)
                .OrderBy(Place),
        ];
        return cheap.Length == 0 ? [Part(dear, cut)] : [Part(dear, cut), Part(cheap, group.Cost)];
    }

    /// <summary>A search for each group, on all cores.</summary>
    private ShorterTrips[] Measure(LinkGroup[] groups, double horizon)
    {
        var measured = new ShorterTrips[groups.Length];
        bool isLarge = (long)groups.Length * Trips.Length >= Paths.Effort.PieceSize(Work.Grain / 2);
        Paths.Effort.SpendOnRanges(groups.Length, itemsAPiece: 8, isLarge, (first, end) =>
        {
            TrialTrips trial = trials.TryTake(out TrialTrips? idle) ? idle : new(Paths, Trips);
            long steps = 0;
            for (int index = first; index < end; index++)
            {
                steps += trial.Try(Array.ConvertAll(groups[index].Arrivals, arrival => arrival.At), horizon);
                (int[] stops, double[] trips) = trial.Nearer();
                measured[index] = new(groups[index], stops, trips);
            }
            trials.Add(trial);
            return steps;
        });
        return measured;
    }

    private int Place(Arrival arrival) => ~clusters.Of(arrival.At.Stop);

    private LinkGroup GroupOf(Arrival[] own, double cost, int room) =>
        new(own, cost, room, own is [var only] && (!HasBudget || only.Link.Cost <= cost));
}
