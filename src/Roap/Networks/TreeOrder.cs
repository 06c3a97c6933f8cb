namespace Roap;

/// <summary>Orders and paths in a tree given by parents, all without recursion.</summary>
internal static class TreeOrder
{
    private const byte Unseen = 0,
        Climbing = 1,
        Placed = 2;

    /// <summary>The stops, each after its parent. It refuses parents that do not form one tree.</summary>
    public static int[] RootFirst(int[] parents)
    {
        var order = new int[parents.Length];
        var state = new byte[parents.Length];
        for (int start = 0, placed = 0, root = -1; start < parents.Length; start++)
        {
            // Climb to a stop that is placed, and place the chain from its top down.
            int first = placed,
                stop = start;
            for (; stop >= 0 && state[stop] == Unseen; stop = parents[stop])
            {
                if (parents[stop] < -1 || parents[stop] >= parents.Length)
                    throw new NetworkException(
                        $"The parent of {new StopNumber(stop)} is {parents[stop]}, which is no stop. "
                            + $"Give -1 for the root."
                    );
                if (parents[stop] == -1 && root >= 0)
                    throw new NetworkException(
                        $"The network is in several pieces: both {new StopNumber(root)} and {new StopNumber(stop)} "
                            + $"have no parent. Join the pieces, or keep one."
                    );
                if (parents[stop] == -1)
                    root = stop;
                (state[stop], order[placed++]) = (Climbing, stop);
            }

            if (stop >= 0 && state[stop] == Climbing)
                throw new NetworkException(
                    $"The network has a cycle through {new StopNumber(stop)} and its parent, "
                        + $"{new StopNumber(parents[stop])}. Remove one leg of it."
                );
            Span<int> chain = order.AsSpan(first..placed);
            chain.Reverse();
            foreach (int each in chain)
                state[each] = Placed;
        }

        return order;
    }

    /// <summary>
    /// The stops depth first, with each one's largest branch last, so that a stretch of a line comes together with its
    /// side branches. A position's rank is the number of side branches taken to get there.
    /// </summary>
    public static (int[] Order, byte[] Ranks) BranchesFirst(int[] parents)
    {
        int[] rootFirst = RootFirst(parents);
        var sizes = new int[parents.Length];
        var largest = new int[parents.Length];
        for (int index = rootFirst.Length - 1; index > 0; index--)
        {
            int stop = rootFirst[index];
            int parent = parents[stop];
            sizes[stop]++;
            if (sizes[parent] == 0 || sizes[stop] > sizes[largest[parent]])
                largest[parent] = stop;
            sizes[parent] += sizes[stop];
        }

        var order = new int[parents.Length];
        var ranks = new byte[parents.Length];
        var positions = new int[parents.Length];
        var taken = new int[parents.Length];
        order[0] = rootFirst[0];
        sizes[rootFirst[0]]++;
        foreach (int stop in rootFirst.AsSpan(1))
        {
            int parent = parents[stop];
            bool isSide = largest[parent] != stop;
            int position = positions[parent] + (isSide ? 1 + taken[parent] : sizes[parent] - sizes[stop]);
            taken[parent] += isSide ? sizes[stop] : 0;
            positions[stop] = position;
            order[position] = stop;
            ranks[position] = (byte)(ranks[positions[parent]] + (isSide ? 1 : 0));
        }

        return (order, ranks);
    }

    /// <summary>The stops from a to b, and the one of them nearest the root.</summary>
    public static (int[] Stops, int Top) Path(int[] parents, int a, int b)
    {
        int up = 0,
            down = 0,
            top = a,
            other = b;
        for (int level = Level(parents, a), otherLevel = Level(parents, b); top != other;)
        {
            if (level - up >= otherLevel - down)
                (top, up) = (parents[top], up + 1);
            else
                (other, down) = (parents[other], down + 1);
        }

        var stops = new int[up + down + 1];
        for (int index = 0; index <= up; index++, a = parents[a])
            stops[index] = a;
        for (int index = up + down; index > up; index--, b = parents[b])
            stops[index] = b;
        return (stops, top);
    }

    private static int Level(int[] parents, int stop)
    {
        int level = 0;
        for (; parents[stop] >= 0; stop = parents[stop])
            level++;
        return level;
    }
}
