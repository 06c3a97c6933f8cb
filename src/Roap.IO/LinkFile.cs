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
            LinkTable? table = null;
            while (true)
            {
                Link link;
                try
                {
                    table ??= new LinkTable(stream, stops, new Reading(new ReadOptions(), cancellationToken));
                    if (!table.TryRead(out link))
                        break;
                }
                catch (Exception error) when (Failures.Explain(error) is { } explained)
                {
                    throw explained;
                }

                yield return link;
            }
        }
    }
}
