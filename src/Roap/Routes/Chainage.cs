namespace Roap;

/// <summary>Turns stops into distances along the route, x in the formulas, and back.</summary>
internal interface IRuler
{
    double this[int stop] { get; }

    /// <summary>The last stop at most this far along the route; the first stop if there is none.</summary>
    int LastWithin(double distance);
}

/// <summary>The ruler that holds every stop's distance.</summary>
internal readonly struct Chainage(double[] x) : IRuler
{
    public double[] Values => x;

    public int Last => x.Length - 1;

    public double Length => x[^1];

    public double this[int stop] => x[stop];

    public int LastWithin(double distance) => LastWithin(distance, 0, Last);

    /// <summary>The same, held to the stops low..high.</summary>
    public int LastWithin(double distance, int low, int high) => Bisect.First(new Exceeds(x, distance), low + 1, high) - 1;
}
