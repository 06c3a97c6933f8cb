namespace Roap;

/// <summary>
/// The rows from which <see cref="CenterBounds"/> work: those of far stops, the witnesses. The way from a center to the
/// link is known only where one of the two has a row, so some centers and ends of links are kept too, as landmarks.
/// </summary>
internal sealed class CenterWitnesses
{
    /// <summary>Each witness that is given to the finder takes a pass over all stops, and few of them matter.</summary>
    private const int MostHints = 4;

    private readonly WitnessRows rows;
    private readonly CenterFinder finder;
    private readonly HeldRow firstCenter;
    private readonly HeldRows witnesses;
    private readonly HeldRows centers;
    private readonly HeldRows ends;

    public CenterWitnesses(Inquiry inquiry, WitnessRows rows)
    {
        this.rows = rows;
        finder = new(inquiry.Network, inquiry.Objective);
        Places = CenterPlaces.For(inquiry);
        RowKey center = WitnessRows.From(inquiry.Baseline.Center.From);
        firstCenter = new(center, rows.Hold(center));
        witnesses = new(rows, rows.MostHeld * 5 / 8);
        ends = new(rows, Math.Max(1, rows.MostHeld / 8 - 1));
        centers = new(rows, rows.MostHeld / 4);
        Trips = new(Places, [], [], null);
        AddWitnesses(inquiry.Baseline.Details?.Witnesses ?? finder.Find(inquiry.Paths, []).Witnesses);
    }

    /// <summary>It rises with each row that is added.</summary>
    public int Version { get; private set; }

    public CenterPlaces Places { get; }

    public WitnessTrips Trips { get; private set; }

    public void AddWitnesses(int[] stops) => Add(witnesses, Array.ConvertAll(stops, rows.To));

    public void AddCenter(int stop) => Add(centers, [WitnessRows.From(stop)]);

    /// <summary>Adds the end by which trips most likely enter a link, and tells whether it is new.</summary>
    public bool AddEndOf(Link link)
    {
        double[] fromCenter = firstCenter.Row.Distances;
        return Add(ends, [rows.To(fromCenter[link.From] <= fromCenter[link.To] ? link.From : link.To)]);
    }

    /// <summary>The center under a link, and its radius, or the ceiling if none is below it.</summary>
    /// <param name="link">The link.</param>
    /// <param name="near">A stop near which the center is thought to be, unless that is at the link.</param>
    /// <param name="ceiling">No radius from here up is of interest.</param>
    public Measurement FindCenter(Link link, int? near, double ceiling)
    {
        HeldRow[] hints = Trips.Farthest(link, near, MostHints);
        witnesses.Renew(hints);
        return rows.With(link, linked => finder.Find(linked, Array.ConvertAll(hints, row => row.Key.Stop), ceiling));
    }

    private bool Add(HeldRows held, RowKey[] keys)
    {
        if (!held.Add(keys))
            return false;
        Trips = new(Places, [.. witnesses.All], [firstCenter, .. centers.All, .. ends.All], Trips);
        Version++;
        return true;
    }

    /// <summary>The last so many rows.</summary>
    private sealed class HeldRows(WitnessRows rows, int most)
    {
        public Queue<HeldRow> All { get; private set; } = new();

        /// <summary>Counts some rows as the newest.</summary>
        public void Renew(HeldRow[] used) => All = new([.. All.Except(used), .. used]);

        /// <summary>Holds the rows that are new, and tells whether there were any.</summary>
        public bool Add(RowKey[] keys)
        {
            RowKey[] added = [.. keys.Except(All.Select(each => each.Key))];
            foreach (RowKey key in added)
            {
                if (All.Count == most)
                    rows.Release(All.Dequeue().Key);
                All.Enqueue(new(key, rows.Hold(key)));
            }
            return added.Length > 0;
        }
    }
}

internal readonly record struct HeldRow(RowKey Key, Row Row);
