namespace Roap.IO;

/// <summary>What a reader has found, ready to be measured. Every format ends here.</summary>
internal sealed class Draft(Space space, string? unit, List<string> warnings)
{
    /// <summary>Null for a route.</summary>
    public int[]? Parents { get; init; }

    public double[]? Legs { get; init; }

    public string? Name { get; init; }

    public string? CoordinateSystem { get; init; }

    public IReadOnlyList<string?>? StopNames { get; init; }

    public IReadOnlyList<LegShape?>? LegShapes { get; init; }

    /// <summary>Where a stop stands in the file.</summary>
    public required Func<int, string> Place { get; init; }

    public Dataset Build(Reading reading)
    {
        Network network;
        try
        {
            network = Parents is null
                ? new Route(space, Legs, reading.Cancellation)
                : new Tree(space, Parents, Legs, reading.Cancellation);
        }
        catch (NetworkException error)
        {
            throw new InputException(error.Describe(stop => $"{Stop(stop)} at {Place(stop)}"), error);
        }

        if (network.Violation is { } violation)
            warnings.Add(Describe(violation));
        if (network is Route { Count: > 3, Length: > 0 } && space.Distance(0, space.Count - 1) == 0)
        {
            warnings.Add(
                "The route ends where it starts. It was read as open, not as a ring, so the best link may "
                    + "be one of length 0 that only closes it."
            );
        }

        return new Dataset(network)
        {
            Name = Name,
            StopNames = StopNames,
            Unit = unit,
            CoordinateSystem = CoordinateSystem,
            LegShapes = LegShapes,
            Warnings = [.. reading.Warnings, .. warnings],
        };
    }

    private string Describe(TriangleViolation worst)
    {
        var (direct, indirect) = (Wording.Length(worst.Direct, unit), Wording.Length(worst.Indirect, unit));
        var example =
            worst.Via == worst.To
                ? $"the leg from {Stop(worst.From)} to {Stop(worst.To)} measures {indirect}, "
                    + $"but the straight line is {direct}"
                : $"from {Stop(worst.From)} to {Stop(worst.To)} is {direct}, "
                    + $"but only {indirect} by way of {Stop(worst.Via)}";
        return $"The lengths break the triangle inequality. At worst, {example}. The answer is still exact for the "
            + "lengths as given, but takes longer to find.";
    }

    private string Stop(int stop) => Wording.Stop(stop, StopNames?[stop]);
}
