namespace Roap.IO;

// The side files that say where the trips between stops run.
public sealed partial class SideFiles
{
    private const string DestinationWords = "jobs employment employees workers capacity places beds weight";

    /// <summary>
    /// The weight of the destinations at each stop (<c>--destinations</c>). Each point, and each area's centroid,
    /// counts at its nearest stop. A table with no coordinates names the stops.
    /// </summary>
    /// <param name="path">The file.</param>
    /// <param name="weightColumn">The column of weights, where a blank is 0; or null if each place is 1.</param>
    /// <exception cref="InputException">The file cannot be used, or a weight is negative.</exception>
    public double[] Destinations(string path, string? weightColumn = null) => Read(Option.Destinations, path, layer =>
        {
            Func<Feature, double> weightOf = DestinationWeights(layer, weightColumn);
            if (layer.Set.X.Length > 0)
                return AtNearestStops(layer, weightOf);

            // The first stop of a bare list may have passed for a header, and then has no row.
            int[] listed = [.. new FacilityList(layer).Read()];
            int first = listed.Length - layer.Set.Features.Count;
            var weights = new double[stops.Dataset.Network.Count];
            foreach ((int k, int stop) in listed.Index())
                weights[stop] += k < first ? 1 : weightOf(layer.Set.Features[k - first]);
            return weights;
        });

    /// <summary>
    /// The rows of an origin-destination table (<c>--journeys</c>), other than those that count 0. Their ends are
    /// stops, coordinates, or the codes of zones.
    /// </summary>
    /// <param name="path">The table.</param>
    /// <param name="countColumn">The column of counts, or null if each row counts as one.</param>
    /// <param name="zonesPath">
    /// The points or areas whose codes the ends are (<c>--zones</c>). Each is at the stop nearest to its centroid.
    /// </param>
    /// <exception cref="InputException">A file cannot be used, an end is unknown, or a count is negative.</exception>
    public IReadOnlyList<Journey> Journeys(string path, string? countColumn = null, string? zonesPath = null)
    {
        if (zonesPath is null)
            return Read(Option.Journeys, path, layer => new JourneyTable(layer, countColumn).BetweenStops());
        (JourneyTable table, List<ZoneCode> codes) = Read(Option.Journeys, path, layer =>
        {
            var rows = new JourneyTable(layer, countColumn);
            return (rows, rows.Codes());
        });
        return Read(Option.Zones, zonesPath, layer =>
        {
            Spot Middle(Feature zone)
            {
                Spot[] spots = Spots(layer, zone);
                return new(spots.Average(spot => spot.X), spots.Average(spot => spot.Y), zone);
            }

            return table.Between(codes, layer.NearestStops([.. new Zones(layer, codes).Find().Select(Middle)]));
        });
    }

    private static Func<Feature, double> DestinationWeights(SideLayer layer, string? column)
    {
        FeatureSet set = layer.Set;
        if (column is null)
        {
            OfferWeights(layer, DestinationWords, Option.DestinationWeight, "Each place counts as one. To weigh them");
            return _ => 1;
        }

        Headers.Require(set.Columns, Option.DestinationWeight, column);

        // R and Python write their blanks as words.
        bool IsBlank(Feature place) => place.Value(column) is null or "NA" or "NaN" or "nan";
        double WeightOf(Feature place) => IsBlank(place) ? 0 : set.Number(place, column, Option.DestinationWeight);
        if (set.Features.All(place => WeightOf(place) == 0))
            throw Refuse.Empty($"No place has a weight above 0 in {Wording.Quote(column)}. Check the column.");
        if (set.Features.Count(IsBlank) is > 0 and var blanks)
        {
            layer.Warn(
                "blank-weights",
                $"With nothing in {Wording.Quote(column)}, {Wording.Count(blanks, "place")} counted 0, first at "
                    + $"{set.Place(set.Features.First(IsBlank)):place}."
            );
        }

        return WeightOf;
    }
}
