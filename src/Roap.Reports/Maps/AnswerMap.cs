namespace Roap.Reports;

/// <summary>All that the map of a report shows, alike in the figure and on the page.</summary>
internal sealed class AnswerMap
{
    /// <summary>Up to so many stops, gains shade their dots. Past it they shade the legs.</summary>
    public const int MaxShadedDots = 60;

    private const int MaxStars = 500,
        MaxAlternatives = 50,
        MaxViews = 8;

    /// <summary>About how far the gates of one school or hospital lie from its middle.</summary>
    private const double FacilityMeters = 120;

    private readonly Report report;
    private readonly CancellationToken cancellationToken;
    private int maxPoints = Drawing.MaxPoints;

    public AnswerMap(Report report, CancellationToken cancellationToken)
    {
        this.report = report;
        this.cancellationToken = cancellationToken;
        Solution answer = report.Solution;
        Facts = new(report, cancellationToken);

        // In a graph, each stop's longest trip can take a search from every stop.
        bool isSlow = answer is { Objective.Kind: ObjectiveKind.Diameter, Network: Graph { Count: > 10_000 } };
        Values = Facts.Reach ?? (isSlow ? null : Facts.Trips);
        Gains = Values is null ? null : new(report.Dataset, answer.Objective, Values);

        // The figure and the page of one report share their drawing.
        Drawing = (Drawing)report.Facts.GetOrAdd(nameof(Drawing), _ => Draw(Layout.For(report.Dataset)))!;
        Scene = new(Drawing, answer, Facts);
        if (answer.Links.Count is > 0 and <= MaxViews && answer.Links.All(IsSmall))
        {
            Views =
            [
                .. answer.Links.Select(link => new LinkView(link, Layout, Facts, Gains, report, Drawing.Bounds.Size)),
            ];
            Box all = Views.Select(view => view.Area).Aggregate((a, b) => a.With(b));

            // Links that lie far apart are shown on the whole map, each with a close-up.
            bool areTogether = all.Size <= 1.6 * Views.Max(view => view.Area.Size);
            Focus = areTogether && all.Size > 0 && all.Size < 0.7 * Drawing.Bounds.Size ? all : null;
        }

        if (Scene.Facility is { } site && answer.WithoutLink().Center is var former)
            FormerSite = (Layout.At(former) - site).Length > Drawing.Bounds.Size * 1e-9 ? former : null;
    }

    public SlowFacts Facts { get; }

    public Layout Layout => Drawing.Layout;

    public Drawing Drawing { get; private set; }

    /// <summary>The answer.</summary>
    public Scene Scene { get; private set; }

    /// <summary>Each stop's reach or else its trip; null where those would take too long to find.</summary>
    public StopValues? Values { get; }

    public Gains? Gains { get; }

    /// <summary>The answer's links seen from near, if they are small beside the network.</summary>
    public LinkView[] Views { get; } = [];

    /// <summary>What the map is framed on; null for the whole network.</summary>
    public Box? Focus { get; }

    /// <summary>The cheaper link that the text names, unless it is one of the alternatives.</summary>
    public Solution? Bargain =>
        Facts.Bargain is { } cheap && RunnersUp.All(each => each.Link != cheap.Link) ? cheap : null;

    /// <summary>Whether the people are the map's own buildings, which are then shaded, and need no circles.</summary>
    private bool CountsBuildings => report.IsStreetMap && report.Nouns.People == "buildings";

    /// <summary>The stops of the facilities that stand already.</summary>
    public IReadOnlyList<int> Facilities => report.Solution.Objective.Facilities;

    /// <summary>
    /// Where the facilities are drawn. On streets, the stops around one facility share a star; and so do any that would
    /// cover each other, if they are very many.
    /// </summary>
    public Point[] FacilityPoints =>
        field ??=
            report.Dataset.Travel is not null && Layout is GlobeLayout globe
                ? Gathered(FacilityMeters / globe.MetersPerUnit)
            : Facilities.Count > MaxStars ? Gathered(Drawing.Bounds.Size / 40)
            : [.. Facilities.Select(Layout.Stop)];

    /// <summary>The facilities, if they are few enough to have labels.</summary>
    public IReadOnlyList<int> LabeledFacilities => Facilities.Count <= 6 && !report.IsStreetMap ? Facilities : [];

    /// <summary>The facility's best place without the links, if that is another.</summary>
    public Center? FormerSite { get; }

    /// <summary>The alternatives after the answer, best first.</summary>
    public IEnumerable<Solution> RunnersUp => report.Alternatives?.Take(MaxAlternatives).Skip(1) ?? [];

    public bool HasGaps => report.Dataset.Gaps.Count > 0;

    /// <summary>On a street map, a street's name beside a star would pass for the facility's.</summary>
    public bool IsLabeled(int stop) => !report.IsStreetMap || !Facilities.Contains(stop);

    private IEnumerable<Solution> Offered => Bargain is { } bargain ? RunnersUp.Prepend(bargain) : RunnersUp;

    /// <summary>Whether a link is hard to see on the whole map. Streets are best seen from near.</summary>
    public bool IsSmall(PlannedLink link) =>
        Layout is ProjectedLayout
        && Point.LengthOf(Layout.Link(link)) is var length
        && (length > 0 || report.IsStreetMap)
        && length < Drawing.Bounds.Size / (report.IsStreetMap ? 10 : 27);

