namespace Roap.IO;

/// <summary>Unwraps files of heights, and hands each grid in them to the stops.</summary>
internal sealed class StopHeights(Dataset dataset, CancellationToken cancellation)
{
    private readonly Reading reading = new(new(), cancellation);
    private readonly Space space = dataset.Network.Space;

    /// <summary>Each stop's height so far, or NaN.</summary>
    public double[] Meters { get; } = [.. Enumerable.Repeat(double.NaN, dataset.Network.Count)];

    /// <summary>Gives heights to the stops that lack one, and returns all.</summary>
    public double[] Read(string path)
    {
        if (space.Dimensions < 2)
            throw Refuse.NoStops($"The network's stops have no coordinates, so they have no heights.");
        if (!File.Exists(path))
            throw Refuse.Unreadable($"There is no such file. Check the path.");
        using var file = Folder.OpenFile(path);
        var name = Path.GetFileName(path);
        Read(new Source(file, name, SourceKind.Given, reading), name, isPacked: false);
        return Meters;
    }

    /// <summary>The warning of stops that have no height, if there are some. It refuses files that gave none.</summary>
    public Diagnostic? Check()
    {
        var missing = Meters.Count(double.IsNaN);
        if (missing == 0)
            return null;
        var stop = Array.IndexOf(Meters, double.NaN);
        var (x, y) = (space.Coordinate(stop, 0), space.Coordinate(stop, 1));
        var place = Wording.Position(x, y, space.IsGeographic);
        var tile = space.IsGeographic ? $" SRTM's tile there is {SrtmTile.NameAt(x, y)}." : "";
        return missing == Meters.Length
            ? throw Refuse.Empty(
                $"The files of {Option.Elevation} have no height for any stop. Give one that covers {place}.{tile}"
            )
            : new(
                "no-height",
                $"Of the {Wording.Count(Meters.Length)} stops, {Wording.Count(missing)} "
                    + $"{(missing == 1 ? "lies" : "lie")} "
                    + $"beside a void or outside the files of {Option.Elevation}, first at {place:place}.{tile} A link "
                    + $"that ends at such a stop may be of any slope."
            );
    }

    private void Read(Source source, string name, bool isPacked)
    {
        // A tile has no signature, and its first heights may look like one.
        if (Folder.HasExtension(name, ".hgt") && !GeoTiff.Starts(source.Head))
        {
            Fill(new SrtmTile(source.Seekable(), name));
        }
        else if (GeoTiff.Starts(source.Head))
        {
            using var grid = new GeoTiff(source.Seekable(), reading.Cancellation);
            Fill(grid);
        }
        else if (!isPacked && source.Head is [0x1F, 0x8B, ..])
        {
            using var unpacked = Gzip.Unpack(source, reading);
            Read(unpacked, Path.GetFileNameWithoutExtension(name), isPacked: true);
        }
        else if (!isPacked && source.Head.StartsWith("PK"u8))
        {
            ReadZip(source.Seekable());
        }
        else
        {
            throw Unknown();
        }
    }

    private static InputException Unknown() =>
        Refuse.WrongFormat(
            $"It is neither an SRTM tile, named like N42E001.hgt, nor a GeoTIFF. Convert it: gdal_translate FILE "
                + $"NEW.tif"
        );

    private void ReadZip(Stream stream)
    {
        using var zip = new ZipEntries(stream, reading);
        var grids = zip.Folder.With(".hgt .tif .tiff");
        foreach (var name in grids.Count > 0 ? grids : throw Unknown())
        {
            using var member = zip.Folder.Open(name)!;
            Read(member, name, isPacked: true);
        }
    }

    private void Fill(HeightGrid grid)
    {
        var code = dataset.CoordinateSystem is { } definition ? SystemDeclaration.Read(definition)?.Code : null;
        if (grid.InDegrees != space.IsGeographic || (grid.Code is not null && code is not null && grid.Code != code))
        {
            var target =
                space.IsGeographic ? "4326"
                : code is { } known ? Wording.Exact(known)
                : "NETWORK_CODE";
            throw Refuse.System(
                $"It is in {(grid.InDegrees ? "longitudes and latitudes" : "projected coordinates")}, another "
                    + $"coordinate "
                    + $"system than the network's. Reproject it: gdalwarp -t_srs EPSG:{target} -r bilinear FILE NEW.tif"
            );
        }

        grid.Fill(space, Meters);
    }
}
