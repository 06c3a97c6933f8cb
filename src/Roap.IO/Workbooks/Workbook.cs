namespace Roap.IO;

/// <summary>Picks a workbook's sheet, and reads it as a table.</summary>
internal static class Workbook
{
    /// <param name="sheets">Its sheets.</param>
    /// <param name="kind">"xlsx" or "xls".</param>
    /// <param name="format">The format asked for, if any.</param>
    /// <param name="reading">The options.</param>
    public static Catalog Read(List<Sheet> sheets, string kind, string? format, Reading reading)
    {
        var chosen = SheetPicker.Choose(sheets.ConvertAll(sheet => sheet.Name), "The workbook", "sheets", reading);
        sheets = chosen is { } index ? [sheets[index]] : sheets.FindAll(sheet => sheet.IsVisible && sheet.HasCells());
        if (sheets.Count == 0)
            throw Refuse.Empty(
                $"The workbook has no visible sheet with anything on it. Check the export that made it."
            );

        if (reading.Purpose == Purpose.Stops)
            sheets = [.. sheets.OrderBy(sheet => !new Heading(sheet.Name).Mentions("stops stations nodes vertices"))];

        // A cover sheet or notes may come first.
        InputException? first = null;
        var earlierWarnings = reading.Warnings.Count;
        foreach (var sheet in sheets)
        {
            var others = sheets.FindAll(other => other != sheet).ConvertAll(other => other.Name);
            Message choice =
                $"the sheet {Wording.Quote(sheet.Name)}. Pick another with {Option.Sheet.Pick("", others)}: "
                + $"{Wording.List(others)}.";
            reading.Warnings.RemoveRange(earlierWarnings, reading.Warnings.Count - earlierWarnings);
            reading.Details.RemoveAll(detail => detail.Key == "sheet");
            reading.Note("sheet", sheet.Name);
            if (sheets.Count > 1)
                reading.Warn("guessed-sheet", $"The stops were read from {choice}");
            try
            {
                var catalog = Read(new SheetRows(sheet, reading), format == "matrix" ? format : null, reading);
                if (reading.Format != "matrix")
                    reading.Format = kind;
                return catalog;
            }
            catch (InputException error) when (sheets.Count > 1)
            {
                var placed = error.Restated($"{error.Diagnostic} That is on {choice}");
                if (error.Diagnostic.Code != "no-coordinates")
                    throw placed;
                first ??= placed;
            }
        }

        throw first!;
    }

    private static Catalog Read(SheetRows rows, string? format, Reading reading)
    {
        if (rows.UnsavedFormulas is not { } doubt)
            return TableReader.Read(rows, format, reading);
        reading.Warn("unsaved-formulas", $"{doubt}");
        return Failures.Restating(() => TableReader.Read(rows, format, reading), refusal => $"{doubt} {refusal}");
    }
}
