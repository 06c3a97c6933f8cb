namespace Roap.IO;

/// <summary>The stops and legs that a reader has found. Every format ends here.</summary>
/// <param name="Space">The stops.</param>
/// <param name="Unit">
/// The unit of the legs: null for that of the space, and empty if it is another, unknown one. It may be a time.
/// </param>
/// <param name="Warnings">What the reader has to say of this network alone. Building adds to it.</param>
internal sealed record Draft(Space Space, string? Unit, List<Diagnostic> Warnings)
{
    /// <summary>The flags that apply to any stops and legs.</summary>
    public static Setting[] Flags =>
        [Option.Junctions, Option.Snap, Option.LargestPiece, Option.AllPieces, Option.Split, Option.LegUnit];

    /// <summary>The legs, which building changes in place. There are none for <see cref="BuildInOrder"/>.</summary>
    public LegList Legs { get; init; } = new();

    /// <summary>The runs of stops that the legs lie along, if any. Lines join at the places they share.</summary>
    public IReadOnlyList<Part>? Lines { get; init; }

    /// <summary>The levels of the lines' vertices, if the file states some.</summary>
    public Levels? Levels { get; init; }

    /// <summary>Whether the legs' directions count.</summary>
    public bool IsDirected { get; init; }

    /// <summary>Whether several lines were drawn as a network, and so are meant to join where they touch.</summary>
    public bool IsDrawn => Lines?.Count > 1 && Lines.All(line => line.Kind == PartKind.Line);

    /// <summary>A piece with this share of the stops is taken for the network unasked.</summary>
    public double MainShare { get; init; } = 0.9;

    /// <summary>Whether the legs are times or costs, which cannot be compared with straight lines.</summary>
    public bool HasOtherUnit => Unit is not null && Units.Meters(Unit) is null;

    public string? Name { get; init; }

    public string? Credit { get; init; }

    public string? CoordinateSystem { get; init; }

    public IReadOnlyList<string?>? StopNames { get; init; }

    public IReadOnlyList<string?>? StopIds { get; init; }

    public IReadOnlyList<string?>? Streets { get; init; }

    public IReadOnlyList<double>? Weights { get; init; }

    /// <summary>Makes the map around the final stops.</summary>
    public Func<Space, IStreetMap>? Map { get; init; }

    /// <summary>Where a stop stands in the file.</summary>
    public required Func<int, string> Place { get; init; }

    /// <summary>Makes the network of the legs.</summary>
    public Dataset Build(Reading reading) => NetworkBuilder.Join(Labeled(reading), reading).Measure(reading);

    /// <summary>
    /// Makes the route through the stops in their order, or with parents a tree. Such stops come by the million, so
    /// their legs are listed only if an option may change them.
    /// </summary>
    /// <param name="reading">The options.</param>
    /// <param name="parents">Each stop's parent, or -1.</param>
    /// <param name="lengths">From each stop to the next or, in a tree, to its parent; null for straight legs.</param>
    public Dataset BuildInOrder(Reading reading, int[]? parents = null, double[]? lengths = null)
    {
        var network = Check<Network>(() =>
            parents is null
                ? new Route(Space, lengths, reading.Cancellation)
                : new Tree(Space, parents, lengths, reading.Cancellation)
        );
        if (NetworkBuilder.KeepsAsItStands(reading.Options))
            return Measuring.Describe(Labeled(reading), network, splitStops: 0, reading);
        var legs = new LegList(network.LegCount);
        foreach (var (from, to, length) in Enumerable.Range(0, network.LegCount).Select(network.LegAt))
            legs.Add(new(from, to, lengths is null ? double.NaN : length));
        return (this with { Legs = legs }).Build(reading);
    }

    /// <summary>The draft without the stops whose legs a filter has taken away.</summary>
    public Draft Filtered(Reading reading)
    {
        if (reading.Options.Where.Count == 0)
            return this;
        Legs.RemoveVoid();
        if (Legs.Count == 0)
            return this;
        var graph = new LegGraph(this);
        graph.Keep(stop => graph.Topology.Degrees[stop] > 0);
        return graph.ToDraft();
    }

    /// <summary>How many times as long as straight lines the legs are, by the first few that have a length.</summary>
    public double Stretch(int mostLegs)
    {
        var given = Enumerable.Range(0, Legs.Count).Select(k => Legs[k]).Where(leg => !double.IsNaN(leg.Length));
        var sample = given.Where(leg => leg.From != leg.To).Take(mostLegs);
        var ratio = IO.Stretch.Of(sample.Select(leg => (leg.Length, Space.Distance(leg.From, leg.To))));
        return double.IsNaN(ratio) ? 1 : ratio;
    }

    /// <summary>Calls the core, and words its refusal with the stops' places in the file.</summary>
    public T Check<T>(Func<T> create)
    {
        try
        {
            return create();
        }
        catch (NetworkException error)
        {
            string Name(int stop) => $"{Stop(stop)} at {Place(stop)}";
            var refusal = error.Diagnostic.Reword(part => part.Stop is { } stop ? new(Name(stop)) : part);
            throw new InputException(refusal, error);
        }
    }

    /// <summary>"stop 4 (Umeå)".</summary>
    public string Stop(int stop) => Wording.Stop(stop, StopNames?[stop], StopIds?[stop]);

    /// <summary>"59.33°N 18.07°E at feature 3", or without coordinates "stop 4 (Umeå) at line 5".</summary>
    public string Locate(int stop) =>
        Space.Dimensions < 2
            ? $"{Stop(stop)} at {Place(stop)}"
            : (StopNames?[stop] is { } name ? Wording.Tame(name) + " " : "")
                + Wording.Position(Space.Coordinate(stop, 0), Space.Coordinate(stop, 1), Space.IsGeographic)
                + $" at {Place(stop)}";

    /// <summary>The widest of some gaps: "40 m, from ... to ...".</summary>
    public Message Widest(List<Leg> gaps)
    {
        var (from, to, width) = gaps.MaxBy(gap => gap.Length);
        return $"{Straight(width)}, from {Locate(from):place} to {Locate(to)}";
    }

    /// <summary>A straight length with its unit.</summary>
    public string Straight(double length) => Wording.Length(length, StraightUnit);

    /// <summary>One meter as a straight length, or null if the unit of the coordinates is not known.</summary>
    public double? Meter => 1 / Units.Meters(StraightUnit);

    private string? StraightUnit => Units.Symbol(Space.Unit) ?? (HasOtherUnit ? null : Unit);

    // With no column of lengths to take the unit that the user names, it is that of a plane or a matrix.
    private Draft Labeled(Reading reading) =>
        reading.Options.LegUnit is not { } unit || unit == Unit || reading.HasUsed(Option.LegUnit) ? this
        : Unit is null && (Space.Dimensions == 0 || Units.Meters(unit) is not null) ? this with { Unit = unit }
        : throw Refuse.IdleOption(
            $"{Option.LegUnit.LeftOut()} does not apply to legs that are measured from coordinates"
                + $"{(Unit is null ? "" : $" in {Unit}")}. Leave it out, or give {Option.LengthColumn}."
        );
}
