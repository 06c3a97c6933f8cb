namespace Roap;

/// <summary>
/// The default solver: the best link of a route in O(n), by a best-first search over ranges of cuts. Most routes are
/// settled after a few blocks. Where little can be pruned, ranges are swept in ever larger waves on all cores. A wave
/// depends only on the waves before it, so the answer does not depend on the number of threads.
/// </summary>
internal sealed class CutSearch<TMetric>(Odometer odometer, TMetric metric)
    where TMetric : struct, IMetric
{
    private const int MaxBlocksASweep = 128,
        MaxBlocksAWave = 8192;

    private readonly PriorityQueue<(int First, int End), double> ranges = new();
    private readonly List<CutSweep<TMetric>> sweeps = [new(odometer, metric)];
    private Cut best = Cut.NoLink(odometer.Length);

    public Cut Run(CancellationToken cancellationToken)
    {
        if (odometer.Blocks > 0)
            ranges.Enqueue((0, odometer.Blocks), 0);
        List<(int First, int End)> wave = [];
        for (int effort = 0; ranges.Count > 0;)
        {
            // The more that splitting and sweeping have cost so far, the larger the ranges that are swept whole.
            int blocks = 0;
            wave.Clear();
            while (blocks <= Math.Min(effort / 8, MaxBlocksAWave) && ranges.TryDequeue(out var range, out double bound))
            {
                if (bound >= best.Diameter)
                {
                    ranges.Clear();
                }
                else if (range.End - range.First > Math.Clamp(effort / 32, 1, MaxBlocksASweep))
                {
                    Enqueue(range.First, (range.First + range.End) / 2);
                    Enqueue((range.First + range.End) / 2, range.End);
                    effort++;
                }
                else
                {
                    wave.Add(range);
                    blocks += range.End - range.First;
                }
            }

            Sweep(
                wave,
                odometer.Space.IsThreadSafe && blocks * Odometer.BlockSize >= Work.Grain / 4,
                cancellationToken
            );
            effort += blocks;
        }

        return best;
    }

    private void Enqueue(int first, int end) =>
        ranges.Enqueue((first, end), sweeps[0].Bound(odometer.FirstStop(first), odometer.FirstStop(end) - 1));

    private void Sweep(List<(int First, int End)> wave, bool inParallel, CancellationToken cancellationToken)
    {
        int workers = inParallel ? Math.Min(Work.Cores, wave.Count) : 1,
            taken = -1;
        while (sweeps.Count < workers)
            sweeps.Add(new(odometer, metric));
        var found = new Cut[wave.Count];
        Work.For(
            workers,
            inParallel,
            worker =>
            {
                for (int next; (next = Interlocked.Increment(ref taken)) < found.Length;)
                    found[next] = sweeps[worker]
                        .Best(
                            odometer.FirstStop(wave[next].First),
                            odometer.FirstStop(wave[next].End) - 1,
                            best.Diameter
                        );
            },
            cancellationToken
        );
        foreach (Cut cut in found)
        {
            if (cut.Diameter < best.Diameter)
                best = cut;
        }
    }
}
