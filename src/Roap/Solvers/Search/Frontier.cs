using System.Runtime.InteropServices;

namespace Roap;

/// <summary>The goal of a trade-off: the links found so far that no other beats, a staircase of value against cost.</summary>
/// <param name="before">The value with no link.</param>
/// <param name="tolerance">How close two values or two costs must be to tie.</param>
/// <param name="grain">If above 0, costs are rounded up to multiples of it, so that only those budgets have steps.</param>
internal sealed class Frontier(double before, double tolerance, double grain = 0) : Goal
{
    private readonly List<Step> offered = [];
    private List<Step> steps = [new(0, before, null)],
        spare = [];
    private double[] costs = [0],
        values = [before];
    private int count = 1,
        guess;

    public override double Ceiling(double cost)
    {
        guess = Bisect.FirstNear(new Exceeds(costs, Rounded(cost) + tolerance), 1, count - 1, guess);
        return values[guess - 1] - tolerance;
    }

    public override double Dearest(double value)
    {
        int step = Array.FindIndex(values, 0, count, each => each - tolerance <= value);
        return step < 0 ? double.PositiveInfinity
            : grain > 0 ? costs[step] - grain
            : Math.BitDecrement(costs[step] - tolerance);
    }

    /// <summary>
    /// Adds a link. Offers are merged in batches that grow with the staircase, in amortized O(log n) each.
    /// </summary>
    public override void Offer(PricedLink link, double value)
    {
        offered.Add(new(Rounded(link.Cost), value, link));
        if (offered.Count > count / 16)
            Merge();
    }

    /// <summary>The links of the steps, from budget 0 up. The first is null unless a link that costs 0 gains.</summary>
    public override IEnumerable<PricedLink?> Links()
    {
        Merge();
        return steps.Select(step => step.Link);
    }

    public override void Merge()
    {
        if (offered.Count == 0)
            return;
        CollectionsMarshal.AsSpan(offered).Sort();
        spare.Clear();
        for (int old = 0, fresh = 0; old < steps.Count || fresh < offered.Count;)
        {
            bool takeOld = fresh == offered.Count || (old < steps.Count && steps[old].Cost <= offered[fresh].Cost);
            Append(takeOld ? steps[old++] : offered[fresh++]);
        }

        offered.Clear();
        (steps, spare, count) = (spare, steps, spare.Count);
        if (costs.Length < count)
            (costs, values) = (new double[2 * count], new double[2 * count]);
        for (int index = 0; index < count; index++)
            (costs[index], values[index]) = (steps[index].Cost, steps[index].Value);
    }

    private double Rounded(double cost) => grain > 0 ? Math.Ceiling(cost / grain) * grain : cost;

    private void Append(Step step)
    {
        if (spare.Count == 0)
            spare.Add(step);
        else if (step.Value >= spare[^1].Value - tolerance)
            return;
        else if (step.Cost <= spare[^1].Cost + tolerance)
            spare[^1] = step with { Cost = spare[^1].Cost };
        else
            spare.Add(step);
    }

    private readonly record struct Step(double Cost, double Value, PricedLink? Link) : IComparable<Step>
    {
        public int CompareTo(Step other) =>
            Cost != other.Cost ? Cost.CompareTo(other.Cost) : Value.CompareTo(other.Value);
    }
}
