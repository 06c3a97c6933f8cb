using System.Numerics;
using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>
/// The longest leg of any range. A sparse table covers whole blocks, and the ragged ends are scanned. A block is longer
/// than the table is deep, so building takes O(n).
/// </summary>
internal sealed class LongestLegs
{
    private const int BlockSize = 32;

    private readonly double[] x;
    private readonly int[][] levels;

    public LongestLegs(double[] x)
    {
        this.x = x;
        int blocks = (x.Length - 1) / BlockSize;
        levels = new int[BitOperations.Log2((uint)blocks) + 1][];
        levels[0] = new int[blocks];
        for (int block = 0; block < blocks; block++)
            levels[0][block] = Scan(block * BlockSize, (block + 1) * BlockSize, block * BlockSize);
        for (int level = 1; level < levels.Length; level++)
        {
            int[] halves = levels[level - 1],
                wholes = levels[level] = new int[blocks - (1 << level) + 1];
            for (int block = 0; block < wholes.Length; block++)
                wholes[block] = Longer(halves[block], halves[block + (1 << (level - 1))]);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Length(int leg) => x[leg + 1] - x[leg];

    /// <summary>A longest leg of first..last.</summary>
    public int In(int first, int last)
    {
        int low = (first + BlockSize - 1) / BlockSize,
            high = (last + 1) / BlockSize;
        if (low >= high)
            return Scan(first, last + 1, first);
        int level = BitOperations.Log2((uint)(high - low));
        int best = Longer(levels[level][low], levels[level][high - (1 << level)]);

        // A ragged end matters only if its whole block holds a longer leg.
        if (first < low * BlockSize && Longer(best, levels[0][low - 1]) != best)
            best = Scan(first, low * BlockSize, best);
        if (high == levels[0].Length || Longer(best, levels[0][high]) != best)
            best = Scan(high * BlockSize, last + 1, best);
        return best;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private int Longer(int a, int b) => Length(b) > Length(a) ? b : a;

    private int Scan(int first, int end, int best)
    {
        double longest = Length(best);
        for (int leg = first; leg < end; leg++)
        {
            if (Length(leg) > longest)
                (best, longest) = (leg, Length(leg));
        }

        return best;
    }
}
