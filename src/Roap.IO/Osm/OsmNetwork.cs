using System.Globalization;

namespace Roap.IO;

/// <summary>
/// The chosen ways of an OpenStreetMap file, and the network they make. Every node of one is a stop, numbered as the
/// ways first reach it, and ways join only where they share a node.
/// </summary>
internal sealed class OsmNetwork(Reading reading, OsmWays all, List<(long Node, string Name)> names)
{
    private readonly WayChoice choice = new(reading.Options);
    private readonly List<Chosen> ways = [];
    private long waysMet;
    private bool hasHighways;

    /// <summary>Whether a way is chosen, given the number that it has or would get among all that are kept.</summary>
    public bool Offer(int number, OsmTags tags)
    {
        waysMet++;
        if (choice.Of(tags, out var isOfEveryKind) is not { } passage)
        {
            if (ways.Count == 0)
                choice.NoteKind(tags);
            return false;
        }

        var name = tags.Name(reading.Options.NameColumn ?? "name");
        var isMotorway = TravelTable.IsMotorway(tags["highway"]);
        hasHighways |= tags.Has("highway");
        var isOffGround = isMotorway || tags.Has("bridge") || tags.Has("tunnel");
        var street = tags.Structure is { } structure ? $"{name ?? "an unnamed way"} ({structure})" : name;
        ways.Add(new(number, passage, street, tags.Structure is not null, isMotorway, isOffGround, isOfEveryKind));
        return true;
    }

    /// <summary>The chosen ways, by their numbers among all that are kept.</summary>
    public IEnumerable<int> EndWays()
    {
        if (waysMet == 0)
            throw Refuse.Empty(
                $"This OpenStreetMap file has no ways, so it holds no network. Export the ways with their nodes."
            );
        if (ways.Count == 0)
            throw choice.NoneChosen(waysMet);
        if (choice.HasWayOfEveryKind)
            ways.RemoveAll(way => !way.IsOfEveryKind);
        if (ways.TrueForAll(way => all[way.Number].IsEmpty))
            throw new InputException(
                "osm-incomplete",
                $"The ways do not list their nodes. In Overpass, end the query with \"out geom;\"."
            );
        reading.Note("ways", $"{Wording.Count(ways.Count)} of {Wording.Count(waysMet)}: {choice.Words}");
        Advise();
        choice.WarnOfUnbuilt(reading);
        return ways.Select(way => way.Number);
    }

    /// <param name="nodes">The nodes, once they are placed.</param>
    /// <param name="map">The features of the street map, if it was read.</param>
    public Draft Draft(OsmNodes nodes, OsmFeatures? map)
    {
        var (kept, stopOf) = PlacedNodes(nodes);
        var (x, y, numbers) = (Pick(nodes.Longitudes, kept), Pick(nodes.Latitudes, kept), Pick(nodes.Ids, kept));
        var ids = new ComputedTexts(x.Length, stop => numbers[stop].ToString(CultureInfo.InvariantCulture))
        {
            Number = stop => numbers[stop],
        };
        string?[]? stopNames = null;
        foreach (var (id, name) in names)
        {
            if (nodes.Find(id) is >= 0 and var node && stopOf[node] >= 0)
                (stopNames ??= new string?[x.Length])[stopOf[node]] = name;
        }

        var draft = new Frame(CoordinateSystem.Degrees, reading).Draft(x, y, stop => $"node {ids[stop]}");
        if (reading.Options.Travel is not null && !map!.OnMap.Any(each => each.Legend!.Kind == MapKind.Building))
            reading.Warn(
                "no-buildings",
                $"The file has no buildings, so a link may run through some. Export them with the streets, or give "
                    + $"them to {Option.Avoid.Pick("FILE")}."
            );
        return draft with
        {
            Legs = Legs(draft.Space, draft.Unit, stopOf),
            StopNames = stopNames,
            StopIds = ids,
            Streets = Streets(stopOf, x.Length),
            Credit = Wording.OsmCredit,
            MainShare = 0,
            IsDirected = reading.Options.Travel is not null,
            Map = map is null ? null : space => new StreetMap(map, space),
        };
    }

