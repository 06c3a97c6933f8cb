namespace Roap.IO;

/// <summary>
/// Reads a network from a table, a distance matrix, GeoJSON, GPX, KML, WKT, a Shapefile or a GTFS feed, plain,
/// gzipped or zipped. The format is known by its content.
/// </summary>
public static class RouteFile
{
    /// <summary>The names that <see cref="ReadOptions.Format"/> accepts.</summary>
    public static IReadOnlyList<string> Formats => Detection.Formats;

    /// <summary>Reads the one route in a file, pipe or GTFS folder, or those that the options pick.</summary>
    /// <exception cref="InputException">The input is missing, unreadable or unusable.</exception>
    public static Dataset Read(
        string path,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Run<Dataset>(Input.Of(path), options, Read, cancellationToken);

    /// <summary>Reads the one route in a stream, or those that the options pick. The stream stays open.</summary>
    /// <exception cref="InputException">The input is unreadable or unusable.</exception>
    public static Dataset Read(
        Stream stream,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Run<Dataset>(Input.Of(stream), options, Read, cancellationToken);

    /// <summary>Lists the routes in a file, pipe or GTFS folder, and says how it was read.</summary>
    /// <exception cref="InputException">The input is missing, unreadable or unusable as a whole.</exception>
    public static FileSummary Inspect(
        string path,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Run<FileSummary>(Input.Of(path), options, Inspect, cancellationToken);

    /// <summary>Lists the routes in a stream, and says how it was read. The stream stays open.</summary>
    /// <exception cref="InputException">The input is unreadable or unusable as a whole.</exception>
    public static FileSummary Inspect(
        Stream stream,
        ReadOptions? options = null,
        CancellationToken cancellationToken = default
    ) => Run<FileSummary>(Input.Of(stream), options, Inspect, cancellationToken);

    internal static Dataset Read(Func<Reading, Catalog> open, ReadOptions? options, CancellationToken cancellation) =>
        Run<Dataset>(new(open, () => false), options, Read, cancellation);

    private static Dataset Read(Input input, Reading reading) =>
        SideInput.WithStops(input.Open(reading), reading).Read();

    private static FileSummary Inspect(Input input, Reading reading)
    {
        reading.Tags = [];
        return SideInput.WithStops(input.Open(reading), reading).Inspect();
    }

    private static T Run<T>(
        Input input,
        ReadOptions? options,
        Func<Input, Reading, T> take,
        CancellationToken cancellationToken
    )
    {
        options ??= new ReadOptions();
        cancellationToken.ThrowIfCancellationRequested();
        if (options.DecimalMark is not (null or '.' or ','))
            throw Refuse.BadOption($"{Option.Decimal} must be a point or a comma.");
        if (options.Metric is Metric.Table or Metric.Custom)
            throw Refuse.BadOption($"{Option.Metric} must be euclidean, manhattan, sphere or wgs84.");
        if (options.Snap is not (null or (>= 0 and < double.PositiveInfinity)))
            throw Refuse.BadOption($"{Option.Snap} must be a length of 0 or more.");
        if (options.Split is not (null or > 0))
            throw Refuse.BadOption($"{Option.Split} must be a length of more than 0.");
        if (options.LegUnit is { } unit && !ReadOptions.LegUnits.Contains(unit))
            throw Refuse.BadOption($"{Option.LegUnit} must be one of {string.Join(", ", ReadOptions.LegUnits)}.");
        if (options is { AllPieces: true, LargestPiece: true })
            throw Refuse.BadOption($"Give {Option.AllPieces.LeftOut()} or {Option.LargestPiece.LeftOut()}, not both.");
        var reading = new Reading(options, cancellationToken);
        try
        {
            var result = Failures.Guard(() => take(input, reading));
            options.Progress?.Report(1);
            return result;
        }
        catch (InputException error) when (error.Diagnostic.Code == Filter.Ambiguous && input.Rewind())
        {
            // A text that is a value of its column means that value. That shows only once rows have been passed.
            var (literal, warning) = Filter.TakenLiterally(options, error.Diagnostic);
            T Again(Input same, Reading again)
            {
                again.Warn(warning);
                return take(same, again);
            }
            return Run(input, literal, Again, cancellationToken);
        }
    }

    /// <param name="Open">Reads it.</param>
    /// <param name="Rewind">Readies it to be read again, and tells whether it can be. A pipe cannot.</param>
    private sealed record Input(Func<Reading, Catalog> Open, Func<bool> Rewind)
    {
        public static Input Of(string path)
        {
            ArgumentNullException.ThrowIfNull(path);
            bool IsLasting() => Directory.Exists(path) || new FileInfo(path) is { Exists: true, Length: > 0 };
            return new(reading => Detection.Open(path, reading), IsLasting);
        }

        public static Input Of(Stream stream)
        {
            ArgumentNullException.ThrowIfNull(stream);
            long start = stream.CanSeek ? stream.Position : -1;
            bool Rewind() => start >= 0 && stream.Seek(start, SeekOrigin.Begin) == start;
            return new(reading => Detection.Open(stream, reading), Rewind);
        }
    }
}
