namespace Roap.IO;

/// <summary>Changes the mode of travel of streets read with <see cref="ReadOptions.ReadsAllTags"/>.</summary>
internal static class TravelChange
{
    /// <summary>
    /// What the same file gives under options that differ only in the mode; null if that takes reading it again.
    /// </summary>
    public static Dataset? Of(Dataset dataset, ReadOptions options, CancellationToken cancellation) =>
        OsmOrigin.Of(dataset) is { Extract: { } extract } origin
            ? RouteFile.Read(reading => extract.ForTravel(reading, origin.Features), options, cancellation)
            : null;
}
