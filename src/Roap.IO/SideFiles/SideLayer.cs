namespace Roap.IO;

/// <summary>A place that a feature of a side file stands for.</summary>
internal readonly record struct Spot(double X, double Y, long FeatureNumber)
{
    public Spot(double x, double y, Feature feature)
        : this(x, y, feature.Number) { }

    /// <summary>The people, or the jobs, that it stands for.</summary>
    public double Weight { get; init; } = 1;
}

/// <summary>One side file's features, and their tie to the network's stops.</summary>
internal sealed class SideLayer(string path, FeatureSet set, StopFinder stops)
{
    public FeatureSet Set => set;

    public StopFinder Stops => stops;

    public Heading[] Header => field ??= [.. set.Columns.Select(column => new Heading(column))];

    public List<Diagnostic> Warnings { get; } = [.. set.Warnings];

    /// <summary>The mean straight length of a leg.</summary>
    public double UsualLeg => SampleLegs().Select(Straight).DefaultIfEmpty().Average();

    /// <summary>Whether the features come from the network's own file, and so lie on its map.</summary>
    private bool IsOwnTag => TagInput.OwnTag(path) is not null;

    private Network Network => stops.Dataset.Network;

    public void Warn(string code, Message message) => Warnings.Add(new(code, message));

    /// <summary>All the shapes, once it is clear that they belong on the network's map.</summary>
    public List<Shape> Shapes()
    {
        if (!IsOwnTag)
            new Alignment(stops.Dataset, set, path).Check(mayLieAside: true);
        return [.. set.Features.SelectMany(set.Shapes)];
    }

    /// <summary>The stop that a cell names.</summary>
    public int Stop(Feature feature, string column) =>
        feature.Value(column) is not { } text
            ? throw Refuse.BadCell($"At {set.Place(feature):place}, a stop is missing. Fill it in, or remove the row.")
        : stops.TryFind(text, out int stop) ? stop
        : throw new InputException(
            "no-such-stop",
            $"At {set.Place(feature):place}: {stops.Explain(text)}{HeaderHint(feature)}"
        );

    /// <summary>The nearest open stop to each spot. It warns where that stop does not stand for the spot.</summary>
    public int[] NearestStops(Spot[] spots)
    {
        var alignment = new Alignment(stops.Dataset, set, path);
        if (!IsOwnTag)
            alignment.Check(mayLieAside: false);
        int[] nearest = stops.Open.Nearest(
            Array.ConvertAll(spots, spot => spot.X),
            Array.ConvertAll(spots, spot => spot.Y),
            out double[] distances
        );
        new PlaceWarnings(this, alignment, spots, nearest, distances).Warn();
        return nearest;
    }

    /// <summary>
    /// The mend for a place that lies a straight length from its stop: legs of about a tenth of that.
    /// </summary>
    public Setting Split(double gap) => Option.Split.To(double.Parse($"{gap / 10 * Pace():G1}", provider: null));

    /// <summary>About how long a leg is for each unit of straight distance; NaN where that cannot be told.</summary>
    public double Pace() => Stretch.Of(SampleLegs().Select(leg => (leg.Length, Straight(leg))));

    private string HeaderHint(Feature feature) =>
        !set.HasHeader && feature == set.Features[0]
            ? " A header must call the columns from, to, length and cost, or stop."
            : "";

    private double Straight(Leg leg) => Network.Space.Distance(leg.From, leg.To);

    private IEnumerable<Leg> SampleLegs()
    {
        for (int leg = 0; leg < Network.LegCount; leg += 1 + Network.LegCount / 1000)
            yield return Network.LegAt(leg);
    }
}
