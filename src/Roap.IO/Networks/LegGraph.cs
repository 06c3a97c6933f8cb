namespace Roap.IO;

/// <summary>A draft's stops and legs while they are joined, mended and renumbered.</summary>
internal sealed class LegGraph(Draft draft)
{
    // The stops that wait for Changed: the coordinates of one after another, and their origins.
    private readonly List<double> added = [];
    private readonly List<int> addedOrigins = [];

    // The draft's stop that each stop came from; for a stop that was added, the complement of one beside it.
    private int[] origins = [.. Enumerable.Range(0, draft.Space.Count)];
    private double[]? weights = draft.Weights?.ToArray();
    private Topology? topology;
    private LegIndex? index;

    /// <summary>The draft, with its stops as they came. Its legs are this graph's, and change with it.</summary>
    public Draft Draft => draft;

    /// <summary>How many stops, at the end, only split long legs.</summary>
    public int SplitStops { get; set; }

    public Space Space { get; private set; } = draft.Space;

    public int Count => Space.Count;

    /// <summary>The legs. After changing them, call <see cref="Changed"/>.</summary>
    public LegList Legs { get; } = draft.Legs;

    public Topology Topology => topology ??= new Topology(Count, Legs);

    public List<Diagnostic> Warnings => draft.Warnings;

    public LegIndex Index => index ??= new(Space, Legs.Count, Chord, leg => Topology.PieceOf[Legs[leg].From]);

    /// <summary>The stops that were left out with their pieces, if any were.</summary>
    public DroppedStops? Dropped { get; set; }

    public IReadOnlyList<double>? Weights => weights;

    /// <summary>Takes in the stops that were added, and the changes to the legs.</summary>
    public void Changed()
    {
        (topology, index) = (null, null);
        if (addedOrigins.Count == 0)
            return;
        var (old, count) = (Space, Count);
        origins = [.. origins, .. addedOrigins];
        weights = weights is null ? null : [.. weights, .. new double[addedOrigins.Count]];
        Move((stop, axis) => stop < count ? old.Coordinate(stop, axis) : added[(stop - count) * old.Dimensions + axis]);
        addedOrigins.Clear();
        added.Clear();
    }

    public double LengthOf(in DraftLeg leg) => double.IsNaN(leg.Length) ? Space.Distance(leg.From, leg.To) : leg.Length;

    public Segment Chord(int leg) => Course.Chord(Space, Legs[leg].From, Legs[leg].To);

    /// <summary>The nearest point within reach of a stop on a leg of another piece, or null if there is none.</summary>
    public Foot? NearestOutside(int stop, double reach) =>
        Index.Nearest(new(Space, stop), reach, Topology.PieceOf[stop]);

    /// <summary>The two ends of a foot's leg, each with its straight distance from the foot.</summary>
    public (int Stop, double Length)[] EndsFrom(Foot foot)
    {
        var (from, to, _, _) = Legs[foot.Leg];
        var length = Space.Distance(from, to);
        return [(from, foot.Fraction * length), (to, (1 - foot.Fraction) * length)];
    }

    /// <summary>The end of a foot's leg that is nearer to it.</summary>
    public int NearerEnd(Foot foot) => foot.Fraction < 0.5 ? Legs[foot.Leg].From : Legs[foot.Leg].To;

    public string Locate(int stop) => draft.Locate(Beside(stop));

    public string Straight(double length) => draft.Straight(length);

    /// <summary>Makes one stop of each set. A set is known by one of its stops, and takes that stop's turn.</summary>
    public void Merge(int[] leaders)
    {
        for (var stop = 0; stop < Count; stop++)
        {
            var leader = leaders[stop];
            if (leader == stop)
                continue;
            weights?[leader] += weights[stop];
            if (draft.StopNames is { } names && names[origins[leader]] is null && names[origins[stop]] is not null)
                origins[leader] = origins[stop];
        }

        foreach (ref var leg in Legs.All)
            leg = leg with { From = leaders[leg.From], To = leaders[leg.To] };
        Keep(stop => leaders[stop] == stop);
    }

