namespace Roap.IO.Tests;

/// <summary>GeoPackages, made by changing the example with SQL.</summary>
public sealed class GeoPackageTests : IDisposable
{
    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("roap #1 100% ");
    private readonly string path;
    private nint editor;

    public GeoPackageTests()
    {
        path = Path.Combine(folder.FullName, "lake.gpkg");
        File.Copy(Repository.Example("formats/lake.gpkg"), path);
    }

    [Fact]
    public void TheOneLayerOfLinesIsReadUnlessAnotherIsNamed()
    {
        Assert.Equal("Lake road", RouteFile.Read(path).Name);
        Assert.Equal("Dalsvåg", RouteFile.Read(path, new() { Sheet = "villages" }).NameOf(3));
        Edit("UPDATE gpkg_geometry_columns SET geometry_type_name = 'GEOMETRY'");
        Assert.Equal("Lake road", RouteFile.Read(path).Name);
        AddView("SELECT * FROM roads");
        Refused(File.ReadAllBytes(path), "several layers of lines|\"roads\", \"a \"view\"\"|--sheet");
        Assert.Equal(8, RouteFile.Read(path, new() { Sheet = "a \"view\"" }).Network.Count);
    }

    [Fact]
    public void EditsInTheLogAreSeenAndNoFileIsLeftBehind()
    {
        Edit("PRAGMA journal_mode = WAL; UPDATE roads SET name = 'New road'");
        Assert.Equal("New road", RouteFile.Read(path).Name);
        Close();
        Assert.Equal("New road", RouteFile.Read(path).Name);
        Assert.Equal("New road", Read(File.ReadAllBytes(path)).Name);
        Assert.Single(folder.GetFiles());
    }

    [Theory]
    [InlineData("L2 #2 1 2 3 4")]
    [InlineData("B2 #2 1 2 3 4")]
    [InlineData("L3002 #2 1 2 9 9 3 4 9 9")]
    [InlineData("L2147483650 #2 1 2 9 3 4 9")]
    [InlineData("L5 #2 B1002 #2 1 2 9 3 4 9 L2 #0")]
    [InlineData("L11 #1 L9 #2 L2 #1 1 2 L2 #2 1 2 3 4")]
    [InlineData("L7 #2 L1 NaN NaN L4 #2 L1 1 2 B2001 3 4 9")]
    public void EveryFormOfAGeometryIsRead(string geometry)
    {
        SetGeometry(geometry);
        Assert.Equal("1 2, 3 4", RouteFile.Read(path).Points());
    }

    [Theory]
    [InlineData("L8 #3 0 0 1 1 2 0", "Feature 1|arcs|CONVERT_TO_LINEAR")]
    [InlineData("L2 #3 1 2 3 4", "feature 1|damaged")]
    [InlineData("L2 #2 1 2 NaN 4", "feature 1|damaged")]
    [InlineData("L16 #0", "type 16")]
    public void AGeometryThatCannotBeUsedIsRefused(string geometry, string words)
    {
        SetGeometry(geometry);
        Refused(File.ReadAllBytes(path), words);
    }

    [Theory]
    [InlineData("organization_coordsys_id = 2263", "ft")]
    [InlineData("organization = 'NONE'", "km")]
    [InlineData("organization = 'NONE', definition = 'PROJCS[\"a\",UNIT[\"m\",1]]'", "m")]
    [InlineData("organization = 'NONE', definition = 'undefined'", null)]
    public void TheSystemIsKnownByItsCodeOrElseItsDefinition(string change, string? unit)
    {
        Edit($"UPDATE gpkg_spatial_ref_sys SET {change} WHERE srs_id = 4326");
        Assert.Equal(unit, RouteFile.Read(path).Unit);
    }

    [Fact]
    public void WhatHoldsNoLayerIsRefused()
    {
        Refused(File.ReadAllBytes(path)[..3000], "damaged");
        AddView("WITH RECURSIVE n(geom) AS (SELECT NULL UNION ALL SELECT geom FROM n) SELECT * FROM n");
        Refused(File.ReadAllBytes(path), "too much work", new() { Sheet = "3" });
        Edit("DELETE FROM gpkg_geometry_columns");
        Refused(File.ReadAllBytes(path), "no layer");
        Edit("DROP TABLE gpkg_contents");
        Refused(File.ReadAllBytes(path), "no GeoPackage");
    }

    public void Dispose()
    {
        Close();
        folder.Delete(recursive: true);
    }

    private void AddView(string query) =>
        Edit(
            $"PRAGMA foreign_keys = OFF; CREATE VIEW [a \"view\"] AS {query}; "
                + "INSERT INTO gpkg_geometry_columns VALUES ('a \"view\"', 'geom', 'MULTICURVE', 4326, 0, 0)"
        );

    // L or B starts a little-endian or big-endian geometry of some type, # marks a count, and the rest are numbers.
    private void SetGeometry(string words)
    {
        List<byte> bytes = [.. "GP\0\u0001\0\0\0\0"u8];
        var isBigEndian = false;
        foreach (var word in words.Split(' '))
        {
            if (word[0] is 'L' or 'B')
            {
                isBigEndian = word[0] == 'B';
                bytes.Add((byte)(isBigEndian ? 0 : 1));
            }

            var number = double.Parse(word.TrimStart('L', 'B', '#'), System.Globalization.CultureInfo.InvariantCulture);
            var value = word[0] is 'L' or 'B' or '#'
                ? BitConverter.GetBytes((uint)number)
                : BitConverter.GetBytes(number);
            bytes.AddRange(isBigEndian ? value.Reverse() : value);
        }

        Edit($"UPDATE roads SET geom = x'{Convert.ToHexString([.. bytes])}'");
    }

    private void Edit(string statements)
    {
        const int ReadWrite = 2;
        if (editor == 0)
            Assert.Equal(Sqlite.Ok, Sqlite.Open(path, out editor, ReadWrite, 0));
        foreach (var sql in statements.Split(';'))
        {
            Assert.Equal(Sqlite.Ok, Sqlite.Prepare(editor, sql, -1, out var statement, 0));
            Assert.InRange(Sqlite.Step(statement), Sqlite.Row, Sqlite.Done);
            Assert.Equal(Sqlite.Ok, Sqlite.Release(statement));
        }
    }

    private void Close()
    {
        Assert.Equal(Sqlite.Ok, Sqlite.Close(editor));
        editor = 0;
    }
}
