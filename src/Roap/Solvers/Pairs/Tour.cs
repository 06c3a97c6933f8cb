namespace Roap;

/// <summary>
/// The stops at which links may end, in an order that keeps neighbors together, and the distance walked along the legs
/// in visiting them so. Null stands for all the stops of a route.
/// </summary>
internal readonly struct Tour(int[]? stops, double[] walked)
{
    public int Count => walked.Length;

    public int this[int index] => stops is null ? index : stops[index];

    /// <summary>All the stops of a route, or a sample of so many.</summary>
    public static Tour Along(Route route, int? sample)
    {
        if (sample is not { } size)
            return new(null, route.X);
        int[] stops = Sampling.Spread(route.Count, size);
        return new(stops, Array.ConvertAll(stops, stop => route.X[stop]));
    }

    /// <summary>At least the distance along the legs between any two stops of first..last.</summary>
    public double Walked(int first, int last) => walked[last] - walked[first];
}
