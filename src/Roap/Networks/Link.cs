namespace Roap;

/// <summary>A new edge. It runs both ways.</summary>
/// <param name="From">The stop at one end.</param>
/// <param name="To">The stop at the other end.</param>
/// <param name="Length">Its length.</param>
public readonly record struct Link(int From, int To, double Length)
{
    /// <summary>The same link, from its lower stop to its higher.</summary>
    internal Link Ordered => From <= To ? this : new(To, From, Length);
}
