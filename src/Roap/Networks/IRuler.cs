namespace Roap;

/// <summary>Turns stops into distances along the route, x in the formulas, and back.</summary>
internal interface IRuler
{
    double this[int stop] { get; }

    /// <summary>The last stop at most this far along the route; the first stop if there is none.</summary>
    int LastWithin(double distance);
}
