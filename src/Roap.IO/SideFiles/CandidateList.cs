namespace Roap.IO;

/// <summary>The links that may be built, with the other columns of their file.</summary>
public sealed class CandidateList
{
    internal CandidateList() { }

    /// <summary>The links, for <see cref="LinkRules.Candidates"/>.</summary>
    public IReadOnlyList<Candidate> Links { get; internal init; } = [];

    /// <summary>The headers of the columns other than the ends, the length and the cost.</summary>
    public IReadOnlyList<string> Columns { get; internal init; } = [];

    /// <summary>For each link, its cell in each of those columns.</summary>
    public IReadOnlyList<IReadOnlyList<string>> Cells { get; internal init; } = [];
}
