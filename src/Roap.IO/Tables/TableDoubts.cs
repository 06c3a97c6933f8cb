namespace Roap.IO;

/// <summary>
/// Looks at the header and the first rows for columns that would change the answer, but that Roap does not use.
/// </summary>
internal static class TableDoubts
{
    private const string Sequence = "stopsequence sequence seq order stoporder shapeptsequence vertexindex";
    private const string Group = "route routeid routename line lineid linename track trackid tripid shapeid group";

    public static void Raise(Columns columns, List<Row> sample, Frame frame, Reading reading)
    {
        if (columns.InDegrees)
        {
            CheckAngle(columns, columns.Y, Headers.Latitude, "s south", reading);
            CheckAngle(columns, columns.X, Headers.Longitude, "w west", reading);
        }

        if (columns.Chainage < 0 && Headers.Find(columns.Header, Headers.Chainage, loosely: true) is [var unused, ..])
            reading.Warn(
                $"The legs are straight lines. To measure them by {columns.Describe(unused)}, give it to --chainage."
            );
        if (
            columns.Header.ElementAtOrDefault(columns.Chainage)?.Unit is { } unit
            && frame.Unit is not null
            && unit != frame.Unit
        )
        {
            reading.Warn(
                $"The chainage was read in {frame.Unit}, but the name of {columns.Describe(columns.Chainage)} "
                    + $"says {unit}. Convert it{(unit == "ft" || !frame.OnEarth ? "" : $", or give --unit {unit}")}."
            );
        }

        // A filter may leave one route in order, and the rows of a tree have no order.
        if (reading.Options.Where.Count > 0 || columns.Parent >= 0)
            return;
        if (
            Headers.Find(columns.Header, Group) is [var group, ..]
            && group != columns.Name
            && sample.Select(row => row.Text(group)).Distinct().Count() > 1
        )
        {
            reading.Warn(
                $"All the rows were read as one route, though they differ in {columns.Describe(group)}. To "
                    + $"keep some, give --where {Wording.Quote($"{columns.Header[group].Text}={sample[0].Text(group)}")}."
            );
        }
        else if (Headers.Find(columns.Header, Sequence) is [var sequence, ..] && IsShuffled(sample, sequence))
        {
            reading.Warn(
                $"The stops were taken in the order of the rows, which is not that of {columns.Describe(sequence)}. "
                    + "If that column is the route's order, sort the rows by it."
            );
        }
    }

    private static void CheckAngle(Columns columns, int column, string spellings, string negative, Reading reading)
    {
        if (columns.Header.ElementAtOrDefault(column) is not { } heading)
            return;
        static bool Has(Heading heading, string words) =>
            Headers.Words(heading.Text).Exists(word => Headers.Rank(words, word) >= 0);
        if (
            Has(heading, "deg degrees")
            && columns.Header.ElementAtOrDefault(column + 1) is { } next
            && Has(next, "min minutes")
            && (Has(next, spellings) || next.Words.Count == 1)
        )
        {
            throw new InputException(
                $"Degrees and minutes stand apart, in {columns.Describe(column)} and "
                    + $"{columns.Describe(column + 1)}. Put each angle in one cell, as 59.5 or 59°30'N."
            );
        }

        if (Has(heading, negative) && !Has(heading, "n north e east"))
        {
            reading.Warn(
                $"Positive numbers in {columns.Describe(column)} were read as north or east. For south and "
                    + "west, write them with a minus sign."
            );
        }
    }

    // A route and its reverse have the same answer.
    private static bool IsShuffled(List<Row> sample, int column)
    {
        double[] numbers =
        [
            .. sample.Select(row => Numbers.TryParse(row[column], out var number) ? number : double.NaN),
        ];
        return numbers.Zip(numbers.Skip(1)).Any(pair => pair.First < pair.Second)
            && numbers.Zip(numbers.Skip(1)).Any(pair => pair.First > pair.Second);
    }
}
