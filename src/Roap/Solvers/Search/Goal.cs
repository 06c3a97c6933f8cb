namespace Roap;

/// <summary>A link that a solver has found, and its value.</summary>
/// <param name="Link">The link.</param>
/// <param name="Value">The objective under it.</param>
/// <param name="Describe">Gives its solution, if the solver has done the work of evaluating it.</param>
internal sealed record Finding(PricedLink Link, double Value, Func<Solution>? Describe = null);

/// <summary>
/// What a search is after. It takes the links that are found, and tells which others are still wanted.
/// </summary>
internal abstract class Goal
{
    /// <summary>Whether any one of the best links will do.</summary>
    public virtual bool TakesAnyBest => false;

    /// <summary>Whether it wants just the cheapest of the best links.</summary>
    public virtual bool TakesCheapestBest => false;

    /// <summary>A link of this cost, or a dearer one, is wanted only if its value is below this.</summary>
    public abstract double Ceiling(double cost);

    /// <summary>
    /// The most that a link of this value, or a worse one, may cost to be wanted; below 0 if none is.
    /// </summary>
    public abstract double Dearest(double value);

    public abstract void Offer(Finding found);

    /// <summary>Brings the ceilings up to date with the offers so far.</summary>
    public virtual void Merge() { }

    /// <summary>The answers, the best one last. Null stands for no link.</summary>
    public abstract IEnumerable<Finding?> Findings();
}

/// <summary>The one best link, with a value below a start.</summary>
/// <param name="start">The value to beat.</param>
/// <param name="prefersCheapest">Whether the cheapest wins among links that tie, and not the first.</param>
/// <param name="enough">All values up to this one tie.</param>
internal sealed class BestGoal(double start, bool prefersCheapest, double enough = 0) : Goal
{
    private readonly double firstCeiling = Tolerance.Value.Below(start);

    // What a link must cost less than to win a tie.
    private double cheaper = -1;

    public Finding? Best { get; private set; }

    public double Value { get; private set; } = start;

    public override bool TakesAnyBest => !prefersCheapest;

    public override bool TakesCheapestBest => prefersCheapest && enough == 0;

    private double TieCeiling => Math.Min(firstCeiling, Math.BitIncrement(Tolerance.Value.Above(Value)));

    private double BetterCeiling => Value <= enough ? 0 : Tolerance.Value.Below(Value);

    public override double Ceiling(double cost) => cost < cheaper ? TieCeiling : BetterCeiling;

    public override double Dearest(double value) =>
        value < BetterCeiling ? double.PositiveInfinity
        : value < TieCeiling ? Math.BitDecrement(cheaper)
        : -1;

    public override void Offer(Finding found)
    {
        if (found.Value >= Ceiling(found.Link.Cost))
            return;
        Best = found;
        Value = Math.Min(Value, Math.Max(found.Value, enough));
        cheaper = prefersCheapest ? Tolerance.Cost.Below(found.Link.Cost) : -1;
    }

    public override IEnumerable<Finding?> Findings() => [Best];
}

/// <summary>The link with the most gain for its cost. Among links that cost nothing, the one that gains most.</summary>
internal sealed class ValueGoal(double before) : Goal
{
    private Finding? best;

    // The gain for a unit of cost, of the best link so far.
    private double rate;

    public override double Ceiling(double cost) =>
        double.IsInfinity(rate) ? (cost > 0 ? 0 : Tolerance.Value.Below(best!.Value))
        : rate == 0 ? Tolerance.Value.Below(before)
        : Math.Max(0, Tolerance.Value.Below(before) - rate * cost);

    public override double Dearest(double value) =>
        value >= Ceiling(0) ? -1
        : double.IsInfinity(rate) ? 0
        : (Tolerance.Value.Below(before) - value) / rate;

    public override void Offer(Finding found)
    {
        if (found.Value < Ceiling(found.Link.Cost))
            (best, rate) = (found, (before - found.Value) / found.Link.Cost);
    }

    public override IEnumerable<Finding?> Findings() => [best];
}
