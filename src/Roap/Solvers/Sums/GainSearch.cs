using System.Collections.Concurrent;

namespace Roap;

/// <summary>
/// The best links for a sum of scores from fixed facilities: a best-first branch and bound over clusters of the link's
/// far end. Each stop has one link that gets there soonest. Building those of a whole cluster at once bounds each of
/// them, and takes one search, which stops wherever it no longer gains.
/// </summary>
/// <param name="inquiry">The question. Its objective has fixed facilities.</param>
/// <param name="trips">Each stop's trip from them.</param>
/// <param name="links">The earliest link into each stop.</param>
internal sealed class GainSearch(Inquiry inquiry, double[] trips, EarliestLinks links)
{
    /// <summary>Rules are slow to ask, and larger clusters are bounded well enough without them.</summary>
    private const int MostStopsHeedingRules = 64;

    /// <summary>A trial that reaches this share of the stops is quicker by way of a hierarchy.</summary>
    private const double WideShare = 0.25;

    /// <summary>So many such trials take about as long as building the hierarchy does.</summary>
    private const int WideTrialsUnprepared = 16;

    private readonly BoxTree tree = inquiry.Allowed.Clusters.Tree;
    private readonly ConcurrentStack<TrialTrips> trials = [];
    private readonly PriorityQueue<Branch, double> heap = new();
    private readonly List<Source> sources = [];
    private int wideTrials;

    /// <summary>The search among all the allowed links, each entered as soon as the trips get to it.</summary>
    public static GainSearch Of(Inquiry inquiry, double[] trips, EarliestLinks? wider) =>
        new(inquiry, trips, new(new(inquiry.Allowed, trips, trips, inquiry.Paths.Horizon), inquiry.Allowed, wider));

    /// <summary>Offers the goal its links.</summary>
    /// <param name="sofar">What is proven already.</param>
    /// <param name="describe">Gives the solution under a link.</param>
    public Proof Run(Proof sofar, Func<PricedLink, Solution>? describe = null)
    {
        double floor = sofar.Floor;
        bool isWhole = Effort.Completes(() =>
        {
            foreach ((PricedLink link, double value) in WantedLinks(floor, proven => floor = proven))
            {
                inquiry.Goal.Offer(new(link, value, describe is null ? null : () => describe(link)));
                inquiry.Goal.Merge();
            }
        });
        return sofar.After(isWhole, floor);
    }

    /// <summary>Whether the goal would want any link. It is offered none.</summary>
    public bool FindsAny() => WantedLinks(double.NegativeInfinity, _ => { }).Any();

    /// <summary>
    /// Gives each link that the goal wants by then, and tells as it goes the value that no other beats.
    /// </summary>
    private IEnumerable<(PricedLink Link, double Value)> WantedLinks(double floor, Action<double> proven)
    {
        var progress = new ShareProgress(inquiry.Progress);
        heap.Enqueue(new(BoxTree.Root, double.PositiveInfinity, floor, 1, Steps: 0), double.NegativeInfinity);
        List<Branch> parts = [];
        for (bool dives = true; heap.TryDequeue(out Branch next, out double priority);)
        {
            if (!double.IsNegativeInfinity(priority))
                proven(next.Floor);
            next = next with { Dearest = Math.Min(next.Dearest, inquiry.Goal.Dearest(next.Floor)) };
            bool isSingle = BoxTree.IsSingle(next.Cluster);
            (int first, int end) = isSingle ? (next.Cluster, next.Cluster + 1) : tree.Parts(next.Cluster);
            parts.Clear();
            foreach ((int part, PricedLink link, double value, long steps) in Bound(first, end, next))
            {
                Branch branch = new(part, next.Dearest, Math.Max(next.Floor, value), next.Share / (end - first), steps);
                if (BoxTree.IsSingle(part) && value < inquiry.Goal.Ceiling(link.Cost))
                    yield return (link, value);

                // A stop's cheaper links arrive later, and gain no more.
                parts.Add(BoxTree.IsSingle(part) ? branch with { Dearest = Math.BitDecrement(link.Cost) } : branch);
            }

            // It first follows the best part down to a link, so that a search that is cut short has one.
            dives &= parts.Count > 0 && !BoxTree.IsSingle(first);
            Branch? followed = dives ? parts.MinBy(each => each.Floor) : null;
            foreach (Branch part in parts)
                heap.Enqueue(part, part == followed ? double.NegativeInfinity : part.Floor);
            progress.Settle(next.Share * (end - first - parts.Count) / (end - first));
        }
        progress.End();
    }

    /// <summary>Tries each part of a branch into which a link gains, side by side if the branch was slow.</summary>
    private Trial[] Bound(int first, int end, Branch whole)
    {
        List<(int Cluster, Source[] Sources, PricedLink Link)> parts = [];
        for (int part = first; part < end && whole.Dearest >= 0; part++)
        {
            bool heedsRules = tree.Members(part).Length <= MostStopsHeedingRules;
            ReadOnlySpan<Arrival?> arrivals = links.Into(part, whole.Dearest, heedsRules, inquiry.Paths);
            sources.Clear();
            foreach (ref readonly Arrival? each in arrivals)
            {
                if (each.HasValue)
                    sources.Add(Nullable.GetValueRefOrDefaultRef(in each).At);
            }
            if (sources.Count > 0)
                parts.Add((part, [.. sources], arrivals[0].GetValueOrDefault().Link));
        }

        var tried = new Trial[parts.Count];
        bool isSlow = whole.Steps >= inquiry.Effort.PieceSize(Work.Grain / 16);
        bool isWide = whole.Steps >= trips.Length * WideShare;
        wideTrials += isWide ? parts.Count : 0;
        bool usesHierarchy = isWide && wideTrials > inquiry.Effort.PieceSize(WideTrialsUnprepared);
        inquiry.Effort.SpendOnRanges(parts.Count, itemsAPiece: 1, isSlow, (index, _) =>
        {
            TrialTrips trial = trials.TryPop(out TrialTrips? idle) ? idle : new(inquiry.Paths, trips);
            long steps = usesHierarchy
                ? trial.TryWide(parts[index].Sources, inquiry.Paths.Horizon)
                : trial.Try(parts[index].Sources, inquiry.Paths.Horizon);
            tried[index] = new(parts[index].Cluster, parts[index].Link, trial.ValueFor(inquiry.Objective), steps);
            trials.Push(trial);
            return steps;
        });
        return tried;
    }

    /// <summary>A cluster, its link if it is one stop, the value under all its links, and the steps taken.</summary>
    private readonly record struct Trial(int Cluster, PricedLink Link, double Value, long Steps);

    /// <summary>
    /// The links into a cluster up to a cost, a value that none of them beats, their share of the work, and the steps
    /// that their trial took.
    /// </summary>
    private readonly record struct Branch(int Cluster, double Dearest, double Floor, double Share, long Steps);
}
