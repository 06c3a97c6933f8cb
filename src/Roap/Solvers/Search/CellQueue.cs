using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>Two clusters, bounds on their links' trip, cost and value, and their share of the work.</summary>
internal readonly record struct Cell(int A, int B, double Trip, double Cost, double Floor, float Share)
{
    /// <summary>Where there are candidates, the one that the cell stands for.</summary>
    public int Listed { get; init; }

    /// <summary>The version of the bounds that gave the floor, or -1 for a rough one.</summary>
    public int Version { get; init; }
}

/// <summary>
/// The order in which a search takes its cells: best first, so that few links need their true value. Now and then it
/// follows the best part down to a link, to learn witnesses early. Where everything ties, the heap would hold O(n²)
/// cells, so once it is full, cells are finished depth first.
/// </summary>
/// <param name="inquiry">The question.</param>
/// <param name="heapLimit">The most cells to keep in order.</param>
/// <param name="mostLinksAtOnce">A cell of so few links is finished depth first too.</param>
internal sealed class CellQueue(Inquiry inquiry, int heapLimit, int mostLinksAtOnce)
{
    /// <summary>About as much work goes into cells as into the links that dives end at.</summary>
    private readonly long stepsBetweenDives = 50_000 + 8L * inquiry.Network.Count;

    private readonly PriorityQueue<Cell, Rank> heap = new();
    private readonly Stack<Cell> stack = new();
    private readonly List<Cell> added = [];
    private long nextDive;
    private bool isFinishing;

    /// <summary>A value that no cell is below, of those that are left or in hand.</summary>
    public double Floor { get; private set; }

    public void Add(Cell cell) => added.Add(cell);

    /// <summary>Ends a dive whose link took so many steps to measure.</summary>
    public void EndDive(long steps) => nextDive = inquiry.Effort.Spent + Math.Max(stepsBetweenDives, steps);

    /// <summary>The next cell, unless none that is left can be wanted.</summary>
    public bool TryTake(out Cell cell)
    {
        Store();
        if (stack.TryPop(out cell))
            return true;
        if (!heap.TryDequeue(out cell, out _))
            return false;
        Floor = cell.Floor;
        if (Floor >= inquiry.Goal.Ceiling(0))
            return false;
        BoxTree tree = inquiry.Allowed.Clusters.Tree;
        isFinishing = (long)tree.Members(cell.A).Length * tree.Members(cell.B).Length <= mostLinksAtOnce;
        return true;
    }

    private void Store()
    {
        bool isFull = heap.Count >= heapLimit || stack.Count > 0 || isFinishing;
        bool dives = inquiry.Effort.Spent >= nextDive;
        if (dives && added.Count == 0)
            nextDive = inquiry.Effort.Spent + stepsBetweenDives / 8;
        if (isFull || dives)
            added.Sort((a, b) => Priority(b).CompareTo(Priority(a)));
        for (int index = 0; index < added.Count; index++)
        {
            if (isFull || (dives && index == added.Count - 1))
                stack.Push(added[index]);
            else
                heap.Enqueue(added[index], Priority(added[index]));
        }

        added.Clear();
    }

    /// <summary>
    /// Among equals, the cheapest goes first. But cells that could beat every link so far need just one link to settle
    /// their tie, so of those the smallest goes first.
    /// </summary>
    private Rank Priority(in Cell cell) =>
        new(cell.Floor, cell.Floor < inquiry.Goal.Ceiling(double.PositiveInfinity) ? 0 : cell.Cost, cell.Share);

    /// <summary>A tuple would take several times as long to compare.</summary>
    private readonly record struct Rank(double Floor, double Cost, float Share) : IComparable<Rank>
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int CompareTo(Rank other) =>
            Floor != other.Floor ? (Floor < other.Floor ? -1 : 1)
            : Cost != other.Cost ? (Cost < other.Cost ? -1 : 1)
            : Share.CompareTo(other.Share);
    }
}
