using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>
/// All the features of a file as they stand, with their properties. A row of a table is a feature too.
/// </summary>
internal sealed class FeatureSet(IReadOnlyList<Feature> features, double[] x, double[] y, Func<long, string> place)
{
    private readonly Dictionary<string, NumberStyle> styles = [];

    public IReadOnlyList<Feature> Features => features;

    /// <summary>The vertices that the features' parts refer to.</summary>
    public double[] X => x;

    public double[] Y => y;

    public required CoordinateSystem System { get; init; }

    public required IReadOnlyList<Diagnostic> Warnings { get; init; }

    /// <summary>Whether the features are those with some OpenStreetMap tag, and their other tags the columns.</summary>
    public bool IsOfTag { get; init; }

    /// <summary>False for a table whose columns are only numbered: "1", "2" and so on.</summary>
    public bool HasHeader => Columns is not ["1", ..];

    /// <summary>Whether 1.234 has a decimal point unless other numbers say otherwise.</summary>
    public bool PointIsUsual { get; init; } = true;

    public char? DecimalMark { get; init; }

    /// <summary>The names of the properties, in the order of the file.</summary>
    public IReadOnlyList<string> Columns =>
        field ??= [.. features.SelectMany(feature => feature.Properties).Select(property => property.Key).Distinct()];

    /// <summary>"line 7", "feature 3".</summary>
    public string Place(Feature feature) => place(feature.Number);

    public string Place(long featureNumber) => place(featureNumber);

    public Figure FigureOf(Feature feature) => new(x, y, CollectionsMarshal.AsSpan(feature.Parts));

    /// <summary>A feature's points and lines one by one, and each of its areas with its holes.</summary>
    public List<Shape> Shapes(Feature feature)
    {
        List<Shape> shapes = [];
        List<LegShape>? rings = null;
        foreach (var part in feature.Parts.Where(part => part.Count > 0))
        {
            var course = new LegShape(x[part.Range], y[part.Range]);
            if (part.Kind == PartKind.Points)
                shapes.AddRange(course.X.Zip(course.Y, (px, py) => new Shape(ShapeKind.Point, [new([px], [py])])));
            else if (part.Kind is PartKind.Line or PartKind.Track)
                shapes.Add(new Shape(ShapeKind.Line, [course]));
            else if (part.Kind == PartKind.Hole && rings is not null)
                rings.Add(course);
            else
                shapes.Add(new Shape(ShapeKind.Area, rings = [course]));
        }

        return shapes;
    }

    /// <summary>A feature's number of 0 or more, in a column that a flag has named.</summary>
    /// <exception cref="InputException">There is no such column, or no such number in it.</exception>
    public double Number(Feature feature, string column, Setting flag)
    {
        if (!styles.TryGetValue(column, out var style))
        {
            Headers.Require(Columns, flag, column);
            styles[column] = style = new NumberStyle(DecimalMark, PointIsUsual);
            foreach (var other in features.Take(1000))
                style.Read(other.Value(column), out _);
        }

        return feature.Amount(column, style, place);
    }
}
