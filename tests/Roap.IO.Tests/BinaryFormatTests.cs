using System.IO.Compression;

namespace Roap.IO.Tests;

/// <summary>Shapefiles and workbooks, made by changing the examples.</summary>
public class BinaryFormatTests
{
    private const string Geographic = "GEOGCS[\"WGS 84\",UNIT[\"Degree\",0.0174532925199433]]";

    [Theory]
    [InlineData(
        $"PROJCS[\"UTM 33N\",{Geographic},PROJECTION[\"Transverse_Mercator\"],UNIT[\"Meter\",1.0]]",
        "m",
        false
    )]
    [InlineData(
        $"PROJCS[\"Plane\",{Geographic}," + "UNIT[\"Foot_US\",0.3048006096012192]],VERTCS[\"H\",UNIT[\"Meter\",1.0]]",
        "ft",
        false
    )]
    [InlineData(
        $"PROJCS[\"Web\",{Geographic},PROJECTION[\"Mercator_Auxiliary_Sphere\"],UNIT[\"Meter\",1.0]]",
        "m",
        true
    )]
    [InlineData("PROJCRS[\"Grid\",CS[Cartesian,2],AXIS[\"E\",east,LENGTHUNIT[\"metre\",1]]]", "m", false)]
    public void AProjectedShapefileIsPlanarInItsOwnUnit(string prj, string unit, bool distorts)
    {
        var dataset = Read(Changed("lake-shapefile.zip", "lake.prj", _ => Bytes(prj)));
        Assert.Equal(
            (Metric.Euclidean, unit, distorts),
            (dataset.Network.Space.Metric, dataset.Unit, dataset.Warnings.Count > 0)
        );
    }

    [Fact]
    public void MissingCompanionsAreMentioned()
    {
        Assert.Equal("Lake road", Read(Changed("lake-shapefile.zip", "lake.shx", _ => null)).Name);
        Read(Changed("lake-shapefile.zip", "lake.dbf", _ => null)).Warns(".dbf");
        Read(Changed("lake-shapefile.zip", "lake.prj", _ => null)).Warns("--metric wgs84");
    }

    [Fact]
    public void ADamagedShapefileIsRefused()
    {
        Refused(Changed("lake-shapefile.zip", "lake.shp", shp => shp[..^16]), "record 1|cut short");
        Refused(
            Changed("lake-shapefile.zip", "lake.shp", shp => [.. shp[..151], 0x7F, .. shp[152..]]),
            "record 1|counts"
        );
        Refused(Changed("lake-shapefile.zip", "lake.dbf", dbf => dbf[..^5]), ".dbf|cut short");
        Refused(Changed("lake-shapefile.zip", "lake.dbf", dbf => [.. dbf[..65], (byte)'*', .. dbf[66..]]), "no lines");
    }

    [Fact]
    public void AWorkbookMixesNumbersAndText()
    {
        static string Text(string cell, string text) => $"<c r='{cell}' t='inlineStr'><is><t>{text}</t></is></c>";
        static byte[] Book(string lastCell) =>
            Changed("lake.xlsx", "xl/worksheets/sheet1.xml", _ =>
                Bytes(
                    "<worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><sheetData>"
                        + $"<row r='1'>{Text("A1", "Survey")}</row><row r='3'>{Text("B3", "x")}{Text("C3", "y")}</row>"
                        + $"<row r='4'><c r='B4'><v>1.234</v></c>{Text("C4", "2,5")}</row><row r='6'><c "
                        + $"r='B6'><v>3</v></c>{lastCell}</row>"
                        + "</sheetData></worksheet>"
                )
            );
        Assert.Equal("1.234 2.5, 3 4", Read(Book("<c r='C6'><f>2+2</f><v>4</v></c>")).Points());
        Refused(Book("<c r='C6' t='e'><v>#N/A</v></c>"), "row 6|\"y\"");
        Refused(Book("<c"), "broken");
        Refused(Book("</row><row r='2000000000'>"), "rows|1,048,576");
        Refused(Book(""), "\"other\"|--sheet|\"lake\"", new() { Sheet = "other" });
    }

    private static byte[] Changed(string example, string file, Func<byte[], byte[]> change)
    {
        using var zip = ZipFile.OpenRead(Repository.Example("formats/" + example));
        return Zip(
            zip.Entries.Select(entry =>
                {
                    var bytes = new byte[entry.Length];
                    using var stream = entry.Open();
                    stream.ReadExactly(bytes);
                    return (Name: entry.FullName, Bytes: entry.FullName == file ? change(bytes) : bytes);
                })
                .Where(entry => entry.Bytes is not null)
        );
    }
}
