using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// The ruler that measures a block of an <see cref="Odometer"/> when it is looked into, and keeps a few. It is for one
/// thread.
/// </summary>
internal sealed class Cursor(Odometer odometer, int blocksKept = 1) : IRuler
{
    private readonly (int Block, double[]? Distances)[] kept = new (int, double[]?)[
        Math.Clamp(odometer.Blocks, 1, blocksKept)
    ];
    private double[] x = [];
    private int first,
        count;

    public double this[int stop]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (uint)(stop - first) < (uint)count ? x[stop - first] : Fetch(stop);
    }

    public int LastWithin(double distance)
    {
        int block = Bisect.First(new Exceeds(odometer.Starts, distance), 1, odometer.Blocks) - 1;
        if (block == odometer.Blocks)
            return odometer.Last;
        Load(block);
        return first + Bisect.First(new Exceeds(x, distance), 1, count - 1) - 1;
    }

    /// <summary>
    /// The distances from a block's first stop through that of the next, until another block is looked into.
    /// </summary>
    public ReadOnlySpan<double> Block(int block)
    {
        Load(block);
        return x.AsSpan(0, count);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private double Fetch(int stop)
    {
        if (stop == odometer.Last)
            return odometer.Length;
        (int block, int offset) = Math.DivRem(stop, Odometer.BlockSize);
        if (offset == 0)
            return odometer.Starts[block];
        Load(block);
        return x[offset];
    }

    private void Load(int block)
    {
        first = odometer.FirstStop(block);
        count = odometer.FirstStop(block + 1) - first + 1;
        ref (int Block, double[]? Distances) slot = ref kept[block % kept.Length];
        bool isKept = slot.Distances is not null && slot.Block == block;
        x = slot.Distances ??= new double[Math.Min(odometer.Last, Odometer.BlockSize) + 1];
        if (isKept)
            return;
        slot.Block = block;
        x[0] = odometer.Starts[block];
        odometer.Expand(block, x.AsSpan(1));
    }
}
