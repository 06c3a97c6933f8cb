namespace Roap.IO;

/// <summary>A run of vertices.</summary>
internal readonly record struct Part(PartKind Kind, int Start, int Count)
{
    public int Last => Start + Count - 1;

    public Range Range => Start..(Start + Count);

    public IEnumerable<int> Vertices => Enumerable.Range(Start, Count);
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
