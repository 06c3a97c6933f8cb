namespace Roap.IO;

/// <summary>Some of a network's legs as they lie on the map, indexed. Any number of threads may ask.</summary>
internal sealed class LegLines
{
    private readonly List<(Segment Line, int From, int To)> pieces;

    /// <param name="dataset">The network, with the drawn course of its legs.</param>
    /// <param name="included">For each leg, whether it counts; null for all.</param>
    public LegLines(Dataset dataset, IReadOnlyList<bool>? included)
    {
        var network = dataset.Network;
        var space = network.Space;
        pieces = new(network.LegCount);
        for (var leg = 0; leg < network.LegCount; leg++)
        {
            if (included?[leg] == false)
                continue;
            var (from, to, _) = network.LegAt(leg);
            var lines = dataset.Shapes?[leg] is { } shape ? Course.Of(space, shape) : Course.Of(space, from, to);
            foreach (var line in lines)
                pieces.Add((line, from, to));
        }

        Index = new(space, pieces.Count, piece => pieces[piece].Line, pieceOf: _ => 0);
    }

    /// <summary>Finds the legs' straight pieces.</summary>
    public LegIndex Index { get; }

    /// <summary>A straight piece of a leg, with that leg's ends.</summary>
    public (Segment Line, int From, int To) this[int piece] => pieces[piece];
}
