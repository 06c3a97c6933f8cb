using System.Collections;

namespace Roap.IO;

/// <summary>Some of a list's texts in another order, without a copy. A negative index picks null.</summary>
internal sealed class PickedTexts(IReadOnlyList<string?> texts, int[] indices) : IReadOnlyList<string?>
{
    public int Count => indices.Length;

    public string? this[int index] => indices[index] < 0 ? null : texts[indices[index]];

    public IEnumerator<string?> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
