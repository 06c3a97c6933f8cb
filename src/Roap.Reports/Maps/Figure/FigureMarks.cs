using static Roap.Reports.Spot;

namespace Roap.Reports;

/// <summary>The markers on the figure's map, and their labels, the most important first.</summary>
internal sealed class FigureMarks(Figure figure, Viewport view, Box area, Lettering lettering)
{
    private const int MaxDots = 600,
        MaxLabels = 60,
        MaxLargeStars = 12;

    private readonly AnswerMap map = figure.Map;
    private readonly Scene scene = figure.Map.Scene;
    private readonly Captions captions = figure.Captions;
    private readonly int count = figure.Map.Drawing.Network.Count;
    private readonly List<Point> stars = [];

    /// <summary>The marks of the main map, or of the close-up of one link.</summary>
    public Markup Draw(ListedLink? subject)
    {
        bool IsShown(Spot end) => area.Contains(end.At) && subject?.IsAnswer != false;
        Spot[] ends = [.. scene.Ends.Where(IsShown)],
            farthest = [.. scene.Farthest().Where(spot => area.Contains(spot.At))];
        int[] essential = [.. StopsOf(ends).Union(Sites()).Union(TripEnds(farthest)).Where(IsInSight)],
            key = [.. essential.Union(StopsOf(farthest))];
        bool isSmall = count <= AnswerMap.MaxShadedDots && !figure.Report.IsStreetMap;
        Point? former =
            map.FormerSite is { } site && area.Contains(map.Layout.At(site)) ? view.Show(map.Layout.At(site)) : null;
        stars.AddRange(view.Show((scene.Facility is { } best ? [best] : map.FacilityPoints).Where(area.Contains)));

        foreach (int stop in isSmall ? InSight() : key)
            lettering.Placer.ReserveStop(At(stop), key.Contains(stop) ? 7 : 3);
        foreach (Point at in former is { } was ? stars.Append(was) : stars)
            lettering.Placer.Reserve(Box.Around(at, 9));
        foreach (Spot spot in ends.Concat(farthest))
            lettering.Placer.Reserve(Box.Around(view.Show(spot.At), 7));

        Badges(subject is null ? figure.Listed : [subject]);

        // On a street map, the streets at a link's ends get their names with the others.
        HashSet<string> written = [];
        foreach (int stop in key.Where(map.IsLabeled).Except(figure.Report.IsStreetMap ? StopsOf(ends) : []))
        {
            Font font = new(13.5, StopsOf(ends).Contains(stop) ? Palette.Link : Palette.Ink, Bold: true);
            if (captions.Major(stop) is { } text && (captions.HasName(stop) || written.Add(text)))
                Label(stop, text, font, gap: 11, essential.Contains(stop));
        }

        // Nothing keeps labels off a texture of streets, so there they keep their distance from each other.
        double apart = map.Drawing.IsDense ? 110 : 0;
        List<int> labeled = [.. key];
        foreach (int stop in MinorStops(key, isSmall))
        {
            bool isApart = labeled.All(other => (At(other) - At(stop)).Length >= apart);
            if (isApart && Label(stop, captions.Label(stop), new(11.5, Palette.Muted), gap: isSmall ? 10 : 6))
                labeled.Add(stop);
        }

        Markup svg = new();
        bool dotsAll = isSmall || (count <= MaxDots && captions.HasName(0));
        foreach (int stop in dotsAll ? InSight() : [])
            svg.Stop(At(stop), ToneOf(stop), isSmall ? 3 : 1.5);
        foreach (int stop in isSmall ? [] : labeled)
            svg.Stop(At(stop), ToneOf(stop), 2);
        foreach (Spot spot in farthest)
            svg.Farthest(view.Show(spot.At));
        if (former is { } before)
            svg.FormerSite(before);
        foreach (var (index, end) in scene.Ends.Index().Where(each => IsShown(each.Item)))
        {
            double radius = Math.Clamp(Point.LengthOf(scene.Links[index / 2]) * view.Scale / 5, 2, isSmall ? 5 : 4.5);
            svg.LinkEnd(view.Show(end.At), radius, isSmall && end.Stop is { } stop ? ToneOf(stop) : Tone.Plain);
        }

        int size = stars.Count > MaxLargeStars ? 6 : 9;
        foreach (Point star in stars)
            svg.Facility(star, map.Facilities.Count <= 1 ? 12 : size);
        return svg;
    }

    private Point At(int stop) => view.Show(map.Layout.Stop(stop));

    private bool IsInSight(int stop) => area.Contains(map.Layout.Stop(stop));

    private IEnumerable<int> InSight() => Enumerable.Range(0, count).Where(IsInSight);

    private IEnumerable<int> TripEnds(Spot[] farthest) =>
        captions.IsContinuous ? StopsOf(farthest) : map.Scene.Traces.SelectMany(trace => trace.Stops);

    /// <summary>The stops with a facility that are worth a label.</summary>
    private IEnumerable<int> Sites() =>
        scene.Facility is not null && scene.Solution.Center is { On: CenterPlace.Stop } center
            ? [center.From]
            : map.LabeledFacilities;

    private Tone ToneOf(int stop) => map.Gains?.Of(stop) ?? Tone.Plain;

    private void Badges(IEnumerable<ListedLink> links)
    {
        foreach (var (link, badge, isAnswer) in links)
        {
            if (badge is not null && map.Layout.Link(link) is var course && course.TrueForAll(area.Contains))
                lettering.Badge(view.Show(course), badge, isAnswer);
        }
    }

    /// <summary>The other stops worth a label: all of a short route's, or some of those that have names.</summary>
    private IEnumerable<int> MinorStops(int[] key, bool isSmall)
    {
        IEnumerable<int> others = InSight().Where(stop => !key.Contains(stop));
        int[] stops = [.. isSmall ? others : others.Where(captions.HasName)];
        IEnumerable<int> spread = Sampling.Spread(stops.Length, MaxLabels).Select(i => stops[i]);
        return stops.Length <= MaxLabels
            ? spread
            : stops.Where(map.Drawing.IsTerminal).Take(MaxLabels).Union(spread);
    }

    private bool Label(int stop, string text, Font font, double gap, bool essential = false)
    {
        bool isUnderStar = stars.Exists(star => (star - At(stop)).Length < 8);
        return lettering.Label(At(stop), text, font, map.Drawing.LabelSide(stop), isUnderStar ? 16 : gap, essential);
    }
}
