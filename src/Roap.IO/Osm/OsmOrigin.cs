using System.Runtime.CompilerServices;

namespace Roap.IO;

/// <summary>The OpenStreetMap file that a network came from, for side files that are its own tags.</summary>
/// <param name="Path">Its path, or null if it was a stream.</param>
/// <param name="Options">How it was read.</param>
/// <param name="Features">What was read of it beside the network.</param>
/// <param name="Extract">All its ways, if they were kept for other modes of travel.</param>
internal sealed record OsmOrigin(string? Path, ReadOptions Options, OsmFeatures Features, OsmExtract? Extract)
{
    // A dataset belongs to the core, which knows no format, so this is kept beside it for as long as it lives.
    private static readonly ConditionalWeakTable<Network, OsmOrigin> Known = [];

    public static void Record(Dataset dataset, OsmOrigin origin) => Known.AddOrUpdate(dataset.Network, origin);

    /// <summary>Null if the network came from another format.</summary>
    public static OsmOrigin? Of(Dataset dataset) => Known.TryGetValue(dataset.Network, out var origin) ? origin : null;
}
