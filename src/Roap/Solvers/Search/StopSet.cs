namespace Roap;

/// <summary>Some stops, kept so that those of any cluster are counted in O(log n).</summary>
internal sealed class StopSet(StopClusters clusters, IEnumerable<int> stops)
{
    private readonly int[] positions = [.. stops.Select(stop => ~clusters.Of(stop)).Order()];

    public bool HasAnyOf(int cluster) => CountIn(cluster) > 0;

    public bool HasAllOf(int cluster) => CountIn(cluster) == clusters.Tree.Members(cluster).Length;

    private int CountIn(int cluster)
    {
        (int first, int end) = clusters.Tree.Range(cluster);
        return CountBefore(end) - CountBefore(first);
    }

    private int CountBefore(int position)
    {
        int index = Array.BinarySearch(positions, position);
        return index < 0 ? ~index : index;
    }
}