    public void Keep(Func<int, bool> isKept) => Keep([.. Enumerable.Range(0, Count).Where(isKept)]);

    /// <summary>Keeps these stops, in this order, and the legs between them.</summary>
    public void Keep(int[] stops)
    {
        var numbers = new int[Count];
        Array.Fill(numbers, -1);
        for (var number = 0; number < stops.Length; number++)
            numbers[stops[number]] = number;
        foreach (ref var leg in Legs.All)
        {
            leg.From = numbers[leg.From];
            leg.To = numbers[leg.To];
        }

        Legs.RemoveVoid();
        origins = Array.ConvertAll(stops, stop => origins[stop]);
        weights = weights is null ? null : Array.ConvertAll(stops, stop => weights[stop]);
        Move((stop, axis) => Space.Coordinate(stops[stop], axis));
    }

    /// <summary>Adds a stop beside another, and gives its number. A copy has that stop's name.</summary>
    public int AddStop(int beside, ReadOnlySpan<double> position, bool isCopy = false)
    {
        added.AddRange(position);
        addedOrigins.Add(isCopy ? origins[beside] : ~Beside(beside));
        return Count + addedOrigins.Count - 1;
    }

    /// <summary>Adds a stop a fraction of the way along a leg that is drawn straight, as a GIS draws it.</summary>
    public int AddStopOn(DraftLeg leg, double fraction)
    {
        double Coordinate(int axis)
        {
            var start = Space.Coordinate(leg.From, axis);
            var step = Space.Coordinate(leg.To, axis) - start;
            return Space.IsGeographic
                ? Math.IEEERemainder(start + fraction * Math.IEEERemainder(step, 360), 360)
                : start + fraction * step;
        }

        return AddStop(leg.From, [.. Enumerable.Range(0, Space.Dimensions).Select(Coordinate)]);
    }

    /// <summary>Makes a leg run by way of some stops, in order. Each part has its share of the leg.</summary>
    public void Cut(int number, IEnumerable<(int Stop, double Fraction)> cuts, LegShape[]? shapes = null)
    {
        var leg = Legs[number];
        var (from, start, count) = (leg.From, 0.0, 0);
        foreach (var (to, end) in cuts.Append((leg.To, 1)))
        {
            var part = leg.Scaled(end - start) with { From = from, To = to, Shape = shapes?[count] };
            if (count++ == 0)
                Legs[number] = part;
            else
                Legs.Add(part);
            (from, start) = (to, end);
        }
    }

    /// <summary>The draft of the stops as they now stand.</summary>
    public Draft ToDraft() =>
        draft with
        {
            Space = Space,
            StopNames = Pick(draft.StopNames),
            StopIds = Pick(draft.StopIds),
            Streets = Pick(draft.Streets, SplitStops),
            Weights = weights,
            Place = stop => draft.Place(Beside(stop)),
        };

    private int Beside(int stop) => origins[stop] < 0 ? ~origins[stop] : origins[stop];

    // The last few stops take the text of the stop beside them.
    private ComputedTexts? Pick(IReadOnlyList<string?>? texts, int last = 0)
    {
        var picks = last == 0 ? origins : [.. origins[..^last], .. origins[^last..].Select(origin => ~origin)];
        return texts is null ? null : ComputedTexts.Pick(texts, picks);
    }

    private void Move(Func<int, int, double> coordinate)
    {
        var axes = new double[Space.Dimensions][];
        for (var axis = 0; axis < axes.Length; axis++)
        {
            axes[axis] = new double[origins.Length];
            for (var stop = 0; stop < origins.Length; stop++)
                axes[axis][stop] = coordinate(stop, axis);
        }

        Space = axes.Length > 0 ? Space.WithCoordinates(axes) : Space.Unplaced(origins.Length);
        (topology, index) = (null, null);
    }
}
