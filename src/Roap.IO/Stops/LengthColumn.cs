namespace Roap.IO;

/// <summary>
/// Works out the unit of a column of legs' lengths, from its name and from how they compare with straight ones.
/// </summary>
internal static class LengthColumn
{
    private const string LengthWords = "length len leng distance dist",
        TimeWords = "time times traveltime duration";

    /// <summary>
    /// The draft with its legs in the unit of its stops or, if they are something else, marked so. Under a mode of
    /// travel, times become the legs' trips. A leg with no length of its own is as long as it is drawn.
    /// </summary>
    /// <param name="draft">The stops and legs.</param>
    /// <param name="fields">Where the lengths came from.</param>
    /// <param name="place">Words for a leg's source.</param>
    /// <param name="reading">The options.</param>
    public static Draft Interpret(Draft draft, LegFields fields, Func<int, string> place, Reading reading)
    {
        fields.WarnOfDirections(draft);
        draft = draft with { IsDirected = reading.Options.OneWay };
        if (fields.Length >= 0)
        {
            reading.Use(Option.LegUnit);
            var heading = fields.Header.ElementAtOrDefault(fields.Length) ?? new Heading("length");
            var description = fields.Describe(fields.Length);
            var unit = reading.Options.LegUnit ?? UnitOf(heading);
            var own = unit is not null && Units.Meters(unit) is null;
            CheckBlanks(draft, own, description, place);
            draft =
                own || draft.Space.Dimensions == 0
                    ? WithOwnUnit(draft, unit, reading.Options)
                    : Converted(draft with { Unit = draft.Unit ?? reading.Options.LegUnit }, unit, description);

            // A file's length for each way stands in the leg's trips. Under a mode of travel, those are minutes.
            if (Units.Minutes(unit) is null && Speeds.Pace(reading.Options.LegSpeed, draft.Unit) is { } pace)
            {
                foreach (ref var leg in draft.Legs.All)
                    leg = leg.Scaled(pace) with { Length = leg.Length };
            }
        }

        foreach (ref var leg in draft.Legs.All)
        {
            if (double.IsNaN(leg.Length) && leg.Shape is { } shape)
                leg.Length = Math.Max(shape.Distances(draft.Space)[^1], draft.Space.Distance(leg.From, leg.To));
        }

        return draft;
    }

    // It is null for a length in no stated unit, and empty for what is neither a length nor a time in a stated one.
    private static string? UnitOf(Heading heading) =>
        heading.Unit
        ?? (
            heading.Mentions("min mins minute minutes") ? "min"
            : heading.Mentions("s sec secs second seconds") ? "s"
            : heading.Mentions("h hr hrs hour hours") ? "h"
            : heading.Mentions(TimeWords) || !heading.Mentions(LengthWords) ? ""
            : null
        );

    private static void CheckBlanks(Draft draft, bool hasOwnUnit, string description, Func<int, string> place)
    {
        var (count, first) = (0, 0);
        foreach (ref var leg in draft.Legs.All)
        {
            if (double.IsNaN(leg.Length) && !leg.IsClosed && count++ == 0)
                first = leg.Source;
        }

        if (count > 0 && (hasOwnUnit || draft.Space.Dimensions == 0))
            throw Refuse.BadCell($"At {place(first):place}, {description} is empty. Fill it in, or remove the row.");
        if (count > 0)
        {
            draft.Warnings.Add(
                "blank-lengths",
                $"With nothing in {description}, {Wording.Count(count, "leg")} took the straight or drawn length, "
                    + $"first at {place(first):place}."
            );
        }
    }

    private static Draft WithOwnUnit(Draft draft, string? unit, ReadOptions options)
    {
        if (options.Travel is null || draft.Meter is null || Units.Minutes(unit) is not { } minutes)
            return draft with { Unit = unit };
        foreach (ref var leg in draft.Legs.All)
            leg = leg.Timed(leg.Length).Scaled(minutes) with { Length = double.NaN };
        return draft;
    }

    private static Draft Converted(Draft draft, string? unit, string description)
    {
        var scale = Units.Meters(unit) / Units.Meters(draft.Unit) ?? 1;
        foreach (ref var leg in draft.Legs.All)
            leg = leg.Scaled(scale);

        // Meters taken for kilometers break no rule, so nothing else would show the mistake.
        var ratio = draft.Stretch(mostLegs: 1000);
        var likely = draft.Space.IsGeographic ? Likely(ratio, draft.Unit!) : null;

        // Kilometers taken for miles look like winding legs.
        var mayBeKilometers = unit is null && draft.Unit == "mi" && likely == "km";
        if (ratio is not (< 0.9 or > 30) && !mayBeKilometers)
            return draft;
        Message mend = likely is null
            ? (Message)$"If they are in another unit, name it with {Option.LegUnit}, or give {Option.LinkFactor}."
            : $"If they are in {likely}, give {Option.Unit.To(likely)}, or {Option.LegUnit.To(likely)} to convert "
                + $"them.";
        draft.Warnings.Add(
            "length-unit",
            $"By {description}, the legs are "
                + $"{Wording.Length(Math.Round(ratio, ratio < 1 ? 4 : ratio < 10 ? 1 : 0), null)} times as long as "
                + $"straight lines{(draft.Unit is null ? "" : $" in {draft.Unit}")}, and a link is a straight "
                + $"line. {mend}"
        );
        return ratio is < 0.5 or > 30 ? draft with { Unit = "" } : draft;
    }

    // The unit in which the legs would be a little longer than straight lines.
    private static string? Likely(double ratio, string unit) =>
        Array.Find(["km", "mi", "m"], other => ratio * Units.Meters(other) / Units.Meters(unit) is > 0.98 and < 3);
}
