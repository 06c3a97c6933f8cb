using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>
/// Collects numbers for an array whose length is not known until the end. Full blocks wait outside the managed heap
/// and are freed as they are copied out, so the peak is 8 bytes a number; a growing list would need up to 24.
/// </summary>
internal sealed class NumberColumn : IDisposable
{
    private const int BlockLength = 1 << 19,
        ManagedLength = 1 << 15;

    private readonly List<Block> blocks = [];
    private double[] first = new double[128];

    public int Count { get; private set; }

    public void Add(double value) => Add([value]);

    public void Add(ReadOnlySpan<double> values)
    {
        if (values.Length > Limits.Stops - Count)
            throw Limits.TooMany("stops", Limits.Stops);
        while (!values.IsEmpty)
        {
            var room = Room();
            var length = Math.Min(room.Length, values.Length);
            values[..length].CopyTo(room);
            values = values[length..];
            Count += length;
        }
    }

    /// <summary>Moves the numbers into an array. This can be done once.</summary>
    public double[] Take()
    {
        var all = GC.AllocateUninitializedArray<double>(Count);
        HugePages.Suggest<double>(all);
        first.AsSpan(0, Math.Min(Count, first.Length)).CopyTo(all);
        for (var i = 0; i < blocks.Count; i++)
        {
            var target = all.AsSpan(ManagedLength + i * BlockLength);
            blocks[i].Values[..Math.Min(BlockLength, target.Length)].CopyTo(target);
            blocks[i].Dispose();
        }

        return all;
    }

    public void Dispose()
    {
        foreach (var block in blocks)
            block.Dispose();
        blocks.Clear();
    }

    private Span<double> Room()
    {
        if (Count < ManagedLength)
        {
            if (Count == first.Length)
                Array.Resize(ref first, 2 * Count);
            return first.AsSpan(Count);
        }

        var used = (Count - ManagedLength) % BlockLength;
        if (used == 0)
            blocks.Add(new Block());
        return blocks[^1].Values[used..];
    }

    private sealed unsafe class Block : SafeHandle
    {
        public Block()
            : base(0, ownsHandle: true)
        {
            SetHandle((nint)NativeMemory.AlignedAlloc(BlockLength * sizeof(double), HugePages.Size));
            HugePages.Suggest(Values);
        }

        public Span<double> Values => new((void*)handle, BlockLength);

        public override bool IsInvalid => handle == 0;

        protected override bool ReleaseHandle()
        {
            NativeMemory.AlignedFree((void*)handle);
            return true;
        }
    }
}
