namespace Roap;

/// <summary>
/// A detour that is shorter than the direct link, which the linear solvers cannot allow. When <paramref name="Via"/>
/// equals <paramref name="To"/>, it is a measured leg shorter than the straight line.
/// </summary>
/// <param name="From">Where both ways start.</param>
/// <param name="Via">The stop one leg from there.</param>
/// <param name="To">Where both ways end.</param>
/// <param name="Direct">The length of a link from the start to the end.</param>
/// <param name="Indirect">The length of the leg, and of a link from there to the end.</param>
public readonly record struct TriangleViolation(int From, int Via, int To, double Direct, double Indirect);
