namespace Roap.Reports;

/// <summary>
/// A network cut into unbranched lines, in O(n log n). At each fork the line goes on into the longest branch, so no
/// chain is longer than the one it leaves, and the longest few always hang together. A route is one chain.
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

    /// <summary>Each chain's first own stop, the longest chain first. That one starts at the root.</summary>
    public int[] Heads { get; }

    /// <summary>The stop after this one on its chain, or -1 at the chain's end.</summary>
    public int Next(int stop) => next[stop];

    public bool IsHead(int stop) => network.Parent(stop) is var parent && (parent < 0 || next[parent] != stop);

    /// <summary>Where a chain's line begins: at the fork that it leaves, or at the root.</summary>
    public int Start(int head) => network.Parent(head) is >= 0 and var fork ? fork : head;

    /// <summary>A chain's legs in order, each named by the stop that it leads to.</summary>
    public IEnumerable<int> Legs(int head)
    {
        for (int stop = network.Parent(head) < 0 ? next[head] : head; stop >= 0; stop = next[stop])
            yield return stop;
    }

    public IEnumerable<int> Stops(int head) => Legs(head).Prepend(Start(head));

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
