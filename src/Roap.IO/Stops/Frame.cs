namespace Roap.IO;

/// <summary>How coordinates are measured: what the file declares, squared with --metric and --unit.</summary>
internal sealed class Frame
{
    private readonly Metric metric;
    private readonly LengthUnit earthUnit;
    private readonly bool guessed,
        isTable,
        isAsked,
        flattensDegrees;

    public Frame(CoordinateSystem system, Reading reading, bool isTable = false)
    {
        var options = reading.Options;
        this.isTable = isTable;
        metric = options.Metric ?? (system.InDegrees ? Metric.Wgs84 : Metric.Euclidean);
        guessed = options.Metric is null && system == CoordinateSystem.Undeclared;
        isAsked = options.Metric is not null;
        flattensDegrees = system.InDegrees && !OnEarth;
        earthUnit = options.Unit ?? LengthUnit.Kilometer;
        var asked = Units.Symbol(earthUnit);
        Definition = system.Definition;
        Unit = OnEarth ? asked : system.Unit;
        if (OnEarth && system.IsProjected)
        {
            throw Refuse.BadOption(
                $"The file declares a projected system, {system.Name}, so its coordinates are not degrees. Leave out "
                    + $"{Option.Metric.LeftOut()}, or reproject the file to WGS 84."
            );
        }

        if (options.Unit is not null && Unit != asked)
        {
            throw Refuse.IdleOption(
                $"{Option.Unit.LeftOut()} applies to longitudes and latitudes, but these coordinates are planar, in "
                    + $"{Unit ?? "their own unit"}. Leave it "
                    + $"out{(guessed ? (Message)$", or give {Degrees} if they are degrees" : null)}."
            );
        }

        reading.Note("coordinates", system.Name);
        reading.Note("metric", metric.ToString().ToLowerInvariant());
        if (system.IsUnknown && options.Metric is null)
        {
            reading.Warn(
                "unknown-system",
                $"The coordinate system {system.Name} is not known, so it was taken as planar, in its own unit. If it "
                    + $"is in degrees, give {Degrees}."
            );
        }

        if (system.IsCylindrical)
        {
            reading.Warn(
                "distorted-lengths",
                $"Web Mercator and other cylindrical projections distort lengths: up to double at 60° north or south. "
                    + $"For true lengths, reproject the file to WGS 84."
            );
        }
    }

    /// <summary>The options that apply to any network with coordinates.</summary>
    public static Setting[] Flags => [Option.Metric, Option.Unit, Option.Where, .. IO.Draft.Flags];

    private static Setting Degrees => Option.Metric.To("wgs84");

    public bool OnEarth => metric is Metric.Wgs84 or Metric.Sphere;

    public string? Unit { get; }

    public string? Definition { get; }

    public Space Space(double[] x, double[] y, double[]? z = null) =>
        metric switch
        {
            Metric.Wgs84 => Roap.Space.Wgs84(x, y, earthUnit),
            Metric.Sphere => Roap.Space.Sphere(x, y, earthUnit),
            Metric.Manhattan => Roap.Space.Manhattan(z is null ? [x, y] : [x, y, z]),
            _ => Roap.Space.Euclidean(z is null ? [x, y] : [x, y, z]),
        };

    /// <summary>Stops at these coordinates, once they are checked, as yet without legs.</summary>
    public Draft Draft(double[] x, double[] y, Func<int, string> place)
    {
        List<Diagnostic> warnings = [];
        Check(x, y, place, warnings);
        return new(Space(x, y), Unit, warnings) { Place = place, CoordinateSystem = Definition };
    }

