namespace Roap.IO;

/// <summary>Reads the files that go with a network, through the same readers as the network itself.</summary>
internal static class SideInput
{
    /// <summary>Any file's points, lines, areas or rows, as they stand.</summary>
    /// <param name="option">The option that names the file.</param>
    /// <param name="name">Its path, perhaps with a sheet or layer: FILE#LAYER.</param>
    /// <param name="options">The network's options.</param>
    /// <param name="onEarth">Whether the network has longitudes and latitudes.</param>
    /// <param name="cancellation">Ends the reading.</param>
    /// <exception cref="InputException">The file is missing, unreadable or unusable.</exception>
    public static FeatureSet Features(
        Setting option,
        string name,
        ReadOptions options,
        bool onEarth,
        CancellationToken cancellation
    )
    {
        var own = new ReadOptions
        {
            Encoding = options.Encoding,
            DecimalMark = options.DecimalMark,
            LatitudeColumn = onEarth ? options.SideCoordinates?.First : null,
            LongitudeColumn = onEarth ? options.SideCoordinates?.Second : null,
            XColumn = onEarth ? null : options.SideCoordinates?.First,
            YColumn = onEarth ? null : options.SideCoordinates?.Second,
            // The coordinates are taken as they stand, and then held against the network's.
            Metric = Metric.Euclidean,
        };
        return Open<FeatureSet>(option, name, new Reading(own, cancellation) { Purpose = Purpose.Features });
    }

    /// <summary>Parts FILE#LAYER, unless a file is called so.</summary>
    public static (string File, string? Layer) Split(string name) =>
        !Path.Exists(name) && name.LastIndexOf('#') is > 0 and var mark
            ? (name[..mark], name[(mark + 1)..])
            : (name, null);

    /// <summary>
    /// Completes a list of legs with the file that --stops names. Anything else is complete as it is.
    /// </summary>
    public static Catalog WithStops(Catalog catalog, Reading reading)
    {
        if (catalog is SideCatalog<FeatureSet> lines)
            catalog = FeatureRows.ReadLegs(lines.Content, reading);
        return catalog is SideCatalog<LegRows> legs ? Catalog.Of(legs.Content.Build(Stops(reading)), reading) : catalog;
    }

    private static KeyedStops Stops(Reading reading)
    {
        var options = reading.Options with
        {
            StopsPath = null,
            Format = null,
            LengthColumn = null,
            OneWay = false,
            Routes = [],
            Where = [],
            Progress = null,
        };
        var own = new Reading(options, reading.Cancellation) { Purpose = Purpose.Stops };
        var stops = Failures.Restating(
            () => Open<KeyedStops>(Option.Stops, reading.Options.StopsPath!, own),
            refusal => $"In {Option.Stops.Named()}: {refusal}"
        );

        foreach (var warning in own.Warnings)
            reading.Warn(warning.Code, $"In {Option.Stops.Named()}: {warning}");
        foreach (var (subject, detail) in own.Details)
            reading.Note(subject is "coordinates" or "metric" ? subject : $"stops' {subject}", detail);
        return stops with { Draft = stops.Draft with { Place = stop => $"{stops.Draft.Place(stop)} of the stops" } };
    }

    private static T Open<T>(Setting option, string name, Reading reading)
    {
        var (file, layer) = Split(name);

        // The encoding and the decimal mark may be meant for another file.
        reading.Options = reading.Options with { Sheet = layer, HasSideFiles = true };
        try
        {
            var catalog = Failures.Guard(() => Detection.Open(file, reading));
            for (var i = 0; i < reading.Warnings.Count; i++)
                reading.Warnings[i] = reading.Warnings[i].Reword(AsOwnAdvice);
            var things = reading.Purpose == Purpose.Stops ? "stops" : "points, lines or areas";
            return catalog is SideCatalog<T> side
                ? side.Content
                : throw Refuse.WrongFormat(
                    $"The file is a network in the format {reading.Format}. Give a table of {things}, or a GIS layer."
                );
        }
        catch (InputException error)
        {
            throw new InputException(error.Diagnostic.Reword(AsOwnAdvice), error);
        }

        // The option for a sheet is the network's, so a side file's goes after its name.
        MessagePart AsOwnAdvice(MessagePart part)
        {
            if (part.Setting is not { Name: "sheet" } sheet)
                return part;
            var choices = sheet.Value is { } value ? [value] : sheet.Choices;
            var own = sheet.Advice == Advice.Give ? option.Pick("", choices.Select(each => $"{file}#{each}")) : null;
            return new($"{Wording.Tame(file, 200)}#{Wording.Tame(sheet.Value ?? "NAME")}") { Setting = own };
        }
    }
}
