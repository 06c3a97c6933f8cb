using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;

namespace Roap.IO;

/// <summary>Sorts stops by a column: as numbers, as ISO dates and times, or as codes such as S9 and S10.</summary>
internal static partial class StopOrder
{
    /// <summary>The rows in the order of the column. Rows that tie keep their order, with a warning.</summary>
    public static int[] Sort(NamedColumn column, Func<int, string> place, Reading reading)
    {
        var cells = column.Cells;
        InputException Fault(int row, string fault) =>
            Refuse.BadCell(
                $"At {place(row):place}, {column.Description} {fault}, or give {Option.OrderBy} another column."
            );
        for (var row = 0; row < cells.Count; row++)
        {
            if (cells.Bytes(row).IsEmpty)
                throw Fault(row, "is empty, so the stop has no place in the order. Fill it in");
        }

        var keys = Values(cells, reading.Options.DecimalMark, out var stuck);
        if (keys is null && !AreCodes(cells))
            throw Fault(stuck, $"has {Wording.Quote(cells[stuck]!)}. Write numbers, or dates as 2024-05-31 08:15");
        var codes = keys is null ? cells.Select(cell => Pad(cell!)).ToArray() : null;
        int Compare(int a, int b) => keys?[a].CompareTo(keys[b]) ?? string.CompareOrdinal(codes![a], codes[b]);
        int[] order = [.. Enumerable.Range(0, cells.Count).Order(Comparer<int>.Create(Compare))];
        var tie = Enumerable.Range(1, order.Length - 1).FirstOrDefault(i => Compare(order[i - 1], order[i]) == 0);
        if (tie > 0)
        {
            reading.Warn(
                "tied-order",
                $"The stops at {place(order[tie - 1]):place} and {place(order[tie])} have the same value in "
                    + $"{column.Description}, and were kept in that order. If the file has several routes, keep one "
                    + $"with {Option.Where}."
            );
        }

        return order;
    }

    /// <summary>
    /// The column as numbers or times, or null with the first row that is neither. A blank repeats the value above it.
    /// </summary>
    public static double[]? Values(TextColumn cells, char? decimalMark, out int stuck)
    {
        var style = new NumberStyle(decimalMark, pointIsUsual: true);
        for (var row = 0; row < Math.Min(cells.Count, 100); row++)
            style.Observe(cells.Bytes(row));
        var values = new double[cells.Count];
        for (stuck = 0; stuck < values.Length; stuck++)
        {
            var cell = cells.Bytes(stuck);
            if (cell.IsEmpty && stuck > 0)
                values[stuck] = values[stuck - 1];
            else if (
                !TryParseTime(cell, out values[stuck])
                && style.Read(cell, out values[stuck]) is not null
                && !ChainageColumn.TryParseStation(cell, null, out values[stuck])
            )
                return null;
        }

        return values;
    }

    private static bool TryParseTime(ReadOnlySpan<byte> cell, out double ticks)
    {
        ticks = 0;
        if (cell is [_, _, _, _, (byte)'-', _, _, (byte)'-', ..])
        {
            var text = Encoding.UTF8.GetString(cell);
            var parsed = DateTimeOffset.TryParse(
                text,
                CultureInfo.InvariantCulture,
                DateTimeStyles.AssumeUniversal,
                out var moment
            );
            ticks = (moment - DateTimeOffset.UnixEpoch).Ticks;
            return parsed;
        }

        // A time of day, which in a timetable may pass 24:00.
        if (cell is not ([_, (byte)':', _, _, ..] or [_, _, (byte)':', _, _, ..]))
            return false;
        var unit = (double)TimeSpan.TicksPerHour;
        foreach (var range in cell.Split((byte)':'))
        {
            if (!Numbers.TryParse(cell[range], out var number))
                return false;
            ticks += number * unit;
            unit /= 60;
        }

        return true;
    }

    // 31/05/2024 and 8:15 PM would sort as codes, but into the wrong order.
    private static bool AreCodes(TextColumn cells) => cells.All(cell => char.IsLetter(cell![0]));

    private static string Pad(string code) =>
        Runs().Replace(code, run =>
            char.IsAsciiDigit(run.Value[0]) ? run.Value.PadLeft(20, '0') : Spelling.Fold(run.Value)
        );

    [GeneratedRegex("[0-9]+|[^0-9]+")]
    private static partial Regex Runs();
}
