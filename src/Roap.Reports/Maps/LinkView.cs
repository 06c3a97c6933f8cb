namespace Roap.Reports;

/// <summary>A link seen from near: the old way round between its ends, and the area that matters.</summary>
internal sealed class LinkView
{
    /// <summary>In meters. A view may be this wide, however short the link.</summary>
    private const double Neighborhood = 900;

    /// <summary>
    /// In lengths of the link. In a wider view it needs a close-up, which streets are spared if they can.
    /// </summary>
    private const double MostLinksAcross = 22;

    public LinkView(PlannedLink link, Layout layout, SlowFacts facts, Gains? gains, Report report, double extent)
    {
        Link = link;
        List<Point> course = layout.Link(link);
        if (link.Start.On == CenterPlace.Stop && link.End.On == CenterPlace.Stop)
            OldWay = facts.OldWay(link.Link);
        Network network = report.Dataset.Network;
        OldCourse = OldWay is null ? [] : [layout.Stop(OldWay.Stops[0])];
        foreach (var (from, to) in OldWay?.Stops.Zip(OldWay.Stops.Skip(1)) ?? [])
            layout.AddLeg(network.LegBetween(from, to), from, to, OldCourse);

        Point middle = Point.Along(course, 0.5);
        double length = Point.LengthOf(course),
            walk = layout is GlobeLayout globe ? Neighborhood / globe.MetersPerUnit : 10 * length,
            widest = report.IsStreetMap
                ? Math.Max(Math.Clamp(MostLinksAcross * length, walk, 2.5 * walk), 4 * length)
                : Math.Min(Math.Max(3 * MostLinksAcross * length, walk), 0.45 * extent);

        // The old way may stretch the view further than those who gain do.
        Box wanted = Box.Around(middle, Math.Max(2 * length, walk / 6));
        if (wanted.With([.. OldCourse]) is var withOldWay && withOldWay.Size <= 1.6 * widest)
            wanted = withOldWay;
        Objective objective = report.Solution.Objective;
        IEnumerable<Point> facility = objective
            .Facilities.Select(layout.Stop)
            .OrderBy(at => (at - middle).Length)
            .Take(1);
        foreach (Point place in facility.Concat(MostWhoGain(layout, gains, objective.Weights, middle, widest)))
        {
            if (wanted.With([place]) is var wider && wider.Size <= Math.Max(widest, wanted.Size))
                wanted = wider;
        }

        Area = wanted.With(Box.Around(middle, wanted.Size / 5));
    }

    public PlannedLink Link { get; }

    /// <summary>The shortest trip between its ends without it; null if there is none, or the time ran out.</summary>
    public Trip? OldWay { get; }

    public List<Point> OldCourse { get; }

    /// <summary>
    /// The link, its old way, the nearest facility and most of those who gain, as far as the link can still be seen.
    /// </summary>
    public Box Area { get; }

    /// <summary>The link and the ground that it crosses.</summary>
    public static Box Near(PlannedLink link, Layout layout)
    {
        List<Point> course = layout.Link(link);
        double least = layout is GlobeLayout globe ? Neighborhood / 25 / globe.MetersPerUnit : 0;
        return Box.Around(Point.Along(course, 0.5), Math.Max(0.9 * Point.LengthOf(course), least));
    }

    /// <summary>The nearest places that have nine tenths of all that is gained within some distance.</summary>
    private static IEnumerable<Point> MostWhoGain(
        Layout layout,
        Gains? gains,
        IReadOnlyList<double>? weights,
        Point middle,
        double reach
    )
    {
        (Point At, double Gain)[] places =
        [
            .. from stop in Enumerable.Range(0, gains?.Count ?? 0)
            let gain = Math.Min(gains![stop], gains.Most) * (weights?[stop] ?? 1)
            where gain > 0 && (layout.Stop(stop) - middle).Length <= reach
            orderby (layout.Stop(stop) - middle).Length
            select (layout.Stop(stop), gain),
        ];
        double left = 0.9 * places.Sum(place => place.Gain);
        return places.TakeWhile(place => (left -= place.Gain) + place.Gain > 0).Select(place => place.At);
    }
}
