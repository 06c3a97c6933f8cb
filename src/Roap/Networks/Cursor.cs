using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>The ruler that holds one block of an <see cref="Odometer"/> at a time. It is for one thread.</summary>
internal sealed class Cursor(Odometer odometer) : IRuler
{
    private readonly double[] x = new double[Math.Min(odometer.Last, Odometer.BlockSize) + 1];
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
        if (count > 0 && first == odometer.FirstStop(block))
            return;
        first = odometer.FirstStop(block);
        count = odometer.FirstStop(block + 1) - first + 1;
        x[0] = odometer.Starts[block];
        odometer.Expand(block, x.AsSpan(1));
    }
}
