namespace Roap.IO;

/// <summary>
/// The rows of a text table or a sheet that are not empty. The first few can be looked at in advance.
/// </summary>
internal abstract class Rows
{
    private const int HeadRows = 100;
    private readonly Row current = new();
    private int taken;

    public IReadOnlyList<Row> Head => field ??= ReadHead();

    /// <summary>Whether rows are left that were read in advance.</summary>
    public bool InHead => taken < Head.Count;

    /// <summary>Whether 1.234 has a decimal point unless other numbers say otherwise.</summary>
    public virtual bool PointIsUsual => true;

    /// <summary>Whether the cells are parted by tabs.</summary>
    public virtual bool HasTabs => false;

    /// <summary>The next row, valid until the next call, or null at the end.</summary>
    public Row? Next() =>
        InHead ? Head[taken++]
        : ReadFilled(current) ? current
        : null;

    public void Skip(int count) => taken += count;

    /// <summary>What a row is called in messages.</summary>
    public abstract string Place(long line);

    /// <summary>Reads one row, which may be empty. Returns false at the end.</summary>
    protected abstract bool Read(Row row);

    private bool ReadFilled(Row row)
    {
        while (Read(row))
        {
            if (row.Width > 0)
                return true;
        }

        return false;
    }

    private List<Row> ReadHead()
    {
        var head = new List<Row>();
        for (var row = new Row(); head.Count < HeadRows && ReadFilled(row); row = new Row())
            head.Add(row);
        return head;
    }
}
