using System.Globalization;
using System.Text;
using ExcelDataReader;

namespace Roap.IO;

/// <summary>The rows of one sheet of an Excel workbook.</summary>
internal sealed class Workbook(IExcelDataReader reader, CancellationToken cancellation) : Rows
{
    private long line;

    public override string RowWord => "row";

    public override bool PointIsUsual => true;

    public static Catalog Read(Stream stream, Folder parts, string? format, Reading reading)
    {
        CheckRows(parts, reading);

        // The library asks for Windows-1252 as it starts, whatever the workbook.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        stream.Position = 0;
        using var reader = Guard(() => ExcelReaderFactory.CreateOpenXmlReader(stream, new() { LeaveOpen = true }));
        var (names, filled) = Guard(() => Survey(reader, reading.Cancellation));
        List<int> sheets =
            SheetPicker.Choose(names, "The workbook", "sheets", reading) is { } chosen ? [chosen] : filled;
        if (sheets.Count == 0)
            throw new InputException(
                "The workbook has no visible sheet with anything on it. Check the export that made it."
            );

        // A cover sheet or notes may come first.
        InputException? first = null;
        foreach (var sheet in sheets)
        {
            var others = Wording.List(sheets.Where(other => other != sheet).Select(other => names[other]));
            var choice = $"the sheet {Wording.Quote(names[sheet])}. Pick another with --sheet: {others}.";
            reading.Warnings.Clear();
            reading.Details.RemoveAll(detail => detail.Key == "sheet");
            reading.Note("sheet", names[sheet]);
            if (sheets.Count > 1)
                reading.Warn($"The stops were read from {choice}");
            Guard(() => MoveTo(reader, sheet));
            try
            {
                return TableReader.Read(new Workbook(reader, reading.Cancellation), format, reading);
            }
            catch (InputException error) when (sheets.Count > 1)
            {
                var placed = new InputException($"{error.Message} That is on {choice}", error);
                if (error.Kind != Refusal.NoStops)
                    throw placed;
                first ??= placed;
            }
        }

        throw first!;
    }

    protected override bool Read(Row row)
    {
        cancellation.ThrowIfCancellationRequested();
        row.Clear();
        row.Line = ++line;
        return Guard(() =>
        {
            if (!reader.Read())
                return false;
            for (var column = 0; column < reader.FieldCount; column++)
                row.Add(Encoding.UTF8.GetBytes(Cell(column)));
            return true;
        });
    }

    private string Cell(int column) =>
        reader.GetValue(column) switch
        {
            null => "",

            // A fourth decimal tells 1.234 from a thousand and something.
            double number when Wording.Exact(number) is [.., '.', _, _, _] text => text + "0",

            // With colons, a time would pass for degrees, minutes and seconds.
            DateTime or TimeSpan => "a date or time",
            var other => Convert.ToString(other, CultureInfo.InvariantCulture) ?? "",
        };

    // The library counts its way up to whatever number a row claims, and cannot be stopped on the way.
    private static void CheckRows(Folder parts, Reading reading)
    {
        var quiet = new Reading(new ReadOptions(), reading.Cancellation);
        foreach (var name in parts.Names.Where(name => Folder.HasExtension(name, ".xml")))
        {
            using var part = parts.Open(name)!;
            var tooLong = XmlInput.Parse(new TextInput(part, quiet), xml =>
                xml.Name == "worksheet"
                && xml.Children()
                    .SelectMany(child => child == "sheetData" ? xml.Children() : [])
                    .Any(_ => Numbers.TryParse(xml.Attribute("r"), out var row) && row > Limits.SheetRows)
            );
            if (tooLong)
                throw Limits.Exceeded("A sheet has too many rows", Limits.SheetRows, "Save it as CSV.");
        }
    }

    private static (List<string> Names, List<int> Filled) Survey(
        IExcelDataReader reader,
        CancellationToken cancellation
    )
    {
        List<string> names = [];
        List<int> filled = [];
        do
        {
            cancellation.ThrowIfCancellationRequested();
            if (reader.FieldCount > Limits.Columns)
                throw Limits.Exceeded("A sheet has too many columns", Limits.Columns, "Save the workbook again.");
            if (reader.FieldCount > 0 && reader.VisibleState == "visible")
                filled.Add(names.Count);
            names.Add(reader.Name ?? "");
        } while (reader.NextResult());
        return (names, filled);
    }

    private static bool MoveTo(IExcelDataReader reader, int sheet)
    {
        reader.Reset();
        return Enumerable.Range(0, sheet).All(_ => reader.NextResult());
    }

    // The library meets a damaged workbook with exceptions of many types.
    private static T Guard<T>(Func<T> call)
    {
        try
        {
            return call();
        }
        catch (Exception error)
            when (error is not (InputException or OperationCanceledException or OutOfMemoryException))
        {
            throw new InputException(
                $"The workbook is damaged ({Failures.Reason(error)}). Save it again, or as CSV.",
                error
            );
        }
    }
}