    private static T[] Pick<T>(T[] values, int[] nodes) => Array.ConvertAll(nodes, node => values[node]);

    private void Advise()
    {
        if (reading.Options.Travel is null && hasHighways)
        {
            Message advice =
                $"Give {Option.AnyTravel} for trips in minutes and links that could be built. Without it, a link may "
                + $"end in a tunnel or on a motorway, and run through buildings.";
            reading.Warnings.Insert(0, new("no-travel", advice));
        }
        else if (reading.Options is { Travel: TravelMode.Drive, Speed: not null })
        {
            reading.Warn(
                "idle-speed",
                $"Every road has a speed of its own, by its limit or its class, so {Option.Speed.LeftOut()} changes "
                    + $"nothing. For the link's speed, give {Option.LinkSpeed}."
            );
        }
    }

    // The ways' nodes that have a position, and each node's place among those, or less than 0.
    private (int[] Kept, int[] StopOf) PlacedNodes(OsmNodes nodes)
    {
        const int Unmet = -2;
        List<int> kept = [],
            missing = [];
        var stopOf = new int[nodes.Count];
        Array.Fill(stopOf, Unmet);
        foreach (var way in ways)
        {
            foreach (var node in all[way.Number])
            {
                if (stopOf[node] != Unmet)
                    continue;
                stopOf[node] = double.IsNaN(nodes.Latitudes[node]) ? -1 : kept.Count;
                (stopOf[node] < 0 ? missing : kept).Add((int)node);
            }
        }

        if (missing.Count == 0)
            return ([.. kept], stopOf);
        if (kept.Count == 0)
            throw new InputException(
                "osm-incomplete",
                $"The file has the ways but none of their nodes. Export them together: in Overpass, end the query "
                    + $"with \"out geom;\"."
            );
        reading.Warn(
            "missing-nodes",
            $"The file lacks {Wording.Count(missing.Count, "node")} of its ways, first "
                + $"{$"node {nodes.Ids[missing[0]]}":place}. The ways are broken there."
        );
        return ([.. kept], stopOf);
    }

    private LegList Legs(Space space, string? unit, int[] stopOf)
    {
        var legs = new LegList(ways.Sum(way => all[way.Number].Length));
        foreach (var way in ways)
        {
            var (speed, direction) = way.Passage;
            var each = new DraftLeg(-1, -1) { IsOffGround = way.IsOffGround, ClosesEnds = way.IsMotorway };
            var pace = Speeds.Pace(speed, unit) ?? double.NaN;
            var before = -1;
            foreach (var node in all[way.Number])
            {
                var stop = stopOf[node];
                if (stop >= 0 && before >= 0)
                {
                    var trip = double.IsNaN(pace) ? pace : pace * space.Distance(before, stop);
                    var forward = direction < 0 ? double.PositiveInfinity : trip;
                    var backward = direction > 0 ? double.PositiveInfinity : trip;
                    legs.Add(each with { From = before, To = stop, Trips = new(forward, backward) });
                }

                before = stop;
            }
        }

        return legs;
    }

    // Each stop has the first way with a name that it lies on. At a tunnel's mouth or a bridge's end, a way on the
    // ground wins.
    private ComputedTexts Streets(int[] stopOf, int count)
    {
        var wayOf = new int[count];
        Array.Fill(wayOf, -1);
        foreach (var (index, way) in ways.Index().Where(each => each.Item.Street is not null))
        {
            foreach (var node in all[way.Number])
            {
                if (
                    stopOf[node] is >= 0 and var stop
                    && (wayOf[stop] < 0 || (!way.IsStructure && ways[wayOf[stop]].IsStructure))
                )
                    wayOf[stop] = index;
            }
        }

        return ComputedTexts.Pick(ways.ConvertAll(way => way.Street), wayOf);
    }

    // The number is among all the ways that are kept. A structure's name says so: "High Street (bridge)".
    private readonly record struct Chosen(
        int Number,
        Passage Passage,
        string? Street,
        bool IsStructure,
        bool IsMotorway,
        bool IsOffGround,
        bool IsOfEveryKind
    );
}
