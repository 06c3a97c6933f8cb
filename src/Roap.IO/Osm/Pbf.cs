using System.Text;

namespace Roap.IO;

/// <summary>
/// Reads OpenStreetMap's binary format in two passes: first the ways, then the nodes of those chosen. So memory follows
/// the chosen ways, and not the file.
/// </summary>
internal sealed class Pbf(Stream stream, Reading reading)
{
    private readonly OsmExtract extract = new(reading, "pbf");

    // As many blocks as are unpacked at the same time.
    private readonly PbfBlob[] batch =
    [
        .. Enumerable.Range(0, Math.Min(2 * Environment.ProcessorCount, 16)).Select(_ => new PbfBlob()),
    ];

    private long unpackedBytes;

    /// <summary>Whether the bytes start as the header block does, after its length.</summary>
    public static bool Starts(ReadOnlySpan<byte> head) =>
        head is [0, 0, _, _, .. var rest] && rest[..Math.Min(rest.Length, 64)].IndexOf("\tOSMHeader"u8) >= 0;

    public static Catalog Read(Source source, Reading reading)
    {
        var file = new Pbf(source.Seekable(), reading);
        var withNodes = file.ReadWays();
        var nodes = file.extract.EndWays();
        file.ReadNodes(withNodes, nodes);
        return file.extract.Finish(nodes);
    }

    // Returns where the blocks with nodes start.
    private List<long> ReadWays()
    {
        List<long> withNodes = [];
        var blocks = new PbfBlock?[batch.Length];
        stream.Position = 0;
        while (stream.Position < stream.Length)
        {
            var count = 0;
            for (; count < batch.Length && stream.Position < stream.Length; count++)
                batch[count].Load(stream, stream.Position);
            Parallel.For(0, count, i => blocks[i] = Open(batch[i]));
            for (var i = 0; i < count; i++)
            {
                unpackedBytes += batch[i].Data.Length;
                if (unpackedBytes > Limits.FreelyUnpackedBytes + Limits.UnpackedRatio * stream.Position)
                    throw new InputException(
                        $"The PBF unpacks to more than the limit of {Limits.UnpackedRatio} times its own size. "
                            + "Download or export it again."
                    );
                if (blocks[i]?.ReadWays(extract) == true)
                    withNodes.Add(batch[i].Start);
            }

            Report(0.6 * stream.Position / stream.Length);
        }

        return withNodes;
    }

    private void ReadNodes(List<long> starts, OsmNodes nodes)
    {
        for (var first = 0; first < starts.Count; first += batch.Length)
        {
            var count = Math.Min(batch.Length, starts.Count - first);
            for (var i = 0; i < count; i++)
                batch[i].Load(stream, starts[first + i]);
            Parallel.For(0, count, i => Open(batch[i])?.ReadNodes(nodes, extract.Tags.NameKey));
            Report(0.6 + 0.4 * first / starts.Count);
        }
    }

    private static PbfBlock? Open(PbfBlob blob)
    {
        if (blob.Kind is not ("OSMHeader" or "OSMData"))
            return null;
        blob.Unpack();
        if (blob.Kind == "OSMData")
            return new PbfBlock(blob.Data);
        for (var header = new ProtoReader(blob.Data.Span); header.Next();)
        {
            if (header.Field == 4)
                Require(Encoding.UTF8.GetString(header.Bytes));
        }

        return null;
    }

    private static void Require(string feature)
    {
        if (feature == "HistoricalInformation")
            throw OsmExtract.History();
        if (feature is not ("OsmSchema-V0.6" or "DenseNodes" or "LocationsOnWays"))
            throw new InputException(
                $"This PBF needs the feature {Wording.Quote(feature)}, which is unknown. Export it as OSM XML."
            );
    }

    private void Report(double share)
    {
        reading.Cancellation.ThrowIfCancellationRequested();
        reading.Options.Progress?.Report(share);
    }
}
