namespace Roap.IO;

/// <summary>The defaults for streets that can be lifted.</summary>
[Flags]
public enum Allowed
{
    /// <summary>None is lifted.</summary>
    None = 0,

    /// <summary>A link may touch buildings.</summary>
    Buildings = 1,

    /// <summary>A link may cross legs on the ground.</summary>
    Crossings = 2,

    /// <summary>A link may end in a tunnel, on a bridge or on a motorway.</summary>
    AnyEnd = 4,
}

/// <summary>
/// What may really be built. For a dataset with a mode of <see cref="Dataset.Travel"/>, whatever is left unset takes
/// the default for streets, unless there are candidates: <c>new StreetRules().For(town)</c>. Any other dataset has no
/// defaults.
/// </summary>
public sealed record StreetRules
{
    private const double UsualDetour = 1.5,
        UsualMaxMeters = 500;

    /// <summary>The longest link (<c>--max-link</c>); on streets 500 m.</summary>
    public double? MaxLink { get; init; }

    /// <summary>
    /// The way between a link's ends is at least this times the straight line (<c>--min-detour</c>); on streets 1.5.
    /// </summary>
    public double? MinDetour { get; init; }

    /// <summary>
    /// A link touches no leg on the ground, other than those at its ends (<c>--no-crossing</c>); on streets always.
    /// </summary>
    public bool NoCrossing { get; init; }

    /// <summary>Each stop's height in meters or NaN, as <see cref="SideFiles.Heights"/> reads them.</summary>
    public IReadOnlyList<double>? Heights { get; init; }

    /// <summary>With heights, the steepest link in percent (<c>--max-grade</c>); 30 for walking, and else 10.</summary>
    public double? MaxGrade { get; init; }

    /// <summary>The defaults to lift (<c>--allow</c>).</summary>
    public Allowed Allowed { get; init; }

    /// <summary>Under a mode of travel, the km/h on a link (<c>--link-speed</c>); by default the mode's.</summary>
    public double? LinkSpeed { get; init; }

    /// <summary>
    /// An objective with a dataset's defaults: its weights, unless it has people of its own, and only open stops for a
    /// new facility.
    /// </summary>
    public static Objective WithDefaults(Objective objective, Dataset dataset)
    {
        ArgumentNullException.ThrowIfNull(dataset);
        if (
            objective is { Weights: null, Journeys: null, Kind: not ObjectiveKind.ContinuousDiameter }
            && dataset.Weights is { } weights
        )
            objective = objective.WithWeights(weights);
        return objective.Origin is TripOrigin.Anywhere or TripOrigin.Stop && dataset.OpenStops is { } open
            ? objective.WithSites(open)
            : objective;
    }

    /// <summary>The options for a search of a dataset's network under these rules.</summary>
    /// <param name="dataset">The network, as it was read.</param>
    /// <param name="rules">The rules to add to, such as barriers or candidates.</param>
    /// <exception cref="ArgumentException">A rule cannot apply to the dataset.</exception>
    public SearchOptions For(Dataset dataset, LinkRules? rules = null)
    {
        ArgumentNullException.ThrowIfNull(dataset);
        rules ??= new();
        Check(dataset);
        var hasDefaults =
            dataset.Travel is not null && rules.Candidates is null && dataset.Network.Space.Dimensions > 1;
        ILinkRule[] added = [.. Restrictions(dataset, hasDefaults)];
        if (added.Length > 0)
            rules = rules with { Restrictions = [.. rules.Restrictions, .. added] };
        if (dataset.Travel is { } mode && Speeds.Pace(LinkSpeed ?? Speeds.Of(mode), dataset.Unit) is { } pace)
            rules = rules with { Pace = pace };
        var usual = hasDefaults ? UsualMaxMeters / Units.Meters(dataset.Unit) : null;
        return new() { Rules = rules, MaxLink = MaxLink ?? usual ?? double.PositiveInfinity };
    }

    private static void Require(bool condition, Message message)
    {
        if (!condition)
            throw new Diagnostic("bad-option", message).AttachTo(new ArgumentException(message.ToString()));
    }

    private void Check(Dataset dataset)
    {
        var space = dataset.Network.Space;
        Require(LinkSpeed is null or (> 0 and < double.PositiveInfinity), $"{Option.LinkSpeed} must be above 0 km/h.");
        Require(
            LinkSpeed is null || dataset.Travel is not null,
            $"{Option.LinkSpeed.LeftOut()} needs a mode of travel. Add {Option.AnyTravel}."
        );
        Require(MaxGrade is null or >= 0, $"{Option.MaxGrade} must be 0 or more.");
        Require(
            MaxGrade is null || Heights is not null,
            $"{Option.MaxGrade.LeftOut()} needs heights. Add {Option.Elevation.Pick("FILE")}, "
                + $"an SRTM tile or a GeoTIFF."
        );
        Require(
            Heights is null || Heights.Count == space.Count,
            $"Give one height for each of the {space.Count} stops."
        );
        Require(
            !NoCrossing || space.Dimensions > 1,
            $"{Option.NoCrossing.LeftOut()} needs coordinates, and these stops have none. Leave it out."
        );
        Require(
            !NoCrossing || !Allowed.HasFlag(Allowed.Crossings),
            $"{Option.NoCrossing.LeftOut()} forbids what {Option.Allow.To("crossings").LeftOut()} allows. "
                + $"Give one of them."
        );
    }

    // The cheapest come first.
    private IEnumerable<ILinkRule> Restrictions(Dataset dataset, bool hasDefaults)
    {
        var space = dataset.Network.Space;
        bool IsDefault(Allowed rule) => hasDefaults && !Allowed.HasFlag(rule);
        if (IsDefault(Allowed.AnyEnd) && dataset.OpenStops is { } open)
            yield return new ClosedEnds(open);
        if (Heights is not null)
        {
            var percent = MaxGrade ?? (dataset.Travel == TravelMode.Walk ? 30 : 10);
            var meters = Units.Meters(Units.Symbol(space.Unit) ?? dataset.Unit) ?? 1;
            yield return new MaxGrade(space, Heights, percent / 100 * meters);
        }

        if (IsDefault(Allowed.Buildings) && dataset.Map is StreetMap map)
            yield return new NoBuildings(space, map.Features);
        if (NoCrossing || IsDefault(Allowed.Crossings))
            yield return new NoCrossing(dataset);
        if ((MinDetour ?? (hasDefaults ? UsualDetour : 0)) is not 0 and var factor)
            yield return new MinDetour(dataset.Network, factor);
    }
}
