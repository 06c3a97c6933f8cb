namespace Roap.IO;

/// <summary>How some distinct legs hang together: their pieces, branches and cycles.</summary>
internal sealed class Topology
{
    public Topology(int stops, LegList legs)
    {
        Degrees = new int[stops];
        var sets = new DisjointSets(stops);
        foreach (ref var leg in legs.All)
        {
            Degrees[leg.From]++;
            Degrees[leg.To]++;
            sets.Unite(leg.From, leg.To);
        }

        PieceOf = new int[stops];
        for (var stop = 0; stop < stops; stop++)
        {
            var leader = sets.Find(stop);
            PieceOf[stop] = leader == stop ? Pieces++ : PieceOf[leader];
        }

        HasCycle = legs.Count > stops - Pieces;
        Branch = Array.FindIndex(Degrees, degree => degree > 2);
    }

    public int[] Degrees { get; }

    /// <summary>Each stop's piece. Pieces are numbered in the order of their first stops.</summary>
    public int[] PieceOf { get; }

    public int Pieces { get; }

    public bool HasCycle { get; }

    /// <summary>A stop where three or more legs meet, or -1.</summary>
    public int Branch { get; }

    /// <summary>Whether every piece is a plain line with two ends.</summary>
    public bool IsPaths => !HasCycle && Branch < 0;

    public bool IsLooseEnd(int stop) => Degrees[stop] < 2;

    public int[] LooseEnds() => [.. Enumerable.Range(0, Degrees.Length).Where(IsLooseEnd)];
}
