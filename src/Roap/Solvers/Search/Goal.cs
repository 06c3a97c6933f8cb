namespace Roap;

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

    public abstract void Offer(PricedLink link, double value);

    /// <summary>Brings the ceilings up to date with the offers so far.</summary>
    public virtual void Merge() { }

    /// <summary>The answers, the best one last. Null stands for no link.</summary>
    public abstract IEnumerable<PricedLink?> Links();
}

/// <summary>The one best link, with a value below a start.</summary>
/// <param name="start">The value to beat.</param>
/// <param name="tolerance">How close two values or two costs must be to tie.</param>
/// <param name="prefersCheapest">Whether the cheapest wins among links that tie, and not the first.</param>
/// <param name="enough">All values up to this one tie.</param>
internal sealed class BestGoal(double start, double tolerance, bool prefersCheapest, double enough = 0) : Goal
{
    private readonly double firstCeiling = start - tolerance;

    public PricedLink? Link { get; private set; }

    public double Value { get; private set; } = start;

    public override bool TakesAnyBest => !prefersCheapest;

    public override bool TakesCheapestBest => prefersCheapest && enough == 0;

    /// <summary>What a link must cost less than to win a tie.</summary>
    private double Cheaper { get; set; } = -1;

    private double TieCeiling => Math.Min(firstCeiling, Value + tolerance);

    public override double Ceiling(double cost) => cost < Cheaper ? TieCeiling : Value - tolerance;

    public override double Dearest(double value) =>
        value < Value - tolerance ? double.PositiveInfinity
        : value < TieCeiling ? Math.BitDecrement(Cheaper)
        : -1;

    public override void Offer(PricedLink link, double value)
    {
        value = Math.Max(value, enough);
        if (value >= Ceiling(link.Cost))
            return;
        Link = link;
        Value = Math.Min(Value, value);
        Cheaper = prefersCheapest ? link.Cost - tolerance : -1;
    }

    public override IEnumerable<PricedLink?> Links() => [Link];
}
