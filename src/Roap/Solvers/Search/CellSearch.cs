namespace Roap;

/// <summary>
/// An exact branch and bound over cells, each the links between two clusters of stops. It goes best first, and the
/// cheapest first among equals, so few links need their true value. It serves any network, rules and goal.
/// </summary>
/// <remarks>
/// Where everything ties, the heap would hold O(n²) cells. Once it is full, cells are finished depth first instead.
/// </remarks>
internal sealed class CellSearch(Inquiry inquiry, ICellBounds bounds)
{
    /// <summary>Every so often the search follows the best part down to a link, so that it has a good one early.</summary>
    private const int CellsBetweenDives = 4096;

    private readonly AllowedLinks allowed = inquiry.Allowed;
    private readonly StopClusters clusters = inquiry.Allowed.Clusters;
    private readonly Goal goal = inquiry.Goal;
    private readonly PricedLink[]? listed = inquiry.Allowed.Listed?.ToArray();
    private readonly PriorityQueue<Cell, (double Floor, double Cost, float Share)> heap = new();
    private readonly Stack<Cell> stack = new();
    private readonly List<Cell> parts = [];
    private readonly ShareProgress progress = new(inquiry.Progress);
    private int untilDive;
    private bool hasOffered;
    private int measuredInVain;
    private double[]? scratch;

    public int HeapLimit { get; init; } = 50_000 + inquiry.Network.Count / 2;

    /// <summary>So many links may be measured in vain before whole cells are.</summary>
    public int Patience { get; init; } = 200;

    public void Run()
    {
        // What holds back a link that is known to be good will hold back its rivals too.
        if (goal.Links().Last() is { } known && inquiry.Floor > 0)
            bounds.Measure(known.Link, 0, double.PositiveInfinity, mustBeExact: true);
        if (listed is null)
            Consider(new(BoxTree.Root, BoxTree.Root, 0, inquiry.Floor, 1));
        for (int index = 0; index < listed?.Length; index++)
        {
            (int from, int to, double length) = listed[index].Link;
            Consider(new(clusters.Of(from), clusters.Of(to), length, inquiry.Floor, 1f / listed.Length, index));
        }

        for (Keep(); TryTake(out Cell cell); Keep())
        {
            if (cell.Floor >= goal.Ceiling(CostOf(cell)))
                progress.Settle(cell.Share);
            else if (cell.Version != bounds.Version)
                Refine(cell);
            else if (BoxTree.IsSingle(cell.A) && BoxTree.IsSingle(cell.B))
                Confirm(cell);
            else if (allowed.BarsAll(cell.A, cell.B) || StandInFails(cell))
                progress.Settle(cell.Share);
            else
                Split(cell);
        }

        progress.End();
    }

    private double CostOf(in Cell cell) => listed is null ? cell.Length : listed[cell.Listed].Cost;

    private bool TryTake(out Cell cell)
    {
        if (stack.TryPop(out cell))
            return true;
        if (!heap.TryDequeue(out cell, out _))
            return false;
        inquiry.Floor = cell.Floor;
        return true;
    }

    /// <summary>
    /// Around a long cycle no few witnesses are enough, and link after link is measured in vain. From then on one
    /// measurement bounds a whole cell. A link between a stop of each cluster, shortened by the farthest ways from those to
    /// the clusters' other stops, stands in for any link of the cell on every trip.
    /// </summary>
    private bool StandInFails(Cell cell)
    {
        ReadOnlySpan<int> a = clusters.Tree.Members(cell.A);
        ReadOnlySpan<int> b = clusters.Tree.Members(cell.B);
        if (measuredInVain < Patience || cell.A == cell.B || (long)a.Length * b.Length < 4)
            return false;
        double length = cell.Length - Spread(a) - Spread(b);
        if (length < 0)
            return false;
        double ceiling = goal.Ceiling(cell.Length);
        var standIn = new Link(a[a.Length / 2], b[b.Length / 2], length);
        return bounds.Measure(standIn, cell.Floor, ceiling, mustBeExact: true).Found.Value >= ceiling;

        double Spread(ReadOnlySpan<int> stops)
        {
            inquiry.Paths.From(stops[stops.Length / 2], scratch ??= new double[inquiry.Network.Count]);
            double farthest = 0;
            foreach (int stop in stops)
                farthest = Math.Max(farthest, scratch[stop]);
            return farthest;
        }
    }

