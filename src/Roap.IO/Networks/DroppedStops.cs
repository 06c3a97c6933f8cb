using System.Runtime.CompilerServices;

namespace Roap.IO;

/// <summary>The stops that were left out with the smaller pieces of a network, which a user may still name.</summary>
/// <param name="whole">The stops before that.</param>
/// <param name="isDropped">Whether one of them was left out.</param>
/// <param name="isAsked">Whether the user asked for the largest piece.</param>
internal sealed class DroppedStops(Draft whole, Func<int, bool> isDropped, bool isAsked)
{
    // A dataset belongs to the core, which knows nothing of reading, so this is kept beside it for as long as it lives.
    private static readonly ConditionalWeakTable<Network, DroppedStops> Known = [];

    private readonly HashSet<string> ids = [.. Pick(whole.StopIds, isDropped)];
    private readonly HashSet<string> names = [.. Pick(whole.StopNames, isDropped).Select(Spelling.Fold)];

    /// <summary>Null if the network has all its pieces.</summary>
    public static DroppedStops? Of(Network network) => Known.TryGetValue(network, out var dropped) ? dropped : null;

    public void Record(Network network) => Known.AddOrUpdate(network, this);

    public bool HasId(ReadOnlySpan<char> id) => ids.GetAlternateLookup<ReadOnlySpan<char>>().Contains(id);

    /// <summary>Why the stop with this id or name cannot be used; null if it is none of these.</summary>
    public Message? Explain(string text)
    {
        var id = text.EndsWith(".0", StringComparison.Ordinal) ? text[..^2] : text;
        if (!HasId(id) && !HasId(text) && !names.Contains(Spelling.Fold(text)))
            return null;
        Message? instead = isAsked ? (Message)$" in place of {Option.LargestPiece.LeftOut()}" : null;
        return $"The stop {Wording.Quote(text)} was left out, since it is not in the largest piece of the network. "
            + $"Name a stop of that piece, or give {Option.AllPieces}{instead} to keep every piece.";
    }

    private static IEnumerable<string> Pick(IReadOnlyList<string?>? texts, Func<int, bool> isDropped) =>
        Enumerable.Range(0, texts?.Count ?? 0).Where(isDropped).Select(stop => texts![stop]).OfType<string>();
}
