namespace Roap.IO;

/// <summary>A question to a <see cref="BoxIndex"/>. It is a struct, so that its calls are inlined.</summary>
internal interface IBoxSearch
{
    /// <summary>Whether anything in a box could matter.</summary>
    bool Enters(in Bounds box);

    /// <summary>Looks at an item whose box was entered. True ends the search.</summary>
    bool Takes(int item);
}

/// <summary>
/// Finds items by their boxes. The items are sorted along a Z-order curve, and each level of one flat tree has a box
/// around each run of the level below. It is built in O(n log n), and any number of threads may search it.
/// NetTopologySuite's STRtree takes 7 times as long to build, and 4 times as long to find the boxes that meet one.
/// </summary>
internal sealed class BoxIndex
{
    private const int FanBits = 2,
        Fan = 1 << FanBits;

    private readonly int[] order;
    private readonly Bounds[][] levels;

    public BoxIndex(int count, Func<int, Bounds> boxOf)
    {
        var boxes = new Bounds[count];
        for (var item = 0; item < count; item++)
            All = All.With(boxes[item] = boxOf(item));
        order = [.. Enumerable.Range(0, count)];
        Array.Sort(Array.ConvertAll(boxes, PlaceOnCurve), order);
        List<Bounds[]> built = [Array.ConvertAll(order, item => boxes[item])];
        while (built[^1] is { Length: > Fan } below)
        {
            var level = new Bounds[(below.Length + Fan - 1) / Fan];
            for (var k = 0; k < below.Length; k++)
                level[k / Fan] = k % Fan == 0 ? below[k] : level[k / Fan].With(below[k]);
            built.Add(level);
        }

        levels = [.. built];
    }

    /// <summary>The box around all the items.</summary>
    public Bounds All { get; } = Bounds.Empty;

    /// <summary>The items along the curve, so that each box holds a run of them.</summary>
    public ReadOnlySpan<int> Order => order;

    /// <summary>Visits the items within some reach, in the order of their boxes' distances.</summary>
    /// <param name="distanceTo">The distance to a box, given also where its run starts and ends.</param>
    /// <param name="reach">How far to search at first.</param>
    /// <param name="visit">Looks at an item, and says how far the search must still reach.</param>
    public void SearchOutward(Func<Bounds, int, int, double> distanceTo, double reach, Func<int, double> visit)
    {
        var queue = new PriorityQueue<(int Level, int Box), double>([((levels.Length, 0), 0)]);
        while (queue.TryDequeue(out var next, out var nearest) && nearest <= reach)
        {
            var (level, first) = (next.Level - 1, Fan * next.Box);
            if (level < 0)
                reach = visit(order[next.Box]);
            var size = 1 << (FanBits * level);
            for (var k = first; level >= 0 && k < Math.Min(first + Fan, levels[level].Length); k++)
            {
                var distance = distanceTo(levels[level][k], k * size, Math.Min((k + 1) * size, order.Length));
                if (distance <= reach)
                    queue.Enqueue((level, k), distance);
            }
        }
    }

    /// <summary>Whether the search took an item.</summary>
    public bool Search<TSearch>(ref TSearch search)
        where TSearch : struct, IBoxSearch => Search(ref search, levels.Length - 1, 0);

    /// <summary>The items whose boxes meet a box, in their own order.</summary>
    public List<int> Within(in Bounds box)
    {
        var search = new Listing(box, []);
        Search(ref search);
        search.Items.Sort();
        return search.Items;
    }

    /// <summary>Visits each pair of items whose boxes meet, until the visitor takes one. It says if it did.</summary>
    public bool SearchPairs(Func<int, int, bool> takes) => SearchPairs(takes, levels.Length - 1, 0, 0);

    private bool SearchPairs(Func<int, int, bool> takes, int level, int first, int second)
    {
        var boxes = levels[level];
        var (firstEnd, secondEnd) = (Math.Min(first + Fan, boxes.Length), Math.Min(second + Fan, boxes.Length));
        for (var a = first; a < firstEnd; a++)
        {
            var box = boxes[a];
            for (var b = Math.Max(second, level == 0 ? a + 1 : a); b < secondEnd; b++)
            {
                if (!box.Meets(boxes[b]))
                    continue;
                if (level == 0 ? takes(order[a], order[b]) : SearchPairs(takes, level - 1, Fan * a, Fan * b))
                    return true;
            }
        }

        return false;
    }

    private bool Search<TSearch>(ref TSearch search, int level, int first)
        where TSearch : struct, IBoxSearch
    {
        var boxes = levels[level];
        for (var k = first; k < Math.Min(first + Fan, boxes.Length); k++)
        {
            if (
                search.Enters(boxes[k])
                && (level == 0 ? search.Takes(order[k]) : Search(ref search, level - 1, Fan * k))
            )
                return true;
        }

        return false;
    }

    private long PlaceOnCurve(Bounds box)
    {
        var scale = int.MaxValue / 2.0 / Math.Max(All.Width, All.Height);
        return Spread((int)((box.Left + box.Right - 2 * All.Left) * scale))
            | (Spread((int)((box.Bottom + box.Top - 2 * All.Bottom) * scale)) << 1);
    }

    // Puts a zero before each bit.
    private static long Spread(long bits)
    {
        bits = (bits | (bits << 16)) & 0x0000FFFF0000FFFF;
        bits = (bits | (bits << 8)) & 0x00FF00FF00FF00FF;
        bits = (bits | (bits << 4)) & 0x0F0F0F0F0F0F0F0F;
        bits = (bits | (bits << 2)) & 0x3333333333333333;
        return (bits | (bits << 1)) & 0x5555555555555555;
    }

    private readonly record struct Listing(Bounds Box, List<int> Items) : IBoxSearch
    {
        public bool Enters(in Bounds box) => Box.Meets(box);

        public bool Takes(int item)
        {
            Items.Add(item);
            return false;
        }
    }
}
