namespace Roap;

/// <summary>A point of a network or of a link: the best place for a facility, or the end of a link.</summary>
public readonly record struct Center
{
    private readonly Space space;

    private Center(Space space, CenterPlace on, int from, int to, double offset, double edgeLength) =>
        (this.space, On, From, To, Offset, EdgeLength) = (space, on, from, to, offset, edgeLength);

    /// <summary>Whether it is at a stop, on a leg or on the link.</summary>
    public CenterPlace On { get; }

    /// <summary>The stop where its leg or link begins: on a leg, its <see cref="Leg.From"/>.</summary>
    public int From { get; }

    /// <summary>The stop where its leg or link ends. At a stop, it equals <see cref="From"/>.</summary>
    public int To { get; }

    /// <summary>The distance from <see cref="From"/> toward <see cref="To"/>.</summary>
    public double Offset { get; }

    /// <summary>The offset as a share of the leg or link, from 0 to 1.</summary>
    public double Fraction => On == CenterPlace.Stop ? 0 : Offset / EdgeLength;

    /// <summary>Its coordinates (x, y, ... or longitude, latitude), or null where stops have none.</summary>
    public IReadOnlyList<double>? Position =>
        space is not { Dimensions: > 0 } ? null
        : Ends is null ? space.Interpolate(From, To, Fraction)
        : space.WithCoordinates(Ends.Axes()).Interpolate(0, 1, Fraction);

    internal double EdgeLength { get; }

    /// <summary>The nearer stop of its leg or link.</summary>
    internal int NearestStop => Fraction <= 0.5 ? From : To;

    /// <summary>For a point of a link that may end along a leg, the ends of that link.</summary>
    private LinkEnds? Ends { get; init; }

    /// <summary>The two stops by which trips leave it.</summary>
    internal Source[] Exits => [new(From, Offset), new(To, EdgeLength - Offset)];

    /// <inheritdoc/>
    public override string ToString() =>
        On == CenterPlace.Stop
            ? FormattableString.Invariant($"stop {From}")
            : FormattableString.Invariant(
                $"{Offset} along the {(On == CenterPlace.Leg ? "leg" : "link")} from {From} to {To}"
            );

    internal static Center AtStop(Space space, int stop) => new(space, CenterPlace.Stop, stop, stop, 0, 0);

    /// <summary>A point of a leg or the link. Within the rounding of some trip from an end, it is that stop.</summary>
    internal static Center OnEdge(Space space, CenterPlace on, Leg edge, double offset, double trip)
    {
        double rounding = 2 * Tolerance.Rounding.Of(trip);
        return offset <= rounding ? AtStop(space, edge.From)
            : offset >= edge.Length - rounding ? AtStop(space, edge.To)
            : new(space, on, edge.From, edge.To, offset, edge.Length);
    }

    /// <summary>The same on a route or a tree, whose methods measure along its longest path.</summary>
    internal static Center OnEdge(Network network, CenterPlace on, Leg edge, double offset) =>
        OnEdge(network.Space, on, edge, offset, network.LongestTrip);

    /// <summary>A point inside a link between two points. Their nearest stops stand for them.</summary>
    internal static Center OnLink(Center start, Center end, double length, double offset) =>
        new(start.space, CenterPlace.Link, start.NearestStop, end.NearestStop, offset, length)
        {
            Ends = new(start, end),
        };

    private sealed record LinkEnds(Center Start, Center End)
    {
        public double[][] Axes() => [.. Start.Position!.Zip(End.Position!, (start, end) => new[] { start, end })];
    }
}

/// <summary>Where a <see cref="Center"/> lies.</summary>
public enum CenterPlace
{
    /// <summary>At a stop.</summary>
    Stop,

    /// <summary>Between the two stops of a leg.</summary>
    Leg,

    /// <summary>Between the two ends of the link.</summary>
    Link,
}
