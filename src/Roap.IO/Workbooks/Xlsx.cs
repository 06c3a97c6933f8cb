using System.Globalization;
using System.Text;
using System.Xml;

namespace Roap.IO;

/// <summary>Reads the cells of an Excel workbook in Office Open XML, Transitional or Strict.</summary>
internal sealed class Xlsx(XlsxParts parts)
{
    private readonly List<string> sharedTexts = [];
    private readonly CellFormats formats = new();
    private bool awaitsCalculation;

    /// <summary>The sheets, or null if the archive is no workbook.</summary>
    public static List<Sheet>? Sheets(Folder folder, Reading reading)
    {
        var parts = new XlsxParts(folder, reading.Cancellation);
        return parts.FindWorkbook() is { } workbook ? new Xlsx(parts).ReadWorkbook(workbook) : null;
    }

    private List<Sheet> ReadWorkbook(string workbook)
    {
        var links = parts.Relationships(workbook);
        string Part(string type, string usual) => links.Find(link => link.Type == type).Target ?? usual;
        Sheet ReadSheet(XmlInput xml)
        {
            var name = xml.Attribute("name") ?? "";
            var id = xml.PrefixedAttribute("id");
            var part = links.Find(link => link.Id == id).Target;
            return new Sheet(name, xml.Attribute("state") is null or "visible", grid => Fill(grid, name, part));
        }

        List<Sheet> sheets = [];
        parts.Read(
            workbook,
            xml =>
            {
                if (xml.Name != "workbook")
                    throw new InputException("This is an Office document, but no workbook. Save the table as CSV.");
                foreach (var child in xml.Children())
                {
                    if (child == "workbookPr")
                        formats.CountsFrom1904 = xml.Attribute("date1904") is "1" or "true";
                    else if (child == "calcPr")
                        awaitsCalculation = xml.Attribute("fullCalcOnLoad") is "1" or "true";
                    else if (child == "sheets")
                        sheets.AddRange(xml.Children().Select(_ => ReadSheet(xml)));
                }
            }
        );
        parts.Read(Part("sharedStrings", "xl/sharedStrings.xml"), ReadSharedTexts);
        parts.Read(Part("styles", "xl/styles.xml"), ReadStyles);
        return sheets;
    }

    private void ReadSharedTexts(XmlInput xml) =>
        sharedTexts.AddRange(xml.Children().Where(child => child == "si").Select(_ => ReadText(xml)));

    private void ReadStyles(XmlInput xml)
    {
        foreach (var list in xml.Children().Where(child => child is "numFmts" or "cellXfs"))
        {
            foreach (var _ in xml.Children())
            {
                var format = Whole(xml.Attribute("numFmtId")) ?? 0;
                if (list == "numFmts")
                    formats.Define(format, xml.Attribute("formatCode") ?? "");
                else
                    formats.Styles.Add(format);
            }
        }
    }

    private void Fill(Grid grid, string name, string? part) =>
        parts.Read(
            part ?? throw Grid.Damaged($"the sheet {Wording.Quote(name)} is missing"),
            xml =>
            {
                foreach (var child in xml.Children())
                {
                    if (child == "sheetData")
                        ReadRows(xml, grid);
                    else if (child == "mergeCells")
                        ReadMerges(xml, grid);
                    if (grid.HasEnough)
                        return;
                }
            }
        );

    // A row or a cell that does not say where it stands follows the one before.
    private void ReadRows(XmlInput xml, Grid grid)
    {
        var row = -1;
        foreach (var _ in xml.Children().Where(child => child == "row").TakeWhile(_ => !grid.HasEnough))
        {
            row = Whole(xml.Attribute("r")) is > 0 and var number ? number - 1 : row + 1;
            if (row >= Limits.SheetRows)
                throw Limits.Exceeded("A sheet has too many rows", Limits.SheetRows, "Save it as CSV.");
            var column = -1;
            foreach (var __ in xml.Children().Where(child => child == "c"))
            {
                column = xml.Attribute("r") is { } address ? Locate(address).Column : column + 1;
                ReadCell(xml, grid, row, column);
            }
        }
    }

    private void ReadCell(XmlInput xml, Grid grid, int row, int column)
    {
        var type = xml.Attribute("t") ?? "n";
        var style = Whole(xml.Attribute("s")) ?? 0;
        string? value = null;
        var hasFormula = false;
        foreach (var child in xml.Children())
        {
            hasFormula |= child == "f";
            if (child is "v" or "is")
                value = child == "v" ? xml.Text() : ReadText(xml);
        }

        // Programs that cannot calculate write no value, or a 0 and a request to calculate on loading.
        if (hasFormula && (value is null || (type == "n" && (value == "" || (value == "0" && awaitsCalculation)))))
            grid.Add(row, column, Grid.Unsaved);
        else if (type == "n" && Numbers.TryParse(value, out var number))
            grid.Add(formats.Cell(row, column, style, number));
        else if (!string.IsNullOrEmpty(value))
            grid.Add(row, column, TextOf(value, type, row));
    }

    private string TextOf(string value, string type, int row) =>
        type switch
        {
            "s" => Whole(value) is { } index && index < sharedTexts.Count
                ? sharedTexts[index]
                : throw Grid.Damaged($"a text of row {row + 1} is missing"),
            "b" => value is "0" or "false" ? "False" : "True",
            "d" when !value.Contains('-') => "T" + value.TrimStart('T'),
            "d" when DateTimeOffset.TryParse(value, CultureInfo.InvariantCulture, out var time) => CellFormats.Write(
                time.DateTime
            ),
            _ => value,
        };

    // A text may come in runs of different fonts. Its phonetic guide, rPh, is no part of it.
    private static string ReadText(XmlInput xml)
    {
        var text = new StringBuilder();
        foreach (var child in xml.Children())
        {
            if (child == "t")
                text.Append(xml.UntrimmedText());
            else if (child == "r")
                text.Append(ReadText(xml));
        }

        // Control characters are written as _x000D_.
        return XmlConvert.DecodeName(text.ToString());
    }

    private static void ReadMerges(XmlInput xml, Grid grid)
    {
        foreach (var _ in xml.Children())
        {
            if (xml.Attribute("ref")?.Split(':') is [var first, var last])
                grid.MergedTo[Locate(first)] = Locate(last).Row;
        }
    }

    // B3 is row 2 and column 1.
    private static (int Row, int Column) Locate(string address)
    {
        var letters = address.AsSpan().IndexOfAnyExceptInRange('A', 'Z');
        if (letters is < 1 or > 3 || Whole(address[letters..]) is not { } row)
            throw Grid.Damaged($"{Wording.Quote(address)} is no cell's address");
        return (row - 1, address[..letters].Aggregate(0, (column, letter) => 26 * column + letter - 'A' + 1) - 1);
    }

    private static int? Whole(string? text) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}
