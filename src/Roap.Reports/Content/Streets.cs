namespace Roap.Reports;

/// <summary>Tells streets from other networks, since they are worded and drawn differently.</summary>
internal static class Streets
{
    /// <summary>No metro has more stations, and even a small town has more bends and junctions.</summary>
    private const int MostStations = 1000;

    public static bool IsLargeMesh(this Dataset dataset) => dataset.Network is Graph { Count: > MostStations };

    /// <summary>Whether the network is streets, with the map that they came with. A railway line is not.</summary>
    public static bool IsStreetMap(this Dataset dataset) =>
        dataset.Map is not null && (dataset.Travel is not null || dataset.IsLargeMesh());

    /// <summary>Whether the stops are only bends and junctions, which go by their streets, with a map or not.</summary>
    public static bool GoesByStreets(this Dataset dataset) =>
        dataset is { Travel: not null, Map: not null } || (dataset.Streets is not null && dataset.IsLargeMesh());
}
