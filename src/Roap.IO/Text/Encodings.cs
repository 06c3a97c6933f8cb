using System.Buffers;
using System.Text;

namespace Roap.IO;

/// <summary>Finds a text's encoding: by its byte-order mark, the user's word, its declaration, or its zeros.</summary>
internal static class Encodings
{
    // Windows-1252 from 0x80 to 0x9F; the rest of it equals the first 256 code points.
    private const string Windows1252 = "€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ";

    public static Stream ToUtf8(Source source, Reading reading)
    {
        var asked = Asked(reading);
        var encoding = source.Head switch
        {
            [0xEF, 0xBB, 0xBF, ..] => null,
            [0xFF, 0xFE, 0, 0, ..] => Encoding.UTF32,
            [0, 0, 0xFE, 0xFF, ..] => new UTF32Encoding(bigEndian: true, byteOrderMark: true),
            [0xFF, 0xFE, ..] => Encoding.Unicode,
            [0xFE, 0xFF, ..] => Encoding.BigEndianUnicode,
            _ when asked is not null => asked,
            [not 0, 0, not 0, 0, ..] => Encoding.Unicode,
            [0, not 0, 0, not 0, ..] => Encoding.BigEndianUnicode,
            _ => DeclaredInXml(source.Head),
        };
        reading.Note("encoding", encoding?.WebName ?? "utf-8");
        return encoding is null or UTF8Encoding
            ? source
            : Encoding.CreateTranscodingStream(source, encoding, Encoding.UTF8);
    }

    public static Encoding? Asked(Reading reading)
    {
        reading.Use(Option.Encoding);
        return reading.Options.Encoding is not { } name
            ? null
            : Find(name)
                ?? throw Refuse.BadOption(
                    $"{Option.Encoding.Quoting(name)} is unknown. Give a name such as utf-8, windows-1251 or shift_jis."
                );
    }

    /// <summary>The encoding with this name or code page number, or null.</summary>
    public static Encoding? Find(string name)
    {
        name = name.Trim().ToLowerInvariant();
        if (name is "utf-8" or "utf8" or "utf-8-sig" or "65001")
            return Encoding.UTF8;
        var digits = name.StartsWith("cp", StringComparison.Ordinal) ? name[2..] : name;
        try
        {
            return Numbers.Whole(digits) is > 0 and var page
                ? CodePagesEncodingProvider.Instance.GetEncoding(page) ?? Encoding.GetEncoding(page)
                : CodePagesEncodingProvider.Instance.GetEncoding(name) ?? Encoding.GetEncoding(name);
        }
        catch (Exception error) when (error is ArgumentException or NotSupportedException)
        {
            return null;
        }
    }

    /// <summary>Keeps what is UTF-8 and reads every other byte as Windows-1252, with a warning.</summary>
    public static ReadOnlySpan<byte> Repair(ReadOnlySpan<byte> text, Reading reading)
    {
        var output = new ArrayBufferWriter<byte>(text.Length + 16);
        var first = -1;
        while (!text.IsEmpty)
        {
            var length = text.IndexOfAnyInRange((byte)0x80, (byte)0xFF);
            if (length < 0)
                length = text.Length;
            if (length > 0 || Rune.DecodeFromUtf8(text, out _, out length) == OperationStatus.Done)
            {
                output.Write(text[..length]);
                text = text[length..];
                continue;
            }

            if (first < 0)
                first = output.WrittenCount;
            var letter = new Rune(text[0] < 0xA0 ? Windows1252[text[0] - 0x80] : (char)text[0]);
            output.Advance(letter.EncodeToUtf8(output.GetSpan(3)));
            text = text[1..];
        }

        var borders = " \t\r\n,;\"<>"u8;
        var word = output.WrittenSpan[(output.WrittenSpan[..Math.Max(first, 0)].LastIndexOfAny(borders) + 1)..];
        WarnOfGuess(Wording.Quote(word.IndexOfAny(borders) is >= 0 and var stop ? word[..stop] : word), reading);
        return output.WrittenSpan;
    }

    /// <summary>The first example stands.</summary>
    private static void WarnOfGuess(string example, Reading reading)
    {
        if (reading.Warnings.Exists(warning => warning.Code == "guessed-encoding"))
            return;
        reading.Details.RemoveAll(detail => detail.Key == "encoding");
        reading.Note("encoding", "windows-1252 (guessed)");
        reading.Warn(
            "guessed-encoding",
            $"The text is not UTF-8, so it was read as Windows-1252, as in {example}. If that looks wrong, name the "
                + $"code page with {Option.Encoding}, or save the file as UTF-8."
        );
    }

    private static Encoding? DeclaredInXml(ReadOnlySpan<byte> head)
    {
        head = head.TrimStart(" \t\r\n"u8);
        if (!head.StartsWith("<?xml"u8) || head.IndexOf("?>"u8) is not (> 0 and var close))
            return null;
        var words = Encoding.Latin1.GetString(head[..close]).Split('"', '\'');
        var index = Array.FindIndex(words, word => word.Contains("encoding", StringComparison.Ordinal));
        var encoding = index >= 0 && index + 1 < words.Length ? Find(words[index + 1]) : null;

        // A declaration that could be read byte by byte is not in UTF-16, whatever it says.
        return encoding is UnicodeEncoding or UTF32Encoding or ASCIIEncoding ? null : encoding;
    }
}
