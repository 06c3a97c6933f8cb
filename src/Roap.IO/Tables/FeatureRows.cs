using System.Text;

namespace Roap.IO;

/// <summary>
/// The properties of some features as a table with a header, so that a layer of lines can be a list of legs.
/// </summary>
internal sealed class FeatureRows(FeatureSet set) : Rows
{
    private int next = -1;

    public static Catalog ReadLegs(FeatureSet set, Reading reading)
    {
        var rows = new FeatureRows(set);
        var header = LegTable.FindHeader([.. rows.Head.Take(1)], loosely: true)
            ?? throw Refuse.MissingColumn(
                $"With {Option.Stops.Named()}, each line needs the ids of its ends, in properties such as from and to, "
                    + $"but there are {Wording.List(set.Columns)}. Leave out {Option.Stops.LeftOut()} to join the "
                    + $"lines where they meet."
            );
        LegShape? ShapeOf(Row row) => set.Features[(int)row.Line - 1].Course(set.X, set.Y);
        return LegTable.Read(rows, header, reading, ShapeOf);
    }

    public override string Place(long line) => set.Place(set.Features[(int)line - 1]);

    protected override bool Read(Row row)
    {
        if (next == set.Features.Count)
            return false;
        row.Clear();
        foreach (var column in set.Columns)
            row.Add(Encoding.UTF8.GetBytes(next < 0 ? column : set.Features[next].Value(column) ?? ""));
        next++;
        row.Line = next;
        return true;
    }
}
