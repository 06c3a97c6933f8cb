namespace Roap;

/// <summary>
/// The stops at which links may end, in an order that keeps neighbors together, and the distance walked along the legs
/// in visiting them so. Null stands for all the stops of a route.
/// </summary>
internal readonly struct Tour(int[]? stops, double[] walked)
{
    public int Count => walked.Length;

    public int this[int index] => stops is null ? index : stops[index];

    public static Tour Through(Network network, int[] stops)
    {
        var walked = new double[stops.Length];
        for (int index = 1; index < stops.Length; index++)
            walked[index] = walked[index - 1] + network.Along(stops[index - 1], stops[index]);
        return new(stops, walked);
    }

    /// <summary>So many of the numbers below a count, evenly spread from the first to the last.</summary>
    public static int[] Spread(int count, int size) =>
        [.. Enumerable.Range(0, size).Select(index => (int)((long)index * (count - 1) / Math.Max(1, size - 1)))];

    /// <summary>At least the distance along the legs between any two stops of first..last.</summary>
    public double Walked(int first, int last) => walked[last] - walked[first];
}
