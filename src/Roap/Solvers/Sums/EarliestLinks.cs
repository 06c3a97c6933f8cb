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

    /// <summary>How well a stop's earliest link is known.</summary>
    private enum Knowledge : byte
    {
        None,
        WithoutRules,
        UnderRules,
    }

    /// <summary>Whether its arrivals are only a bound, which ignores the rules whatever is asked.</summary>
    public bool IsOnlyABound { get; init; }

    private AllowedLinks Allowed => allowed;

    /// <summary>
    /// The earliest links into a cluster's stops within a cost. Each may be missing, where none gains.
    /// </summary>
    public ReadOnlySpan<Arrival?> Into(int cluster, double dearest, bool heedsRules, Paths paths)
    {
        (int first, int end) = tree.Range(cluster);
        heedsRules &= allowed.AreFiltered && !IsOnlyABound;
        Knowledge needed = heedsRules ? Knowledge.UnderRules : Knowledge.WithoutRules;
        bool areAllKnown = !knowledge.AsSpan(first..end).ContainsAny(Knowledge.None, needed - 1);
        if (areAllKnown && double.IsInfinity(dearest))
            return earliest.AsSpan(first..end);

        ReadOnlySpan<Arrival?> widely = [];
        List<int> stale = [];
        for (int position = first; position < end; position++)
        {
            bool isNew = knowledge[position] < needed;
            if (isNew && wider is not null)
            {
                widely = widely.IsEmpty ? wider.Into(cluster, double.PositiveInfinity, heedsRules, paths) : widely;
                earliest[position] = widely[position - first];
            }
            if (earliest[position]?.Link.Cost > dearest || (isNew && !StillHolds(position, heedsRules)))
                stale.Add(position);
        }

        int[] stops = [.. stale.Select(position => tree.Order[position])];
        Arrival?[] found = stops is [] ? [] : arrivals.Earliest(stops, dearest, heedsRules, paths);
        for (int position = first; position < end; position++)
            knowledge[position] = (Knowledge)Math.Max((byte)knowledge[position], (byte)needed);
        for (int index = 0; index < found.Length; index++)
            (earliest[stale[index]], knowledge[stale[index]]) = (found[index], needed);
        return earliest.AsSpan(first..end);
    }

    /// <summary>Whether what was found among more links, or without the rules, is the answer here too.</summary>
    private bool StillHolds(int position, bool heedsRules)
    {
        if (!earliest[position].HasValue)
            return knowledge[position] != Knowledge.None || wider is not null;
        PricedLink link = Nullable.GetValueRefOrDefaultRef(in earliest[position]).Link;
        AllowedLinks? passed = wider is { IsOnlyABound: false } ? wider.Allowed : null;
        return allowed.Fits(link) && !(heedsRules && allowed.Bars(link, passed));
    }
}
