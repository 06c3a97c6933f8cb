using System.Runtime.InteropServices;

namespace Roap;

/// <summary>
/// The goal of a trade-off: the links found so far that no other beats, a staircase of value against cost.
/// </summary>
/// <param name="before">The value with no link.</param>
/// <param name="grain">
/// If above 0, costs are rounded up to multiples of it, so that only those budgets have steps.
/// </param>
internal sealed class Frontier(double before, double grain = 0) : Goal
{
    private readonly List<Step> offered = [];
    private readonly List<Step> steps = [new(0, before, null)];
    private readonly List<Step> spare = [];
    private int guess;

    public override double Ceiling(double cost)
    {
        guess = Bisect.FirstNear(new CostsMore(steps, Tolerance.Cost.Above(Rounded(cost))), 1, steps.Count - 1, guess);
        return Tolerance.Value.Below(steps[guess - 1].Value);
    }

    public override double Dearest(double value)
    {
        int step = steps.FindIndex(each => Tolerance.Value.Below(each.Value) <= value);
        return step < 0 ? double.PositiveInfinity
            : grain > 0 ? steps[step].Cost - grain
            : Math.BitDecrement(Tolerance.Cost.Below(steps[step].Cost));
    }

    /// <summary>
    /// Adds a link. Offers are merged in batches that grow with the staircase, in amortized O(log n) each.
    /// </summary>
    public override void Offer(Finding found)
    {
        offered.Add(new(Rounded(found.Link.Cost), found.Value, found));
        if (offered.Count > steps.Count / 16)
            Merge();
    }

    /// <summary>The links of the steps, from budget 0 up. The first is null unless a link that costs 0 gains.</summary>
    public override IEnumerable<Finding?> Findings()
    {
        Merge();
        return steps.Select(step => step.Found);
    }

    public override void Merge()
    {
        if (offered.Count == 0)
            return;
        Span<Step> fresh = CollectionsMarshal.AsSpan(offered);
        fresh.Sort();

        // The steps that cost less than every offer stay where they are.
        int same = Bisect.First(new CostsMore(steps, fresh[0].Cost), 1, steps.Count - 1);
        spare.Clear();
        spare.AddRange(CollectionsMarshal.AsSpan(steps)[same..]);
        CollectionsMarshal.SetCount(steps, same);
        foreach (ref Step old in CollectionsMarshal.AsSpan(spare))
        {
            for (; !fresh.IsEmpty && fresh[0].Cost < old.Cost; fresh = fresh[1..])
                Append(fresh[0]);
            Append(old);
        }

        foreach (ref Step step in fresh)
            Append(step);
        offered.Clear();
    }

    private double Rounded(double cost) => grain > 0 ? Math.Ceiling(cost / grain) * grain : cost;

    private void Append(in Step step)
    {
        ref Step last = ref CollectionsMarshal.AsSpan(steps)[^1];
        if (step.Value >= Tolerance.Value.Below(last.Value))
            return;
        if (step.Cost <= Tolerance.Cost.Above(last.Cost))
            last = step with { Cost = last.Cost };
        else
            steps.Add(step);
    }

    private readonly record struct Step(double Cost, double Value, Finding? Found) : IComparable<Step>
    {
        public int CompareTo(Step other) =>
            Cost != other.Cost ? Cost.CompareTo(other.Cost) : Value.CompareTo(other.Value);
    }

    private readonly struct CostsMore(List<Step> steps, double cost) : IThreshold
    {
        public bool Holds(int index) => steps[index].Cost > cost;
    }
}
