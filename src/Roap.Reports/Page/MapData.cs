using System.Text.Json;

namespace Roap.Reports;

/// <summary>Writes the parts of the page's map that are the same whichever link is shown.</summary>
internal static class MapData
{
    private const int MaxNames = 800;

    public static void Write(PageJson page, AnswerMap map, Box bounds, Backdrop backdrop, Captions captions)
    {
        Utf8JsonWriter json = page.Json;
        Drawing drawing = map.Drawing;
        page.Points("bounds", bounds.Corners);
        json.WriteNumber("scale", bounds.Size > 0 && map.Layout.IsToScale ? page.World.Scale : 0);
        json.WriteString("scaleUnit", captions.ScaleUnit);
        json.WriteNumber("meter", map.Layout is GlobeLayout globe ? page.World.Scale / globe.MetersPerUnit : 0);
        json.WriteBoolean("dense", drawing.IsDense);
        json.WriteNumber("lineWidth", Math.Round(drawing.LineWidth, 2));
        page.Lines("lines", drawing.Lines.Select(line => (IReadOnlyList<Point>)drawing.Course(line)));
        json.WriteString("tones", string.Concat(drawing.Lines.Select(line => (char)('0' + (int)line.Tone))));
        IEnumerable<GridLine> grid = captions.Say.Places.IsStreets
            ? []
            : map.Layout.Grid(Surroundings(bounds), bounds.Size / 4);
        page.Lines("grid", grid.Select(line => line.Points));
        Focus(page, map, bounds, captions);
        Projection(page, map.Layout);

        json.WriteObjects("backdrop", backdrop.Patches, patch =>
        {
            json.WriteString("kind", $"{patch.Cover} {patch.Kind} tone-{(int)patch.Tone}".ToLowerInvariant());
            page.Lines("parts", patch.Parts);
            if (patch.FinestPixel > 0)
                json.WriteNumber("finest", Math.Max(patch.FinestPixel, bounds.Size / 12_000) * page.World.Scale);
        });
        Crowd[] demand = map.Demand(bounds.Grow(bounds.Size / 1000, bounds.Size / 1000));
        json.WriteObjects("demand", demand, crowd =>
        {
            page.Points("at", [crowd.At]);
            json.WriteBoolean("gains", crowd.Gains);
            json.WriteNumber("radius", Math.Round(Crowd.Radius(crowd.People, demand), 1));
        });
        page.Lines("facilities", [map.FacilityPoints]);
        if (map.FormerSite is { } former)
            page.Points("former", [map.Layout.At(former)]);
        json.WriteObjects("key", MapKey.Of(map, backdrop, demand, captions), entry =>
        {
            json.WriteString("symbol", entry.Symbol.ToString().ToLowerInvariant());
            json.WriteString("text", entry.Text);
            json.WriteNumber("tone", (int)entry.Tone);
            json.WriteNumber("radius", Math.Round(entry.Radius, 1));
        });
    }

    /// <summary>The street map is drawn for the view that the page opens on, and around the links on offer.</summary>
    public static Backdrop Backdrop(Report report, AnswerMap map, Box bounds)
    {
        Box opening = report.IsStreetMap ? map.Focus ?? bounds : bounds;
        Backdrop backdrop = map.Backdrop(Surroundings(bounds), opening.Size / 800, Surroundings(opening));
        foreach (Box around in map.OtherSurroundings(backdrop.Has(Cover.Road) ? Surroundings(opening) : null))
            backdrop.AddStreets(around, around.Size / 800);
        return backdrop;
    }

    /// <summary>The area that a window of any likely shape shows when it shows everything.</summary>
    private static Box Surroundings(Box bounds) => Box.Around(bounds.Middle, 1.3 * bounds.Size);

    /// <summary>The view that the page opens on, with the old ways round and the names of the street map.</summary>
    private static void Focus(PageJson page, AnswerMap map, Box bounds, Captions captions)
    {
        Utf8JsonWriter json = page.Json;
        if (map.Focus is { } focus)
            page.Points("focus", focus.Corners);
        page.Lines("oldWays", map.Views.Where(view => view.OldWay is not null).Select(view => view.OldCourse));
        if (map.Views is [{ OldWay: not null }, ..])
            json.WriteTexts("oldWay", captions.OldWay(map.Views));

        Box opening = map.Focus ?? bounds;
        Box around = Box.Around(opening.Middle, 0.7 * opening.Size);
        IEnumerable<MapName> near = map.Names(around, opening.Size / 700, map.Scene.Solution.Links),
            others = map.OtherSurroundings(map.Focus is null ? null : around)
                .SelectMany(box => map.Names(box, box.Size / 700, []).Take(MaxNames / 8)),
            far = map.Names(bounds, bounds.Size / 100, []).Where(name => name.Kind == NameKind.Place);
        json.WriteObjects("names", near.Take(MaxNames).Concat(others).Concat(far.Take(MaxNames / 4)), name =>
        {
            json.WriteString("text", captions.Say.Places.Shown(name.Text));
            json.WriteString("kind", name.Kind.ToString().ToLowerInvariant());
            page.Points("at", [name.At]);
            json.WriteNumber("angle", Math.Round(name.Angle));
            json.WriteNumber("room", Math.Round(name.Room * page.World.Scale));
        });
    }

    /// <summary>What turns a point of the map back into coordinates, for tiles and for clicks.</summary>
    private static void Projection(PageJson page, Layout layout)
    {
        if (layout is not ProjectedLayout)
            return;
        Utf8JsonWriter json = page.Json;
        Point origin = page.World.Show(new Point(0, 0));
        json.WriteStartObject("projection");
        json.WriteNumber("x", origin.X);
        json.WriteNumber("y", origin.Y);
        json.WriteNumber("scale", page.World.Scale);
        if (layout is GlobeLayout globe)
        {
            json.WriteStartObject("globe");
            json.WriteNumber("longitude", globe.Middle.Longitude);
            json.WriteNumber("latitude", globe.Middle.Latitude);
            json.WriteNumber("radius", globe.Radius);
            json.WriteEndObject();
        }

        json.WriteEndObject();
    }
}
