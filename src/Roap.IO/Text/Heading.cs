namespace Roap.IO;

/// <summary>The name of a column or property, ready for comparing.</summary>
internal sealed class Heading
{
    public Heading(string text)
    {
        Text = text;
        Words = Headers.Words(text.AsSpan().IndexOfAny('(', '[') is > 0 and var bracket ? text[..bracket] : text);
        Key = string.Concat(Words);
    }

    public string Text { get; }

    public List<string> Words { get; }

    public string Key { get; }

    /// <summary>Whether the name is one of these spellings.</summary>
    public bool Is(string spellings) => Headers.Rank(spellings, Key) >= 0;

    /// <summary>Whether any word of the name, also one in brackets, is one of these.</summary>
    public bool Mentions(string words) => Headers.Words(Text).Exists(word => Headers.Rank(words, word) >= 0);

    /// <summary>The symbol of the unit of length that the name mentions, if any.</summary>
    public string? Unit =>
        Headers
            .Words(Text)
            .Select(word =>
                word switch
                {
                    "km" or "kilometer" or "kilometers" or "kilometre" or "kilometres" => "km",
                    "m" or "meter" or "meters" or "metre" or "metres" => "m",
                    "mi" or "mile" or "miles" or "milepost" => "mi",
                    "ft" or "feet" => "ft",
                    _ => null,
                }
            )
            .LastOrDefault(unit => unit is not null);
}
