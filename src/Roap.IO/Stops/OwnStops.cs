namespace Roap.IO;

/// <summary>Finds the stops of a list of legs that has no table of them, in the order in which it names them.</summary>
internal static class OwnStops
{
    /// <summary>The other mend for stops that have no coordinates.</summary>
    public static Message WithoutCoordinates =>
        $"Or say how long links are: by {Option.Candidates}, or by "
        + $"{Option.LinkFactor.To(0).And(Option.LinkExtra.Pick("LENGTH"))}.";

    /// <summary>The stops, and the stop of each end. Without a frame the ends have no coordinates.</summary>
    public static (Draft Stops, int[] Ends) Gather(LegRows legs, Frame? frame, Reading reading)
    {
        var options = reading.Options;
        if (frame is null && !options.AllowUnplaced)
            throw new InputException(
                "no-stops",
                $"This is a list of legs, with no coordinates. Give the table of its stops to {Option.Stops}. "
                    + $"{WithoutCoordinates}"
            );
        if (frame is null && (options.Metric is not null || options.Unit is not null))
            throw Refuse.IdleOption(
                $"{(options.Unit is null ? Option.Metric : Option.Unit).LeftOut()} needs coordinates. Give the stops "
                    + $"to {Option.Stops}, or leave it out."
            );

        double[] x = [.. legs.Points.Select(point => point.X)],
            y = [.. legs.Points.Select(point => point.Y)];
        List<Diagnostic> warnings = [];
        frame?.Check(x, y, end => legs.Place(end / 2), warnings);
        var everyEnd = frame?.Space(x, y);
        var firsts = legs.Ids.Count > 0 ? FirstsById(legs.Ids) : Places.Firsts(everyEnd!);
        if (everyEnd is not null && legs.Ids.Count > 0)
            CheckPlaces(legs, everyEnd, firsts, frame!.Unit, warnings);

        var ends = new int[firsts.Length];
        List<int> found = [];
        for (var end = 0; end < ends.Length; end++)
        {
            ends[end] = firsts[end] == end ? found.Count : ends[firsts[end]];
            if (firsts[end] == end)
                found.Add(end);
        }

        int[] stops = [.. found];
        var space = frame?.Space(Array.ConvertAll(stops, end => x[end]), Array.ConvertAll(stops, end => y[end]));
        var ids = legs.Ids.Count > 0 ? ComputedTexts.Pick(legs.Ids, stops) : null;
        var draft = new Draft(space ?? Space.Unplaced(stops.Length), frame?.Unit, warnings)
        {
            StopIds = ids,
            StopNames = legs.Names.IsBlank ? ids : ComputedTexts.Pick(legs.Names, stops),
            Place = stop => legs.Place(stops[stop] / 2),
        };
        return (draft, ends);
    }

    private static int[] FirstsById(TextColumn ids)
    {
        var index = new IdIndex(ids, ids.Count / 4);
        var firsts = new int[ids.Count];
        for (var end = 0; end < firsts.Length; end++)
            firsts[end] = index.Add(end) is >= 0 and var earlier ? earlier : end;
        return firsts;
    }

    // One id at two places is rounding if they are close beside the legs' lengths, and otherwise two stops.
    private static void CheckPlaces(LegRows legs, Space space, int[] firsts, string? unit, List<Diagnostic> warnings)
    {
        var doubted = false;
        for (var end = 0; end < firsts.Length; end++)
        {
            var first = firsts[end];
            if (legs.Points[end] == legs.Points[first])
                continue;
            var apart = space.Distance(first, end);
            string Cause() =>
                $"The id {Wording.Quote(legs.Ids[end]!)} stands at two places, {Wording.Length(apart, unit)} apart, on "
                + $"{legs.Place(first / 2)} and {legs.Place(end / 2)}.";
            if (apart > 0.2 * Math.Max(space.Distance(end, end ^ 1), space.Distance(first, first ^ 1)))
                throw Refuse.BadCell($"{Cause()} Correct the coordinates, or give each stop its own id.");
            if (!doubted && apart > 0)
                warnings.Add("two-places", $"{Cause()} A stop is at the first place given for it.");
            doubted |= apart > 0;
        }
    }
}
