namespace Roap.IO;

/// <summary>Leaves out the points at exactly (0, 0) that a GPS receiver writes while it has no fix.</summary>
internal sealed class LostFixes(Layer layer)
{
    private int count;
    private long firstLine;

    /// <summary>Mends the lines and tracks of a feature that starts on this line of the file.</summary>
    public void Remove(Feature feature, long line)
    {
        var lines = feature.Parts.FindAll(IsLine);
        if (!lines.Exists(part => part.Vertices.Any(IsOrigin)))
            return;
        List<int> fixes = [.. lines.SelectMany(part => part.Vertices).Where(vertex => !IsOrigin(vertex))];
        if (!IsFarFromOrigin(fixes))
            return;
        if (count == 0)
            firstLine = line;
        count += lines.Sum(part => part.Count) - fixes.Count;
        for (var i = 0; i < feature.Parts.Count; i++)
        {
            if (feature.Parts[i] is var part && IsLine(part))
                feature.Parts[i] = layer.Copy(part.Vertices.Where(vertex => !IsOrigin(vertex)), part.Kind);
        }
    }

    public void Warn(Reading reading)
    {
        if (count > 0)
            reading.Warn(
                "lost-fixes",
                $"Left out {Wording.Count(count, "point")} at 0°N 0°E, which a GPS writes while it has no fix, first "
                    + $"from the track that starts on line {firstLine}."
            );
    }

    private static bool IsLine(Part part) => part.Kind is PartKind.Line or PartKind.Track;

    private bool IsOrigin(int vertex) => layer.X[vertex] == 0 && layer.Y[vertex] == 0;

    // A voyage may pass the origin. Then it lies within a few of the voyage's steps.
    private bool IsFarFromOrigin(List<int> fixes)
    {
        if (fixes.Count < 2)
            return false;
        var nearest = fixes.Min(vertex => double.Hypot(layer.X[vertex], layer.Y[vertex]));
        var way = fixes.Zip(fixes.Skip(1), (a, b) => double.Hypot(layer.X[a] - layer.X[b], layer.Y[a] - layer.Y[b]));
        return nearest > Math.Clamp(10 * way.Average(), 1, 30);
    }
}
