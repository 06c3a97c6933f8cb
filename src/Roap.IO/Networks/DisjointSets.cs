namespace Roap.IO;

/// <summary>Sets of numbers that can be united. Each is known by its least member.</summary>
internal sealed class DisjointSets(int count)
{
    private readonly int[] leaders = [.. Enumerable.Range(0, count)];

    public int Count { get; private set; } = count;

    public int Find(int member)
    {
        while (leaders[member] != member)
            member = leaders[member] = leaders[leaders[member]];
        return member;
    }

    public void Unite(int a, int b)
    {
        a = Find(a);
        b = Find(b);
        if (a == b)
            return;
        leaders[Math.Max(a, b)] = Math.Min(a, b);
        Count--;
    }
}
