namespace Roap;

/// <summary>
/// The stops of a route at which links may end, in order, and their distances along it. Null stands for all of them.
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

    /// <summary>The distance along the legs between two of them.</summary>
    public double Walked(int first, int last) => walked[last] - walked[first];
}
