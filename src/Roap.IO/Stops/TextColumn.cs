using System.Collections;
using System.Text;

namespace Roap.IO;

/// <summary>Names packed as UTF-8, a few bytes each instead of an object each. An empty one is null.</summary>
internal sealed class TextColumn : IReadOnlyList<string?>
{
    private const int PageLength = 1 << 12,
        PageBytes = 1 << 30;

    private readonly List<(byte[] Bytes, int[] Ends)> pages = [];
    private byte[] bytes = new byte[1024];
    private int[] ends = new int[PageLength];

    /// <summary>Texts beyond this many are not kept.</summary>
    public int Most { get; init; } = int.MaxValue;

    public bool IsFull => Count == Most;

    public int Count { get; private set; }

    public bool IsBlank { get; private set; } = true;

    public string? this[int index] => Bytes(index) is { IsEmpty: false } text ? Encoding.UTF8.GetString(text) : null;

    /// <summary>The texts 1, 2, 3 and so on.</summary>
    public static TextColumn RowNumbers(int count)
    {
        var numbers = new TextColumn();
        for (var number = 1; number <= count; number++)
            numbers.Add(Wording.Exact(number));
        return numbers;
    }

    public ReadOnlySpan<byte> Bytes(int index)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)index, (uint)Count, nameof(index));
        var (page, slot) = Math.DivRem(index, PageLength);
        var (text, limits) = page < pages.Count ? pages[page] : (bytes, ends);
        return text.AsSpan((slot == 0 ? 0 : limits[slot - 1])..limits[slot]);
    }

    public void Add(string? text) => Add(Encoding.UTF8.GetBytes(text ?? ""));

    public void Add(ReadOnlySpan<byte> text)
    {
        if (IsFull)
            return;
        var slot = Count % PageLength;
        var start = slot == 0 ? 0 : ends[slot - 1];
        var end = start + text.Length;
        if (end > PageBytes)
            throw Refuse.Limit($"The names take gigabytes. Pick another column with {Option.Name}.");
        if (end > bytes.Length)
            Array.Resize(ref bytes, (int)Math.Min(2L * end, PageBytes));
        text.CopyTo(bytes.AsSpan(start));
        (ends[slot], IsBlank) = (end, IsBlank && text.IsEmpty);
        if (++Count % PageLength > 0)
            return;
        pages.Add((bytes[..end], ends));
        ends = new int[PageLength];
    }

    public IEnumerator<string?> GetEnumerator() => Enumerable.Range(0, Count).Select(row => this[row]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