    /// <summary>
    /// On the Earth, wraps the longitudes and refuses bad latitudes. In the plane, looks out for degrees.
    /// </summary>
    public void Check(double[] x, double[] y, Func<int, string> place, List<Diagnostic> warnings)
    {
        if (guessed && LookLikeDegrees(x, y))
        {
            Message name = $", or name the columns with {Option.Lat} and {Option.Lon}";
            warnings.Add(
                "degrees-as-planar",
                $"The coordinates were read as planar x and y, but they could be degrees. If so, give "
                    + $"{Degrees}{(isTable ? name : null)}."
            );
        }

        if (
            flattensDegrees
            && Array.TrueForAll(x, value => Math.Abs(value) <= 180)
            && Array.TrueForAll(y, value => Math.Abs(value) <= 90)
        )
        {
            warnings.Add(
                "degrees-as-planar",
                $"The coordinates are longitudes and latitudes, so with this {Option.Metric.Named()} the lengths are "
                    + $"in degrees, which differ in size from east to north. Leave out {Option.Metric.LeftOut()} to "
                    + $"measure on the Earth."
            );
        }

        var doubted = false;
        for (var i = 0; OnEarth && i < x.Length; i++)
        {
            if (!doubted && (Math.Abs(x[i]) > 540 || (x[i] == 0 && y[i] == 0 && IsAlone(x, y, i))))
            {
                warnings.Add(
                    "odd-position",
                    $"The position {Wording.Position(x[i], y[i], onEarth: true)} at {place(i):place} looks like a slip "
                        + $"or a missing value. It was used as it stands, so check it."
                );
                doubted = true;
            }

            if (Math.Abs(y[i]) > 90)
                throw Refuse.BadCell(
                    $"The latitude {Wording.Exact(y[i])} at {place(i):place} is beyond ±90. {Mend(x, y, i)}"
                );
            x[i] = Longitude.Wrap(x[i]);
        }
    }

    // A failed address search gives 0, 0, and so does a receiver without a fix, often many times in a row.
    private static bool IsAlone(double[] x, double[] y, int i)
    {
        if (i > 0 && x[i - 1] == 0 && y[i - 1] == 0)
            return false;
        var next = i;
        while (next < x.Length && x[next] == 0 && y[next] == 0)
            next++;
        int[] beside = [.. new[] { i - 1, next }.Where(j => j >= 0 && j < x.Length)];
        return x.Length > 2 && beside.Length > 0 && Array.TrueForAll(beside, j => Math.Abs(x[j]) + Math.Abs(y[j]) > 30);
    }

    // Only the advice that can work: swapping helps only if every longitude would pass for a latitude.
    private Message Mend(double[] x, double[] y, int i)
    {
        var planar =
            isTable && !isAsked
                ? (Message)$"name the columns with {Option.X} and {Option.Y}"
                : $"give {Option.Metric.To("euclidean")}";
        var maySwap = x.All(value => Math.Abs(value) <= 90) && y.All(value => Math.Abs(value) <= 360);
        if (maySwap && isTable)
            return $"The columns may be swapped: name them with {Option.Lat} and {Option.Lon}. If they are planar, "
                + $"{planar}.";
        var cause =
            maySwap ? "Longitude and latitude may be swapped"
            : double.IsInteger(y[i]) && Math.Abs(y[i]) > 360
                ? "It may have lost its decimal point, as when a spreadsheet takes that for a thousands separator: "
                    + "export the file again from its source"
            : "Correct it, and see that no two are swapped";
        return $"{cause}. If the coordinates are planar, {planar}.";
    }

    // Within range, with fractions, and in a patch that is small beside its distance from the origin. A sample tells.
    private static bool LookLikeDegrees(double[] x, double[] y)
    {
        double reach = 0;
        var fractions = false;
        for (var i = 0; i < x.Length; i += 1 + x.Length / 10_000)
        {
            if (Math.Abs(x[i]) > 180 || Math.Abs(y[i]) > 180 || Math.Min(Math.Abs(x[i]), Math.Abs(y[i])) > 90)
                return false;
            reach = Math.Max(reach, Math.Abs(x[i] - x[0]) + Math.Abs(y[i] - y[0]));
            fractions |= !double.IsInteger(2 * x[i]) && !double.IsInteger(2 * y[i]);
        }

        return fractions && Math.Abs(x[0]) + Math.Abs(y[0]) > Math.Max(5, reach);
    }
}
