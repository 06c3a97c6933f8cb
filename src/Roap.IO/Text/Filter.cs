using System.Text;

namespace Roap.IO;

/// <summary>The --where conditions on one column or property, any of whose values passes.</summary>
internal sealed class Filter(string column, List<string> values)
{
    private readonly List<string> seen = [];

    public string Column => column;

    public static List<Filter> Of(ReadOptions options) =>
        options.Where.Count == 0
            ? []
            :
            [
                .. options
                    .Where.GroupBy(pair => pair.Key, StringComparer.OrdinalIgnoreCase)
                    .Select(group => new Filter(group.Key, [.. group.Select(pair => pair.Value.Trim())])),
            ];

    public static InputException NothingLeft(List<Filter> filters, string things) =>
        new(
            $"--where leaves no {things}."
                + string.Concat(
                    filters.Select(filter =>
                        $" The values of {Wording.Quote(filter.Column)} include {Wording.List(filter.seen)}."
                    )
                )
        );

    /// <summary>Compares as text in any case, or as numbers, so that 1 matches 1.0.</summary>
    public bool Passes(string? text)
    {
        text ??= "";
        if (seen.Count < 10 && !seen.Contains(text))
            seen.Add(text);
        foreach (var value in values)
        {
            if (Spelling.Same(text, value) || WithoutZeros(text).SequenceEqual(WithoutZeros(value)))
                return true;
            if (!Ascii.IsValid(text) && !Ascii.IsValid(value) && Spelling.Fold(text) == Spelling.Fold(value))
                return true;
        }

        return false;
    }

    // Long ids and codes such as 007 stay apart, which they would not if they were parsed.
    private static ReadOnlySpan<char> WithoutZeros(ReadOnlySpan<char> text) =>
        text.IndexOfAny('.', ',') > 0 && !text.ContainsAnyExceptInRange(',', '9') && text is not [.., ',', _, _, _]
            ? text.TrimEnd('0').TrimEnd(".,")
            : text;
}
