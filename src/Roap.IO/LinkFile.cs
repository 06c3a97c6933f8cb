namespace Roap.IO;

/// <summary>Reads a table of links: from, to and perhaps a length, with stops by number or name.</summary>
public static class LinkFile
{
    /// <summary>
    /// Reads the links as they are asked for, in constant memory. The header is optional, and the text may be in any
    /// form that a table of stops may. A link without a length gets the straight one. The stream stays open.
    /// </summary>
    /// <exception cref="InputException">Thrown while enumerating, at the first row that cannot be used.</exception>
    public static IEnumerable<Link> Read(Stream stream, StopFinder stops, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(stops);
        return Enumerate();

        IEnumerable<Link> Enumerate()
        {
            foreach ((Link link, _) in Open(stream, stops, new LinkRules(), null, cancellationToken).Rows)
                yield return link;
        }
    }

    /// <summary>
    /// Reads the header, and then the links with their other cells as they are asked for. A link without a length gets
    /// the one that the rules' factor and extra give it. A column called <paramref name="lengthColumn"/>, as the legs'
    /// is, wins over one called length. The stream stays open.
    /// </summary>
    /// <exception cref="InputException">The header cannot be used or, while enumerating, a row.</exception>
    public static LinkRows Open(
        Stream stream,
        StopFinder stops,
        LinkRules rules,
        string? lengthColumn = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(stops);
        ArgumentNullException.ThrowIfNull(rules);
        var reading = new Reading(new ReadOptions { LengthColumn = lengthColumn }, cancellationToken);
        var table = Failures.Guard(() => new LinkTable(stream, stops, rules, reading));
        return new() { Columns = table.Columns, Rows = Rows(table), Diagnostics = reading.Warnings };
    }

    private static IEnumerable<(Link, IReadOnlyList<string>)> Rows(LinkTable table)
    {
        var next = table.Next;
        while (Failures.Guard(next) is { } row)
            yield return row;
    }
}

/// <summary>A table of links that is being read.</summary>
public sealed class LinkRows
{
    internal LinkRows() { }

    /// <summary>The headers of the columns other than the stops and the length.</summary>
    public IReadOnlyList<string> Columns { get; internal init; } = [];

    /// <summary>What a user should know about the header.</summary>
    public IReadOnlyList<string> Warnings => [.. Diagnostics.Select(warning => warning.Text)];

    /// <summary>The <see cref="Warnings"/> as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; internal init; } = [];

    /// <summary>Each link with its cells in those columns. They can be enumerated once.</summary>
    public IEnumerable<(Link Link, IReadOnlyList<string> Cells)> Rows { get; internal init; } = [];
}
