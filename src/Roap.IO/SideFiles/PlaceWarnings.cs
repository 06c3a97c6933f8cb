namespace Roap.IO;

/// <summary>Warns of places that count at a stop which does not stand for them.</summary>
/// <param name="layer">The file of the places.</param>
/// <param name="alignment">How it lies on the network.</param>
/// <param name="spots">The places.</param>
/// <param name="stops">The stop of each.</param>
/// <param name="distances">How far each is from its stop.</param>
internal sealed class PlaceWarnings(SideLayer layer, Alignment alignment, Spot[] spots, int[] stops, double[] distances)
{
    /// <summary>A place is beside a leg if that is so many times nearer than its stop.</summary>
    private const double NearerThanStop = 5;

    private readonly Dataset dataset = layer.Stops.Dataset;

    public void Warn()
    {
        // Between two stops, half a leg away is as near as can be.
        double far = Math.Max(alignment.Extent / 20, layer.UsualLeg);
        if (Describe(spot => distances[spot] > far, out int worst) is { } distant)
        {
            double share = spots.Where((_, k) => distances[k] > far).Sum(Weight) / spots.Sum(Weight);
            string ofAll = spots.All(spot => spot.Weight == 1) ? "" : $" That is {100 * share:F0}% of the weight.";
            layer.Warn(
                "far-places",
                $"{distant} far from every stop, up to {alignment.Length(distances[worst])} at {Place(worst):place}."
                    + $"{ofAll} Each counts at its nearest stop, and the way there is left out."
            );
        }

        WarnOfLongLegs();
        WarnOfTunnels();
    }

    private void WarnOfLongLegs()
    {
        // A way that is small beside the network changes no answer, and neither does the odd one of a town's houses.
        double least = alignment.Extent / 50;
        int fewest = 1 + spots.Length / 100;
        if (distances.Count(distance => distance > least) < fewest)
            return;

        // At a stop with a name, people may well have to come to it from along its own legs.
        var legs = new LegLines(dataset, dataset.GroundLegs);
        FlatMap At(int spot) => new(dataset.Network.Space, spots[spot].X, spots[spot].Y);
        bool IsBeside(int spot) =>
            distances[spot] > least
            && legs.Index.Nearest(At(spot), distances[spot] / NearerThanStop, LegIndex.NoPiece) is { } foot
            && legs[foot.Leg] is var (_, from, to)
            && ((from != stops[spot] && to != stops[spot]) || dataset.NameOf(stops[spot]) is null);
        if (Describe(IsBeside, out int worst, fewest) is not { } beside)
            return;
        layer.Warn(
            "places-beside-legs",
            $"{beside} beside a long leg, but far from its stops. Each counts at the nearest stop, which may be on "
                + $"another leg, up to {alignment.Length(distances[worst])} away at {Place(worst):place}. If trips may "
                + $"start along a leg, give {layer.Split(distances[worst])}."
        );
    }

    private void WarnOfTunnels()
    {
        if (dataset.OpenStops is not null || dataset.GroundLegs is not { } isOnGround)
            return;
        var touchesGround = new bool[dataset.Network.Count];
        for (int leg = 0; leg < isOnGround.Count; leg++)
        {
            if (isOnGround[leg] && dataset.Network.LegAt(leg) is var (from, to, _))
                touchesGround[from] = touchesGround[to] = true;
        }

        if (Describe(spot => !touchesGround[stops[spot]], out int worst) is { } above)
        {
            layer.Warn(
                "places-off-ground",
                $"{above} nearest to a stop in a tunnel, on a bridge or on a motorway, as at "
                    + $"{Place(worst):place}. Each counts there. Give {Option.AnyTravel} to use stops on the ground."
            );
        }
    }

    /// <summary>
    /// "2 of 9 places lie", with the one of those that is farthest from its stop; null if too few do.
    /// </summary>
    private string? Describe(Func<int, bool> test, out int worst, int fewest = 1)
    {
        int[] found = [.. Enumerable.Range(0, spots.Length).Where(test)];
        worst = found.Length == 0 ? -1 : found.MaxBy(spot => distances[spot]);
        return found.Length < fewest
            ? null
            : $"{Wording.Count(found.Length)} of {Wording.Count(spots.Length, "place")} "
                + $"lie{(found.Length == 1 ? "s" : "")}";
    }

    private static double Weight(Spot spot) => spot.Weight;

    private string Place(int spot) => layer.Set.Place(spots[spot].FeatureNumber);
}
