using System.Runtime.InteropServices;

namespace Roap;

/// <summary>
/// The links found so far that no other beats: a staircase of value against length. Unless it is kept by length, every
/// link counts as free, and the staircase is one step, the best link.
/// </summary>
internal sealed class Frontier(double before, double tolerance, bool byLength)
{
    private readonly List<Step> offered = [];
    private List<Step> steps = [new(0, before, null)],
        spare = [];
    private double[] costs = [0],
        values = [before];
    private int count = 1,
        guess;

    /// <summary>A link of this length, or a longer one, is wanted only if its value is below this.</summary>
    public double Ceiling(double length)
    {
        guess = Bisect.FirstNear(new Exceeds(costs, length + tolerance), 1, count - 1, guess);
        return values[guess - 1] - tolerance;
    }

    /// <summary>
    /// Adds a link. Offers are merged in batches that grow with the staircase, in amortized O(log n) each.
    /// </summary>
    public void Offer(Link link, double value)
    {
        offered.Add(new(byLength ? link.Length : 0, value, link));
        if (offered.Count > count / 16)
            Merge();
    }

    /// <summary>The links of the steps, from budget 0 up. The first is null unless a link of length 0 gains.</summary>
    public IEnumerable<Link?> Links()
    {
        Merge();
        return steps.Select(step => step.Link);
    }

    public void Merge()
    {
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

    private readonly record struct Step(double Cost, double Value, Link? Link) : IComparable<Step>
    {
        public int CompareTo(Step other) =>
            Cost != other.Cost ? Cost.CompareTo(other.Cost) : Value.CompareTo(other.Value);
    }
}
