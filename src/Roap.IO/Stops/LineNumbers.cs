namespace Roap.IO;

/// <summary>On which line of a file each item stands, noted only where that does not simply count up.</summary>
/// <param name="describe">Words for a line or feature number.</param>
internal sealed class LineNumbers(Func<long, string> describe)
{
    private readonly List<(int Item, long Line)> marks = [];

    public void Mark(int item, long line)
    {
        if (marks.Count == 0 || marks[^1].Line + (item - marks[^1].Item) != line)
            marks.Add((item, line));
    }

    public string Place(int item)
    {
        var mark = marks.FindLast(mark => mark.Item <= item);
        return describe(mark.Line + (item - mark.Item));
    }
}
