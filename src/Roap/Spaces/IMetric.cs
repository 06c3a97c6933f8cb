namespace Roap;

/// <summary>
/// A distance of your own, for <see cref="Space.Custom"/>. As a struct, it is compiled into the solvers' loops.
/// </summary>
public interface IMetric
{
    /// <summary>The length of a link between two stops: finite, not negative, and the same in either order.</summary>
    double Distance(int a, int b);
}