    private void Split(Cell cell)
    {
        (int a, int b) = (cell.A, cell.B);
        if (BoxTree.IsSingle(a) || (!BoxTree.IsSingle(b) && clusters.Size(b) > clusters.Size(a)))
            (a, b) = (b, a);
        (int first, int end) = clusters.Tree.Parts(a);
        if (a != b)
        {
            for (int part = first; part < end; part++)
                ConsiderBetween(part, b, cell.Floor, cell.Share / (end - first));
            return;
        }

        float share = cell.Share / ((end - first) * (end - first + 1) / 2);
        for (int part = first; part < end; part++)
        {
            for (int other = part; other < end; other++)
                ConsiderBetween(part, other, cell.Floor, share);
        }
    }

    private void ConsiderBetween(int a, int b, double floor, float share)
    {
        double length = allowed.Shortest(a, b);
        if ((a == b && BoxTree.IsSingle(a)) || length > allowed.Longest)
            progress.Settle(share);
        else
            Consider(new(a, b, length, floor, share));
    }

    private void Consider(Cell cell)
    {
        if (bounds.RoughFloor(cell.A, cell.B, cell.Length) is { } rough)
            Add(cell with { Floor = Math.Max(cell.Floor, rough), Version = -1 });
        else
            Refine(cell);
    }

    private void Refine(Cell cell)
    {
        double ceiling = goal.Ceiling(CostOf(cell));
        double floor = cell.Floor < ceiling ? bounds.Floor(cell.A, cell.B, cell.Length, cell.Floor, ceiling) : 0;
        Add(cell with { Floor = Math.Max(cell.Floor, floor), Version = bounds.Version });
    }

    private void Add(Cell cell)
    {
        if (cell.Floor < goal.Ceiling(CostOf(cell)))
            parts.Add(cell);
        else
            progress.Settle(cell.Share);
    }

    private void Confirm(Cell cell)
    {
        PricedLink link = listed?[cell.Listed] ?? allowed.Between(clusters.Stop(cell.A), clusters.Stop(cell.B));
        if (!allowed.Fits(link) || allowed.Bars(link))
        {
            progress.Settle(cell.Share);
            return;
        }

        if (link.Link.Length > cell.Length)
        {
            // So far its length was only bounded.
            Refine(cell with { Length = link.Link.Length });
            return;
        }

        // This ends a dive. Where the search may be cut short, a first link is worth its proof as the answer.
        untilDive = CellsBetweenDives;
        bool mustBeExact = inquiry.Effort.IsLimited && !hasOffered;
        double ceiling = goal.Ceiling(link.Cost);
        (Measurement found, bool isExact) = bounds.Measure(link.Link, cell.Floor, ceiling, mustBeExact);
        if (!isExact || found.Value >= ceiling)
            measuredInVain++;
        if (!isExact)
        {
            Add(cell with { Floor = found.Value });
            return;
        }

        progress.Settle(cell.Share);
        if (found.Value >= ceiling)
            return;
        goal.Offer(link, found.Value);
        goal.Merge();
        hasOffered = true;
        if (inquiry.Paths.Links.Length == 0)
            inquiry.Known[link.Link] = GeneralEvaluator.Judge(inquiry.Baseline, [link.Link], found);
    }

    /// <summary>Puts the cells that are still wanted on the heap, or on the stack with the best on top.</summary>
    private void Keep()
    {
        bool isFull = heap.Count >= HeapLimit || stack.Count > 0;
        bool dives = untilDive <= 0 && parts.Count > 0;
        untilDive = untilDive <= 0 && !dives ? CellsBetweenDives : untilDive - 1;
        if (isFull || dives)
            parts.Sort((a, b) => Priority(b).CompareTo(Priority(a)));
        for (int index = 0; index < parts.Count; index++)
        {
            if (isFull || (dives && index == parts.Count - 1))
                stack.Push(parts[index]);
            else
                heap.Enqueue(parts[index], Priority(parts[index]));
        }

        parts.Clear();
    }

    private (double Floor, double Cost, float Share) Priority(in Cell cell) => (cell.Floor, CostOf(cell), cell.Share);

    /// <summary>Two clusters, bounds on their links' length and value, a share of the work, and any one candidate.</summary>
    private readonly record struct Cell(int A, int B, double Length, double Floor, float Share, int Listed = 0)
    {
        public int Version { get; init; }
    }
}
