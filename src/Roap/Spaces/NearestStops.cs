using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>Finds the stop nearest to a point, in about O(log n) after O(n log n). Ties go to the first stop.</summary>
internal sealed class NearestStops(Space space, int queries)
{
    // A few queries are quicker with no tree.
    private readonly BoxTree? clusters = queries < 8 ? null : BoxTree.ByPlace(space.Embed(), leafSize: 8);
    private readonly Embedding embedding = space.Embedding;

    public (int Stop, double Distance) To(double x, double y) => clusters is null ? Scan(x, y) : Search(clusters, x, y);

    private (int Stop, double Distance) Scan(double x, double y)
    {
        (int Stop, double Distance) best = (0, double.PositiveInfinity);
        for (int stop = 0; stop < space.Count; stop++)
        {
            if (space.LeastDistanceTo(stop, y) > best.Distance)
                continue;
            double distance = space.DistanceTo(stop, x, y);
            best = distance < best.Distance ? (stop, distance) : best;
        }
        return best;
    }

    private (int Stop, double Distance) Search(BoxTree tree, double x, double y)
    {
        Point3 point = space.Embed(x, y);
        (int Stop, double Distance) best = (0, double.PositiveInfinity);
        Visit(BoxTree.Root);
        return best;

        // Only x and y count, so a third coordinate of a plane is left out.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        double Gap(int cluster)
        {
            Point3 gap = tree.Gap(cluster, point);
            return embedding.Shortest(space.IsGeographic ? gap : gap with { Z = 0 });
        }

        // The nearest part comes first, since it mostly rules out the others.
        void Visit(int cluster)
        {
            if (BoxTree.IsSingle(cluster))
            {
                int stop = tree.Order[~cluster];
                double distance = space.DistanceTo(stop, x, y);
                if (distance < best.Distance || (distance == best.Distance && stop < best.Stop))
                    best = (stop, distance);
                return;
            }

            (int first, int end) = tree.Parts(cluster);
            (int Part, double Gap) nearest = (first, double.PositiveInfinity);
            double second = double.PositiveInfinity;
            for (int part = first; part < end; part++)
            {
                double gap = Gap(part);
                second = double.MinNative(second, double.MaxNative(gap, nearest.Gap));
                nearest = gap < nearest.Gap ? (part, gap) : nearest;
            }

            if (nearest.Gap <= best.Distance)
                Visit(nearest.Part);
            for (int part = first; part < end && second <= best.Distance; part++)
            {
                if (part != nearest.Part && Gap(part) <= best.Distance)
                    Visit(part);
            }
        }
    }
}
