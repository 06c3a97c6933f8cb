namespace Roap.Reports;

/// <summary>
/// Places labels one by one, the most important first. A label never covers another label or a marker, and covers as
/// little of the lines as it can.
/// </summary>
internal sealed class LabelPlacer(Box frame)
{
    private const int Cell = 3;

    private readonly List<Box> taken = [];
    private readonly List<Point> stops = [];
    private readonly HashSet<(int X, int Y)> inked = [];

    public void Reserve(Box box) => taken.Add(box);

    public void ReserveStop(Point at, double radius)
    {
        stops.Add(at);
        Reserve(Box.Around(at, radius));
    }

    /// <summary>Takes some places, and a margin around them, if all are wholly free.</summary>
    public bool TryReserve(Box[] boxes, bool overLines = false, double margin = 0)
    {
        bool free = Array.TrueForAll(boxes, box => IsFree(box) && (overLines || Ink(box) == 0));
        taken.AddRange(free ? boxes.Select(box => box.Grow(margin, margin)) : []);
        return free;
    }

    public void Avoid(Point[] line)
    {
        foreach (var (from, to) in line.Zip(line.Skip(1)))
        {
            int steps = (int)Math.Min((to - from).Length / 2, 1000) + 1;
            for (int i = 0; i <= steps; i++)
            {
                Point at = from + (to - from) * ((double)i / steps);
                inked.Add(((int)(at.X / Cell), (int)(at.Y / Cell)));
            }
        }
    }

    /// <summary>
    /// Finds room for a label <paramref name="gap"/> away from a point, at the angle <paramref name="side"/> if it can.
    /// An essential label may cross a line, or stand further off; the other labels are left out instead.
    /// </summary>
    public Box? Place(Point anchor, Point size, double side, double gap, bool essential)
    {
        (Box? Box, double Cost) best = (null, essential ? double.MaxValue : 12);
        foreach (double further in essential ? (double[])[0, 18, 36, 60] : [0])
        {
            for (int turn = 0; turn < 16; turn++)
            {
                double angle = turn * Math.PI / 8;
                Box box = Beside(anchor, size, Point.Toward(angle), gap + further);
                double cost = further / 2 + 2 * (1 - Math.Cos(angle - side)) + (1 - Math.Abs(Math.Cos(angle)));
                if (cost >= best.Cost || !IsFree(box))
                    continue;

                // A label that is nearer to another stop would be taken for that one's.
                double reach = box.Gap(anchor) - 1;
                cost += 2 * Ink(box.Grow(3, 3)) + (stops.Exists(stop => box.Gap(stop) < reach) ? 20 : 0);
                if (cost < best.Cost)
                    best = (box, cost);
            }
        }

        if (best.Box is { } found)
            Reserve(found.Grow(2, 0));
        return best.Box;
    }

    private static Box Beside(Point anchor, Point size, Point way, double gap)
    {
        Point half = size * 0.5;
        Point shift = new(half.X * Math.Clamp(3 * way.X, -1, 1), half.Y * Math.Clamp(1.5 * way.Y, -1, 1));
        return Box.Around(anchor + way * gap + shift).Grow(half.X, half.Y);
    }

    private bool IsFree(Box box) => frame.Contains(box) && !taken.Exists(box.Overlaps);

    private int Ink(Box box)
    {
        int count = 0;
        for (int x = (int)(box.Left / Cell); x <= (int)(box.Right / Cell); x++)
        {
            for (int y = (int)(box.Top / Cell); y <= (int)(box.Bottom / Cell); y++)
                count += inked.Contains((x, y)) ? 1 : 0;
        }

        return count;
    }
}
