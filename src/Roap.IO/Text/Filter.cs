using System.Text;

namespace Roap.IO;

/// <summary>
/// The conditions of <see cref="ReadOptions.Where"/> on one column or property. A value passes if it is any of those
/// that are wanted, and none of those that are barred.
/// </summary>
internal sealed class Filter(string column, Filter.Condition[] wanted, Filter.Condition[] barred)
{
    /// <summary>The code for a text with commas that could be one value or a list.</summary>
    public const string Ambiguous = "ambiguous-filter";

    private readonly List<string> seen = [];

    public string Column => column;

    /// <summary>Whether it names values to keep, and not only values to leave out.</summary>
    public bool Picks => wanted.Length > 0;

    /// <summary>The filters. Among tags, a star stands for any value but "no".</summary>
    public static List<Filter> Of(ReadOptions options, bool areTags = false) =>
        [
            .. options
                .Where.Select(pair => new Condition(pair.Key, pair.Value.Trim(), areTags))
                .GroupBy(condition => condition.Column, StringComparer.OrdinalIgnoreCase)
                .Select(all => new Filter(all.Key, [.. all.Where(c => !c.Bars)], [.. all.Where(c => c.Bars)])),
        ];

    /// <summary>
    /// The options with the condition that was found ambiguous taken as one value, and a warning of it.
    /// </summary>
    public static (ReadOptions Options, Diagnostic Warning) TakenLiterally(ReadOptions options, Diagnostic refusal)
    {
        KeyValuePair<string, string> Mended(KeyValuePair<string, string> pair) =>
            $"{pair.Key}={Literal(pair.Value.Trim())}" == refusal.Mends[0].Value
                ? new(pair.Key, Literal(pair.Value))
                : pair;
        Diagnostic warning = new(Ambiguous, $"{refusal} It was taken as one value.");
        return (options with { Where = [.. options.Where.Select(Mended)] }, warning);
    }

    public static InputException NothingLeft(List<Filter> filters, string things)
    {
        var values = filters.Select(filter =>
            $" The values of {Wording.Quote(filter.Column)} include {Wording.List(filter.seen)}."
        );
        return Refuse.Empty($"{Option.Where} leaves no {things}.{string.Concat(values)}");
    }

    /// <summary>Compares as text in any case, or as numbers, so that 1 matches 1.0.</summary>
    public bool Passes(string? text)
    {
        text ??= "";
        if (seen.Count < 10 && !seen.Contains(text))
            seen.Add(text);
        return (!Picks || AnyMatches(wanted, text)) && !AnyMatches(barred, text);
    }

    private static string Literal(string value) => value.Replace("\\,", ",").Replace(",", "\\,");

    private static bool AnyMatches(Condition[] conditions, string text)
    {
        foreach (var condition in conditions)
        {
            if (condition.Matches(text))
                return true;
        }

        return false;
    }

    private static bool Same(string text, string value) =>
        Spelling.Same(text, value)
        || WithoutZeros(text).SequenceEqual(WithoutZeros(value))
        || (!Ascii.IsValid(text) && !Ascii.IsValid(value) && Spelling.Fold(text) == Spelling.Fold(value));

    // Long ids and codes such as 007 stay apart, which they would not if they were parsed.
    private static ReadOnlySpan<char> WithoutZeros(ReadOnlySpan<char> text) =>
        text.IndexOfAny('.', ',') > 0 && !text.ContainsAnyExceptInRange(',', '9') && text is not [.., ',', _, _, _]
            ? text.TrimEnd('0').TrimEnd(".,")
            : text;

    /// <summary>
    /// One value, or a list of values between commas. A comma before a space, or after a backslash, is part of a value.
    /// </summary>
    internal sealed class Condition(string key, string value, bool isTag)
    {
        private readonly string[] items =
        [
            .. value.Replace("\\,", "\0").Replace(", ", "\0 ").Split(',').Select(item => item.Replace('\0', ',')),
        ];

        private bool metWhole,
            metItem;

        public bool Bars => key.EndsWith('!');

        public string Column => Bars ? key[..^1].TrimEnd() : key;

        public bool Matches(string text)
        {
            var isWhole = items.Length > 1 && Same(text, value);
            var isItem = false;
            foreach (var item in items)
                isItem |= isTag && item == "*" ? text is not ("" or "no") : Same(text, item);
            metWhole |= isWhole;
            metItem |= isItem && !isWhole;
            if (!(metWhole && metItem))
                return isWhole || isItem;
            var literal = $"{key}={Literal(value)}";
            throw new InputException(
                Ambiguous,
                $"{Wording.Quote(value)} could be one value or a list, since {Wording.Quote(Column)} has both. For the "
                    + $"one value, give {Option.Where.Quoting(literal)}. For the list, repeat {Option.Where.Named()} "
                    + $"for each."
            );
        }
    }
}
