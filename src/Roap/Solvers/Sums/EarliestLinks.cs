namespace Roap;

/// <summary>
/// Each stop's earliest link from fixed facilities, found when it is first needed. The limits on a stop's link may only
/// tighten from call to call, so most are known already.
/// </summary>
/// <param name="arrivals">Finds the links.</param>
/// <param name="allowed">The links that it chooses from.</param>
/// <param name="wider">The same for more links, whose answers are tried first and kept.</param>
internal sealed class EarliestLinks(Arrivals arrivals, AllowedLinks allowed, EarliestLinks? wider = null)
{
    private readonly BoxTree tree = allowed.Clusters.Tree;

    // By position in the tree.
    private readonly Arrival?[] earliest = new Arrival?[allowed.Clusters.Tree.Order.Length];
    private readonly Knowledge[] knowledge = new Knowledge[allowed.Clusters.Tree.Order.Length];

    private enum Knowledge : byte
    {
        None,
        IgnoresRules,
        Whole,
    }

    /// <summary>Whether its arrivals are only a bound, which ignores the rules whatever is asked.</summary>
    public bool IgnoresRules { get; init; }

    private AllowedLinks Allowed => allowed;

    /// <summary>
    /// The earliest links into a cluster's stops within a cost. Each may be missing, where none gains.
    /// </summary>
    public ReadOnlySpan<Arrival?> Into(int cluster, double dearest, bool heedsRules, Paths paths)
    {
        (int first, int end) = tree.Range(cluster);
        Knowledge needed = heedsRules && !IgnoresRules ? Knowledge.Whole : Knowledge.IgnoresRules;
        ReadOnlySpan<Arrival?> widely = [];
        List<int> stale = [];
        for (int position = first; position < end; position++)
        {
            ref Arrival? known = ref earliest[position];
            bool isStale = false;
            if (knowledge[position] < needed)
            {
                if (wider is not null && widely.IsEmpty)
                    widely = wider.Into(cluster, double.PositiveInfinity, heedsRules, paths);
                known = wider is null ? known : widely[position - first];
                isStale = known is { Link: var link }
                    ? !IsAllowed(link, needed, dearest)
                    : knowledge[position] == Knowledge.None && wider is null;
            }
            if (isStale || known?.Link.Cost > dearest)
                stale.Add(position);
        }

        Arrival?[] found = stale.Count == 0
            ? []
            : arrivals.Earliest([.. stale.Select(each => tree.Order[each])], dearest, needed == Knowledge.Whole, paths);
        for (int position = first; position < end; position++)
            knowledge[position] = (Knowledge)Math.Max((byte)knowledge[position], (byte)needed);
        for (int index = 0; index < found.Length; index++)
            (earliest[stale[index]], knowledge[stale[index]]) = (found[index], needed);
        return earliest.AsSpan(first..end);
    }

    /// <summary>The rules that a wider search has asked about a link are not asked again.</summary>
    private bool IsAllowed(in PricedLink link, Knowledge needed, double dearest) =>
        link.Cost <= dearest
        && allowed.Fits(link)
        && (needed != Knowledge.Whole || !allowed.Bars(link, wider is { IgnoresRules: false } ? wider.Allowed : null));
}
