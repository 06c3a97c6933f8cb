using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Roap;

/// <summary>The change in one coordinate over a run of legs, a vector of legs at a time.</summary>
internal readonly ref struct AxisSteps(double[] axis, int first, int legs)
{
    public ReadOnlySpan<Vector<double>> Starts { get; } =
        MemoryMarshal.Cast<double, Vector<double>>(axis.AsSpan(first, legs));

    public ReadOnlySpan<Vector<double>> Ends { get; } =
        MemoryMarshal.Cast<double, Vector<double>>(axis.AsSpan(first + 1, legs));

    public Vector<double> this[int vector]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => Ends[vector] - Starts[vector];
    }
}
