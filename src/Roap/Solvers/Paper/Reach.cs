namespace Roap;

/// <summary>The best that one link from a stop can do for the stops after it: Lemma 1 of the paper.</summary>
/// <param name="Distance">λ: the longest trip from the stop to a later stop, under the best such link.</param>
/// <param name="To">j: the other end of that link. It is the stop itself for the last stop.</param>
public readonly record struct Reach(double Distance, int To);
