namespace Roap.IO;

/// <summary>A run of vertices.</summary>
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
