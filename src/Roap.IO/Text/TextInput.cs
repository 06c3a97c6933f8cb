using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Roap.IO;

/// <summary>A sliding window on a text, always in valid UTF-8, whatever the file's encoding.</summary>
internal sealed class TextInput
{
    /// <summary>How much text is in view for guessing its format.</summary>
    public const int Window = 1 << 16;

    private readonly Stream stream;
    private readonly Reading reading;
    private byte[] buffer = GC.AllocateUninitializedArray<byte>(Window + 8);
    private byte[] spare = [];

    // The window is start..end. Up to filled lie the first bytes of a character whose rest is still to come.
    private int start,
        end,
        filled;

    public TextInput(Source source, Reading reading)
    {
        this.reading = reading;
        stream = Encodings.ToUtf8(source, reading);
        Fill(Window);
        while (Text.StartsWith("\uFEFF"u8))
            Advance(3);
    }

    public Span<byte> Text => buffer.AsSpan(start, end - start);

    public ReadOnlyMemory<byte> Memory => buffer.AsMemory(start, end - start);

    /// <summary>Whether the window reaches the end of the text.</summary>
    public bool Ended { get; private set; }

    /// <summary>Whether some bytes were not UTF-8, and their code page was guessed.</summary>
    public bool IsRepaired { get; private set; }

    public void Advance(int count) => start += count;

    /// <summary>Widens the window, because what it holds is not yet a whole row or value.</summary>
    public void Extend()
    {
        if (end - start >= Limits.LineBytes)
            throw Limits.LineTooLong();
        Fill(Math.Clamp(2 * (end - start), Window, Limits.LineBytes));
    }

    /// <summary>Widens the window to at least this many bytes, or to the end of the text.</summary>
    public void Fill(int size)
    {
        while (!Ended && end - start < size)
        {
            MoveTo(buffer.Length >= size + 8 ? buffer : GC.AllocateUninitializedArray<byte>(size + 8));
            var room = buffer.AsSpan(filled..(size + 8));
            var count = stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false);
            (filled, Ended) = (filled + count, count < room.Length);

            var fresh = buffer.AsSpan(end..filled);
            if (!Ended && Rune.DecodeLastFromUtf8(fresh, out _, out var partial) == OperationStatus.NeedMoreData)
                fresh = fresh[..^partial];
            if (Utf8.IsValid(fresh))
                end += fresh.Length;
            else
                Repair(fresh);
        }
    }

    /// <summary>Widens the window in another buffer, so that other threads can go on reading what it held.</summary>
    public void FillAside(int size)
    {
        if (Ended || end - start >= size)
            return;
        var target = spare.Length >= size + 8 ? spare : GC.AllocateUninitializedArray<byte>(size + 8);
        spare = buffer;
        MoveTo(target);
        Fill(size);
    }

    private void MoveTo(byte[] target)
    {
        buffer.AsSpan(start..filled).CopyTo(target);
        (buffer, end, filled, start) = (target, end - start, filled - start, 0);
    }

    private void Repair(ReadOnlySpan<byte> fresh)
    {
        var text = Encodings.Repair(fresh, reading);
        IsRepaired = true;
        var rest = buffer[(end + fresh.Length)..filled];
        (filled, var from) = (end + text.Length + rest.Length, end);
        if (filled > buffer.Length)
            Array.Resize(ref buffer, filled);
        text.CopyTo(buffer.AsSpan(from));
        end = from + text.Length;
        rest.CopyTo(buffer, end);
    }
}
