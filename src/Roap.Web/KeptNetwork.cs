using Roap.IO;

namespace Roap.Web;

/// <summary>Keeps the network that was read last, so that a changed question does not read its file again.</summary>
internal sealed class KeptNetwork
{
    private (string Path, ReadOptions Options, Dataset Dataset)? kept;

    /// <summary>The network that was read last, unless another file was asked for since.</summary>
    public Dataset? Current => kept?.Dataset;

    public Dataset Read(string path, ReadOptions options, CancellationToken cancellation)
    {
        options = options with { ReadsAllTags = true };
        Dataset? dataset = null;
        if (kept is var (keptPath, keptOptions, last) && keptPath == path && ReadAlike(keptOptions, options, last))
            dataset = keptOptions.Travel == options.Travel ? last : TravelChange.Of(last, options, cancellation);

        // A browser has little memory, so the last network goes before the next one is read.
        kept = null;
        kept = (path, options, dataset ?? RouteFile.Read(path, options, cancellation));
        StageProgress.Begin("Placing people and facilities");
        return kept.Value.Dataset;
    }

    /// <summary>Drops what may have been read from a file that has changed, such as one part of a Shapefile.</summary>
    public void Forget(string name)
    {
        if (Stem(kept?.Path) == Stem(name) || Stem(kept?.Options.StopsPath) == Stem(name))
            kept = null;
    }

    private static string? Stem(string? path) => Path.GetFileName(path)?.Split('.')[0];

    private static bool ReadAlike(ReadOptions first, ReadOptions second, Dataset dataset)
    {
        // Modes and lists are compared apart. The two flags only spare a file a needless refusal.
        ReadOptions Plain(ReadOptions options) =>
            options with
            {
                Progress = null,
                Travel = null,
                Routes = first.Routes,
                Where = first.Where,
                Tags = first.Tags,
                HasSideFiles = options.HasSideFiles && options is not { Encoding: null, DecimalMark: null },
                AllowUnplaced = options.AllowUnplaced && dataset.Network.Space.Dimensions < 2,
            };
        return Plain(first) == Plain(second)
            && first.Routes.SequenceEqual(second.Routes)
            && first.Where.SequenceEqual(second.Where);
    }
}
