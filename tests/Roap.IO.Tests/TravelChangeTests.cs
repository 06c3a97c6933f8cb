namespace Roap.IO.Tests;

public class TravelChangeTests
{
    [Fact]
    public void EachModeGetsWhatAFreshReadingGives()
    {
        string path = Repository.Example("town.osm.pbf");
        ReadOptions options = new() { ReadsAllTags = true, ReadsMap = true, Travel = TravelMode.Drive };
        Dataset changed = RouteFile.Read(path, options);
        foreach (TravelMode? mode in new TravelMode?[] { TravelMode.Walk, null, TravelMode.Bike, TravelMode.Drive })
        {
            changed = TravelChange.Of(changed, options with { Travel = mode }, default);
            Assert.Equal(Facts(RouteFile.Read(path, options with { Travel = mode })), Facts(changed));
        }
    }

    [Fact]
    public void WaysThatWerePickedByTheirTagsAreReadAgain()
    {
        ReadOptions options = new() { ReadsAllTags = true, Travel = TravelMode.Walk, Where = [new("highway", "*")] };
        Assert.Null(TravelChange.Of(RouteFile.Read(Repository.Example("town.osm.pbf"), options), options, default));
    }

    private static string[] Facts(Dataset dataset) =>
        [
            .. dataset.Warnings,
            .. Enumerable
                .Range(0, dataset.Network.Count)
                .Select(stop => $"{dataset.StopIds[stop]} {dataset.NameOf(stop)} {dataset.Streets[stop]}"),
            .. Enumerable
                .Range(0, dataset.Network.LegCount)
                .Select(leg => $"{dataset.Network.LegAt(leg)} {dataset.Network.TripsOf(leg)}"),
            .. dataset.Map.Within(-180, -90, 180, 90).Select(each => $"{each.Tag} {each.Name} {each.IsClosed}"),
        ];
}
