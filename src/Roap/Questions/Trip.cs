namespace Roap;

/// <summary>A shortest way to one stop.</summary>
/// <param name="Stops">The stops passed, from the one by which the trip leaves the center's leg or link.</param>
/// <param name="UsesLink">Whether a link joins two consecutive stops of the trip.</param>
/// <param name="Length">The length, from the center itself.</param>
public sealed record Trip(IReadOnlyList<int> Stops, bool UsesLink, double Length);
