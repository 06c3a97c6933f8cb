namespace Roap.Reports;

/// <summary>
/// A route or a tree cut into unbranched lines, in O(n log n). At each fork the line goes on the longest way, so no
/// branch is longer than the one it leaves, and the longest few always hang together. A route is one branch.
/// </summary>
internal sealed class Branches
{
    private readonly Network network;
    private readonly int[] next;

    public Branches(Network network)
    {
        this.network = network;
        int count = network.Count;
        next = new int[count];
        Array.Fill(next, -1);
        LeavesFirst = OrderLeavesFirst(network);

        double[] reach = new double[count];
        foreach (int stop in LeavesFirst)
        {
            reach[stop] = network.LegLength(stop) + (next[stop] < 0 ? 0 : reach[next[stop]]);
            int parent = network.Parent(stop);
            if (parent >= 0 && (next[parent] < 0 || reach[stop] > reach[next[parent]]))
                next[parent] = stop;
        }

        Heads = [.. Enumerable.Reverse(LeavesFirst).Where(IsHead).OrderByDescending(head => reach[head])];
    }

    /// <summary>Every stop, each before its parent.</summary>
    public int[] LeavesFirst { get; }

    /// <summary>Each branch's first own stop, the longest branch first. That one starts at the root.</summary>
    public int[] Heads { get; }

    public bool IsHead(int stop) => network.Parent(stop) < 0 || next[network.Parent(stop)] != stop;

    /// <summary>A branch's stops in order, from the fork that it leaves, or from the root.</summary>
    public IEnumerable<int> Stops(int head)
    {
        if (network.Parent(head) >= 0)
            yield return network.Parent(head);
        for (int stop = head; stop >= 0; stop = next[stop])
            yield return stop;
    }

    private static int[] OrderLeavesFirst(Network network)
    {
        int[] children = new int[network.Count],
            order = new int[network.Count];
        for (int stop = 0; stop < network.Count; stop++)
        {
            if (network.Parent(stop) is >= 0 and var parent)
                children[parent]++;
        }

        int done = 0;
        for (int leaf = 0; leaf < network.Count; leaf++)
        {
            for (int stop = leaf; stop >= 0 && children[stop] == 0;)
            {
                order[done++] = stop;
                children[stop] = -1;
                stop = network.Parent(stop);
                if (stop >= 0)
                    children[stop]--;
            }
        }

        return order;
    }
}
