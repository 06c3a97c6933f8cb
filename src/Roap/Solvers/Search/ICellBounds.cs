namespace Roap;

/// <summary>What <see cref="CellSearch"/> needs to know of an objective.</summary>
internal interface ICellBounds
{
    /// <summary>It rises each time that the bounds learn something.</summary>
    int Version { get; }

    /// <summary>Whether measuring a link mostly takes less time than keeping its cell in order would.</summary>
    bool MeasuresQuickly => false;

    /// <summary>
    /// A lower bound on the value of the links between two clusters whose trips are at least so long. It may stop once
    /// it reaches the ceiling, or once it is plain that it will not pass the floor, which is already known.
    /// </summary>
    double Floor(int a, int b, double trip, double floor, double ceiling);

    /// <summary>
    /// A quick bound for every new cell, where <see cref="Floor"/> is so slow that it should wait its turn.
    /// </summary>
    double? RoughFloor(int a, int b, double trip, double ceiling) => null;

    /// <summary>
    /// Measures a link. Where its value is above its floor, the bounds learn why. The value is then perhaps only a
    /// higher floor, and not proven, unless it must be exact; it need never be exact from the ceiling up.
    /// </summary>
    Measurement Measure(Link link, double floor, double ceiling, bool mustBeExact);
}
