namespace Roap.IO;

/// <summary>The legs at each stop, in the order of the list.</summary>
internal sealed class Adjacency
{
    private readonly int[] starts;
    private readonly int[] legsByStop;

    public Adjacency(int stops, LegList legs)
    {
        starts = new int[stops + 1];
        foreach (ref var leg in legs.All)
        {
            starts[leg.From]++;
            starts[leg.To]++;
        }

        for (var stop = 0; stop < stops; stop++)
            starts[stop + 1] += starts[stop];
        legsByStop = new int[2 * legs.Count];
        for (var leg = legs.Count - 1; leg >= 0; leg--)
        {
            legsByStop[--starts[legs[leg].From]] = leg;
            legsByStop[--starts[legs[leg].To]] = leg;
        }
    }

    public ReadOnlySpan<int> LegsAt(int stop) => legsByStop.AsSpan(starts[stop]..starts[stop + 1]);
}
