namespace Roap.IO;

/// <summary>A run of a layer's vertices.</summary>
internal readonly record struct Part(PartKind Kind, int Start, int Count)
{
    public int Last => Start + Count - 1;
}

internal enum PartKind
{
    Points,
    Line,

    /// <summary>A GPS track, whose segments join in file order.</summary>
    Track,

    /// <summary>A polygon's outer ring.</summary>
    Ring,

    Hole,
}

/// <summary>One feature, placemark, track or record, as a reader hands it to a <see cref="Layer"/>.</summary>
/// <param name="number">Its number or line in the file, for messages.</param>
internal sealed class Feature(long number)
{
    public long Number => number;

    public string? Id { get; set; }

    public List<Part> Parts { get; } = [];

    public List<KeyValuePair<string, string?>> Properties { get; } = [];

    public void Set(string key, string? value) =>
        Properties.Add(new(key, value?.Trim().Trim('\0') is { Length: > 0 } text ? text : null));
}
