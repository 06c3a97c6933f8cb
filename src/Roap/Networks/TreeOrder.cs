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
                        $"The parent of {new StopNumber(stop)} is {parents[stop]}, which is no stop. Give -1 for the root."
                    );
                if (parents[stop] == -1 && root >= 0)
                    throw new NetworkException(
                        $"The network is in several pieces: both {new StopNumber(root)} and {new StopNumber(stop)} have no parent. Join the pieces, or keep one."
                    );
                if (parents[stop] == -1)
                    root = stop;
                (state[stop], order[placed++]) = (Climbing, stop);
            }

            if (stop >= 0 && state[stop] == Climbing)
                throw new NetworkException(
                    $"The network has a cycle through {new StopNumber(stop)} and its parent, {new StopNumber(parents[stop])}. Remove one leg of it."
                );
            Span<int> chain = order.AsSpan(first..placed);
            chain.Reverse();
            foreach (int each in chain)
                state[each] = Placed;
        }

        return order;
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
