namespace Roap.IO;

/// <summary>Reads the side files that are OpenStreetMap tags: KEY=VALUE, and FILE#KEY=VALUE.</summary>
internal static class TagInput
{
    /// <summary>The tag of the network's own file that a name is, unless a file is called so.</summary>
    public static OsmTag? OwnTag(string name) =>
        Path.Exists(name) || File.Exists(SideInput.Split(name).File) ? null : OsmTag.Parse(name);

    /// <summary>What has the tag, or null if the name holds none.</summary>
    public static FeatureSet? Features(Setting option, string name, Dataset dataset, CancellationToken cancellation)
    {
        var arePlaces = option != Option.Avoid && option != Option.Background && option != Option.Candidates;
        if (OwnTag(name) is { } own)
            return OfOwnFile(own, dataset, cancellation).With(own, arePlaces, near => option.Pick("", near));
        var (file, layer) = SideInput.Split(name);
        // The name of a sheet or a layer may hold anything.
        if (layer is null || OsmTag.Parse(layer) is not { } tag || Members.HasSheets(file))
            return null;
        return Read(file, new(), tag, cancellation)
            .With(tag, arePlaces, near => option.Pick("", near.Select(each => $"{file}#{each}")));
    }

    private static OsmFeatures OfOwnFile(OsmTag tag, Dataset dataset, CancellationToken cancellation)
    {
        var origin = OsmOrigin.Of(dataset)
            ?? throw Refuse.Unreadable(
                $"There is no such file, and the network is not from OpenStreetMap, so it has no tags. Check the path, "
                    + $"or take the tag from an OpenStreetMap file, as in {Wording.Quote($"town.osm.pbf#{tag}")}."
            );
        if (origin.Features.Has(tag))
            return origin.Features;
        var (format, sheet, encoding) = (origin.Options.Format, origin.Options.Sheet, origin.Options.Encoding);
        return origin.Path is { } path
            ? Read(path, new() { Format = format, Sheet = sheet, Encoding = encoding }, tag, cancellation)
            : throw Refuse.BadOption($"A stream is read only once. List the tag in ReadOptions.Tags before that.");
    }

    private static OsmFeatures Read(string path, ReadOptions options, OsmTag tag, CancellationToken cancellation)
    {
        var reading = new Reading(options with { Tags = [$"{tag}"], HasSideFiles = true }, cancellation)
        {
            Purpose = Purpose.Features,
        };
        return Failures.Guard(() => Detection.Open(path, reading)) is SideCatalog<OsmFeatures> found
            ? found.Content
            : throw Refuse.WrongFormat(
                $"Only OpenStreetMap has tags, and this file is {reading.Format}. Leave out {Wording.Quote($"#{tag}")}."
            );
    }
}
