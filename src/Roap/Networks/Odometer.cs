using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Roap;

/// <summary>
/// Distances along a route, kept only for the first stop of each block of legs. A block is measured again when someone
/// looks inside it. That costs 1/32 byte a stop, and loses less to rounding than one running sum.
/// </summary>
internal sealed class Odometer
{
    public const int BlockSize = 256;

    private const int BlocksAPiece = Work.Grain / BlockSize;

    private readonly double[]? legs;

    public Odometer(Space space, double[]? legs, CancellationToken cancellationToken)
    {
        (Space, this.legs, Last) = (space, legs, space.Count - 1);
        Starts = new double[(Last + BlockSize - 1) / BlockSize + 1];
        for (int leg = 0; leg < legs?.Length; leg++)
            LegChecks.Length(space, leg, leg + 1, legs[leg]);
        ForEachPiece(SumBlocks, cancellationToken);

        RunningSum along = default;
        for (int block = 0; block < Blocks; block++)
        {
            double end = along.Add(Starts[block + 1]);
            if (!Space.IsLength(end))
                throw Refusal(block);
            Starts[block + 1] = end;
        }
    }

    public Space Space { get; }

    /// <summary>The last stop, and so the number of legs.</summary>
    public int Last { get; }

    /// <summary>The distance to the start of each block, and then to the last stop.</summary>
    public double[] Starts { get; }

    public int Blocks => Starts.Length - 1;

    public double Length => Starts[^1];

    /// <summary>The first stop of a block, or the last stop for the block past the end.</summary>
    public int FirstStop(int block) => (int)Math.Min((long)block * BlockSize, Last);

    /// <summary>Writes the distance of every stop of a block after its first, through the first of the next.</summary>
    public void Expand(int block, Span<double> x)
    {
        x = Measure(block, x);
        var start = Vector128.Create(Starts[block]);
        var end = Vector128.Create(Starts[block + 1]);

        // Two legs a step halve the chain of additions. The distances still never fall, or rise over a leg of 0.
        Vector128<double> sum = default;
        foreach (ref Vector128<double> pair in MemoryMarshal.Cast<double, Vector128<double>>(x))
        {
            Vector128<double> steps = pair + Vector128.Shuffle(pair, Vector128.Create(2L, 0L));
            pair = Vector128.MinNative(start + (sum + steps), end);
            sum += Vector128.Shuffle(steps, Vector128.Create(1L, 1L));
        }

        x[^1] = Starts[block + 1];
    }

    public double[] ExpandAll()
    {
        double[] x = GC.AllocateUninitializedArray<double>(Last + 1);
        x[0] = 0;
        ForEachPiece(
            (first, end) =>
            {
                for (int block = first; block < end; block++)
                    Expand(block, x.AsSpan(FirstStop(block) + 1));
            },
            CancellationToken.None
        );
        return x;
    }

    /// <summary>A longest leg of first..last. It measures them all.</summary>
    public int LongestLeg(int first, int last)
    {
        var longest = new double[last / BlockSize - first / BlockSize + 1];
        Span<double> Legs(int index, Span<double> buffer)
        {
            int start = (first / BlockSize + index) * BlockSize;
            Span<double> measured = Measure(start / BlockSize, buffer);
            measured[..Math.Max(0, first - start)].Clear();
            return measured[..Math.Min(measured.Length, last + 1 - start)];
        }

        Work.ForRanges(
            longest.Length,
            BlocksAPiece,
            (from, end) =>
            {
                Span<double> buffer = stackalloc double[BlockSize];
                for (int index = from; index < end; index++)
                    longest[index] = Extrema.Max(Legs(index, buffer));
            },
            Space.IsThreadSafe
        );
        int block = longest.IndexOfMax();
        int offset = Legs(block, new double[BlockSize]).LastIndexOf(longest[block]);
        return (first / BlockSize + block) * BlockSize + offset;
    }

    private void ForEachPiece(Action<int, int> work, CancellationToken cancellationToken) =>
        Work.ForRanges(Blocks, BlocksAPiece, work, Space.IsThreadSafe, cancellationToken);

    private void SumBlocks(int first, int end)
    {
        Span<double> buffer = stackalloc double[BlockSize];
        for (int block = first; block < end; block++)
        {
            buffer[Measure(block, buffer).Length..].Clear();

            // Eight lanes whatever the processor's vectors hold, so that every machine rounds alike.
            Span<Vector128<double>> pairs = MemoryMarshal.Cast<double, Vector128<double>>(buffer);
            Vector128<double> a = default,
                b = default,
                c = default,
                d = default;
            for (; pairs.Length >= 4; pairs = pairs[4..])
                (a, b, c, d) = (a + pairs[0], b + pairs[1], c + pairs[2], d + pairs[3]);
            Starts[block + 1] = Vector128.Sum(a + b + (c + d));
        }
    }

    private Span<double> Measure(int block, Span<double> buffer)
    {
        int first = FirstStop(block);
        buffer = buffer[..(FirstStop(block + 1) - first)];
        if (legs is null)
            Space.MeasureLegs(first, buffer);
        else
            legs.AsSpan(first, buffer.Length).CopyTo(buffer);
        return buffer;
    }

    /// <summary>Finds the leg that spoiled a block's sum.</summary>
    private NetworkException Refusal(int block)
    {
        int stop = FirstStop(block);
        double along = Starts[block];
        foreach (double leg in Measure(block, new double[BlockSize]))
        {
            along += LegChecks.Length(Space, stop, ++stop, leg);
            if (!Space.IsLength(along))
                break;
        }

        return Space.NotALength(new(0), new(stop), double.PositiveInfinity);
    }
}
