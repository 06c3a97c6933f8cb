namespace Roap;

/// <summary>
/// An exact branch and bound over cells, each the links between two clusters of stops. It serves any network, rules and
/// goal, for any objective that can bound a cell.
/// </summary>
/// <param name="inquiry">The question.</param>
/// <param name="bounds">The objective.</param>
/// <param name="heapLimit">The most cells to keep in order. By default they take about 50 bytes a stop.</param>
/// <param name="patience">So many links may be measured in vain before <see cref="StandIns"/> are tried.</param>
internal sealed class CellSearch(Inquiry inquiry, ICellBounds bounds, int? heapLimit = null, int patience = 200)
{
    private readonly AllowedLinks allowed = inquiry.Allowed;
    private readonly StopClusters clusters = inquiry.Allowed.Clusters;
    private readonly Goal goal = inquiry.Goal;
    private readonly PricedLink[]? listed = inquiry.Allowed.Listed?.ToArray();
    private readonly CellQueue queue = new(
        inquiry,
        heapLimit ?? 50_000 + inquiry.Network.Count / 4 * 3,
        mostLinksAtOnce: bounds.MeasuresQuickly ? 64 : 0
    );
    private readonly StandIns standIns = new(inquiry, bounds);
    private readonly ShareProgress progress = new(inquiry.Progress);
    private bool hasOffered;
    private int measuredInVain;

    public Proof Run(Proof sofar) => sofar.After(Effort.Completes(() => Search(sofar.Floor)), queue.Floor);

    private void Search(double floor)
    {
        // What holds back a link that is known to be good will hold back its rivals too.
        if (goal.Findings().Last() is { } known)
            bounds.Measure(known.Link.Edge, 0, double.PositiveInfinity, mustBeExact: true);
        if (listed is null)
            ConsiderBetween(BoxTree.Root, BoxTree.Root, floor, 1);
        for (int index = 0; index < listed?.Length; index++)
        {
            (int a, int b) = (clusters.Of(listed[index].Link.From), clusters.Of(listed[index].Link.To));
            Consider(new(a, b, listed[index].Trip, listed[index].Cost, floor, 1f / listed.Length) { Listed = index });
        }

        while (queue.TryTake(out Cell cell))
        {
            double ceiling = goal.Ceiling(cell.Cost);
            if (cell.Floor >= ceiling)
                progress.Settle(cell.Share);
            else if (cell.Version != bounds.Version)
                Refine(cell, ceiling);
            else if (BoxTree.IsSingle(cell.A) && BoxTree.IsSingle(cell.B))
                Confirm(cell);
            else if (allowed.BarsAll(cell.A, cell.B) || (measuredInVain >= patience && standIns.RuleOut(cell)))
                progress.Settle(cell.Share);
            else
                Split(cell);
        }
        progress.End();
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
        PricedLink least = allowed.Rules.Price(new(a, b, allowed.Shortest(a, b)));
        if ((a == b && BoxTree.IsSingle(a)) || !allowed.Fits(least))
            progress.Settle(share);
        else
            Consider(new(a, b, least.Trip, least.Cost, floor, share));
    }

    private void Consider(in Cell cell)
    {
        double ceiling = goal.Ceiling(cell.Cost);
        if (cell.Floor >= ceiling)
            progress.Settle(cell.Share);
        else if (bounds.RoughFloor(cell.A, cell.B, cell.Trip, ceiling) is { } rough)
            Add(cell, rough, version: -1, ceiling);
        else
            Refine(cell, ceiling);
    }

    private void Refine(in Cell cell, double ceiling) =>
        Add(cell, bounds.Floor(cell.A, cell.B, cell.Trip, cell.Floor, ceiling), bounds.Version, ceiling);

    private void Add(in Cell cell, double floor, int version, double ceiling)
    {
        if (floor < ceiling)
            queue.Add(cell with { Floor = Math.Max(cell.Floor, floor), Version = version });
        else
            progress.Settle(cell.Share);
    }

    private void Confirm(Cell cell)
    {
        PricedLink link = listed?[cell.Listed] ?? allowed.Between(clusters.Stop(cell.A), clusters.Stop(cell.B));
        inquiry.Effort.Spend(allowed.AreFiltered ? 64 : 0);
        if (!allowed.Fits(link) || allowed.Bars(link))
        {
            progress.Settle(cell.Share);
            return;
        }
        if (link.Trip > cell.Trip)
        {
            // So far its trip was only bounded.
            Consider(cell with { Trip = link.Trip, Cost = link.Cost });
            return;
        }

        // Where the search may be cut short, a first link is worth its proof as the answer.
        long spentBefore = inquiry.Effort.Spent;
        bool mustBeExact = inquiry.Effort.IsLimited && !hasOffered;
        double ceiling = goal.Ceiling(link.Cost);
        Measurement found = bounds.Measure(link.Edge, cell.Floor, ceiling, mustBeExact);
        queue.EndDive(inquiry.Effort.Spent - spentBefore);
        if (!found.IsProven || found.Value >= ceiling)
            measuredInVain++;
        if (!found.IsProven)
        {
            Add(cell, found.Value, cell.Version, ceiling);
            return;
        }
        progress.Settle(cell.Share);
        if (found.Value >= ceiling)
            return;
        Offer(inquiry.Baseline, link, found);

        // After a search, it is worth a pass over the goal to spare another.
        if (inquiry.Effort.Spent - spentBefore >= inquiry.Network.Count / 8)
            goal.Merge();
    }

    private void Offer(Solution baseline, PricedLink link, Measurement found)
    {
        goal.Offer(new(link, found.Value, () => GeneralEvaluator.Judge(baseline, [link.Edge], found)));
        hasOffered = true;
    }
}