    /// <summary>On a street map, the ground around the first few links outside the area that has its streets.</summary>
    public IEnumerable<Box> OtherSurroundings(Box? area) =>
        from link in Views.Select(view => view.Link).Concat(Offered.Take(MaxViews).Select(other => other.Links[0]))
        let middle = Point.Along(Layout.Link(link), 0.5)
        where report.IsStreetMap && area?.Contains(middle) != true
        select Box.Around(middle, 400 / ((GlobeLayout)Layout).MetersPerUnit);

    /// <summary>The people within an area.</summary>
    public Crowd[] Demand(Box area) =>
        Crowd.Of(
            CountsBuildings ? null : report.Solution.Objective.Weights,
            Layout,
            area,
            report.Solution.Links.Count > 0 ? Gains : null
        );

    /// <summary>What lies under an area, with buildings and roads in a part of it.</summary>
    public Backdrop Backdrop(Box area, double pixel, Box streets, bool isShaded = true)
    {
        Backdrop backdrop = new(report, Layout, area, pixel, cancellationToken);
        backdrop.AddStreets(streets, pixel, isShaded && CountsBuildings ? homes => TonesOf(homes, streets) : null);
        return backdrop;
    }

    /// <summary>Where the street map's names could stand in an area. Those at some links' ends come first.</summary>
    public IEnumerable<MapName> Names(Box area, double pixel, IEnumerable<PlannedLink> links) =>
        Layout is not GlobeLayout globe || !report.IsStreetMap
            ? []
            : new MapNames(report.Dataset, globe, area, pixel).Find(
                [
                    .. from link in links
                    from stop in (int[])[link.Link.From, link.Link.To]
                    select (Layout.Stop(stop), report.Dataset.Streets?[stop]),
                ],
                report.Nouns.Facilities
            );

    /// <summary>Draws again with fewer points, for an output that came out too large. False if few are left.</summary>
    public bool Coarsen()
    {
        maxPoints = Math.Min(maxPoints, Drawing.Points.Length) * 3 / 4;
        if (maxPoints < 1000)
            return false;
        Drawing = Draw(Layout);
        Scene = new(Drawing, report.Solution, Facts);
        return true;
    }

    /// <summary>What holds the network, the answer and some other solutions' links.</summary>
    public Box Bounds(IEnumerable<Solution> others) =>
        Drawing.Bounds.With([
            .. others.Prepend(report.Solution).SelectMany(each => each.Links).SelectMany(Layout.Link),
        ]);

    /// <summary>What a reader must know about a map with this backdrop, and who is credited; may be empty.</summary>
    public string Notes(Backdrop backdrop)
    {
        string? network = report.Dataset.Credit is { } credit ? $"Data: {DisplayText.Name(credit, 200)}." : null,
            land = backdrop.Has(Cover.Sea) ? $"Land and water: {NaturalEarth.Credit}." : null;
        string?[] notes = [Layout.Note, Drawing.Note, .. backdrop.Notes, network, land];
        return string.Join(' ', notes.OfType<string>());
    }

    /// <summary>A building counts at the nearest stop, and so gains what that stop does.</summary>
    private Tone[] TonesOf(Point[] buildings, Box area)
    {
        Box around = area.Grow(area.Size / 5, area.Size / 5);
        int[] stops = Crowd.Peopled(report.Solution.Objective.Weights ?? [], Layout, around);
        if (Gains is null || stops is [])
            return new Tone[buildings.Length];
        Point[] places = Array.ConvertAll(stops, Layout.Stop);
        static double[] X(Point[] points) => Array.ConvertAll(points, point => point.X);
        static double[] Y(Point[] points) => Array.ConvertAll(points, point => point.Y);
        int[] nearest = Space.Euclidean(X(places), Y(places)).Nearest(X(buildings), Y(buildings), out _);
        return Array.ConvertAll(nearest, place => Gains.Of(stops[place]));
    }

    private Point[] Gathered(double reach)
    {
        // A stop stands for the grounds that it is a gate of, if the map has them. Most grounds have many gates.
        // Facilities of mixed kinds have no name, and then only a ring of gates tells grounds from a mere neighbor.
        bool IsTheirs(Box gates) =>
            report.Nouns.Facilities is not null || Facilities.Select(Layout.Stop).Count(gates.Contains) >= 4;
        List<Crowd> groups = [];
        List<(Box Gates, Point Middle)> grounds = [];
        foreach (Point gate in Facilities.Select(Layout.Stop))
        {
            int known = grounds.FindLastIndex(each => each.Gates.Contains(gate));
            if (known < 0 && MapNames.FacilityNear(report, Layout, gate) is { } found && IsTheirs(found.Gates))
                grounds.Insert(known = grounds.Count, found);
            Crowd one = new(known < 0 ? gate : grounds[known].Middle, 1);
            int near = groups.FindLastIndex(group => (group.At - one.At).Length <= reach);
            if (near < 0)
                groups.Add(one);
            else
                groups[near] = Crowd.Join(groups[near], one);
        }

        return [.. groups.Select(group => group.At)];
    }

    private Drawing Draw(Layout layout)
    {
        Network network = report.Dataset.Network;
        HashSet<int> gaps = [.. report.Dataset.Gaps];
        Gains? shading = network.Count > MaxShadedDots ? Gains : null;
        Tone ToneOf(int leg)
        {
            var (from, to, _) = network.LegAt(leg);
            int piece = Math.Min(network.PieceOf(from), network.PieceOf(to));
            return gaps.Contains(leg) ? Tone.Gap
                : shading?.Of(from, to) is { } tone and not Tone.Plain ? tone
                : piece > 0 ? Tone.PieceA + (piece - 1) % 3
                : Tone.Plain;
        }

        return new(report.Dataset, layout, ToneOf, maxPoints, cancellationToken);
    }
}
