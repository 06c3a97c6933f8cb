namespace Roap.IO;

/// <summary>
/// Looks at the header for columns that would change the answer, but that Roap does not use.
/// </summary>
internal static class TableWarnings
{
    public static void Raise(Columns columns, Frame frame, Reading reading)
    {
        if (columns.InDegrees)
        {
            CheckAngle(columns, columns.Y, Headers.Latitude, "s south", reading);
            CheckAngle(columns, columns.X, Headers.Longitude, "w west", reading);
        }

        if (columns.Chainage < 0 && Headers.Find(columns.Header, Headers.Chainage, loosely: true) is [var unused, ..])
            reading.Warn(
                "unused-chainage",
                $"The legs are straight lines. To measure them by {columns.Describe(unused)}, give it to "
                    + $"{Option.Chainage.To(columns.Header[unused].Text, shown: "")}."
            );
        if (
            columns.Header.ElementAtOrDefault(columns.Chainage)?.Unit is { } unit
            && frame.Unit is not null
            && unit != frame.Unit
        )
        {
            Message advice = $", or give {Option.Unit.To(unit)}";
            reading.Warn(
                "chainage-unit",
                $"The chainage was read in {frame.Unit}, but the name of {columns.Describe(columns.Chainage)} says "
                    + $"{unit}. Convert it{(unit == "ft" || !frame.OnEarth ? null : advice)}."
            );
        }

        if (
            reading.Purpose == Purpose.Network
            && LegColumns.Find(columns.Header) is { X: { } ends }
            && (columns.X == ends.From || columns.X == ends.To)
        )
        {
            reading.Warn(
                "points-or-legs",
                $"Each row has the coordinates of two ends, and only one was read as a stop. To read the rows as legs, "
                    + $"do not name the columns of coordinates."
            );
        }
    }

    private static void CheckAngle(Columns columns, int column, string spellings, string negative, Reading reading)
    {
        if (columns.Header.ElementAtOrDefault(column) is not { } heading)
            return;
        if (
            heading.Mentions("deg degrees")
            && columns.Header.ElementAtOrDefault(column + 1) is { } next
            && next.Mentions("min minutes")
            && (next.Mentions(spellings) || next.Words.Count == 1)
        )
        {
            throw Refuse.BadCell(
                $"Degrees and minutes stand apart, in {columns.Describe(column)} and {columns.Describe(column + 1)}. "
                    + $"Put each angle in one cell, as 59.5 or 59°30'N."
            );
        }

        if (heading.Mentions(negative) && !heading.Mentions("n north e east"))
        {
            reading.Warn(
                "hemisphere",
                $"Positive numbers in {columns.Describe(column)} were read as north or east. For south and west, write "
                    + $"them with a minus sign."
            );
        }
    }
}
