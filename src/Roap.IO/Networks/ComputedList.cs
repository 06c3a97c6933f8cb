using System.Collections;

namespace Roap.IO;

/// <summary>A list whose items are worked out as they are read, so that it takes no memory.</summary>
internal class ComputedList<T>(int count, Func<int, T> item) : IReadOnlyList<T>
{
    public int Count => count;

    public T this[int index] => item(index);

    public IEnumerator<T> GetEnumerator() => Enumerable.Range(0, count).Select(item).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}

/// <summary>Texts that are worked out as they are read.</summary>
internal sealed class ComputedTexts(int count, Func<int, string?> item) : ComputedList<string?>(count, item)
{
    /// <summary>Each one as a number, if all are whole numbers. They can then be searched with no text made.</summary>
    public Func<int, long?>? Number { get; init; }

    /// <summary>Some of a list's texts in another order, without a copy. A negative index picks null.</summary>
    public static ComputedTexts Pick(IReadOnlyList<string?> texts, int[] indices) =>
        new(indices.Length, index => indices[index] < 0 ? null : texts[indices[index]])
        {
            Number = texts is ComputedTexts { Number: { } number }
                ? index => indices[index] < 0 ? null : number(indices[index])
                : null,
        };
}
