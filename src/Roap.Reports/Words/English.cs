namespace Roap.Reports;

/// <summary>The little grammar that the sentences need.</summary>
internal static class English
{
    /// <summary>One of what a plural names. A symbol stays as it is.</summary>
    public static string Singular(string plural) =>
        plural switch
        {
            "people" => "person",
            "children" => "child",
            _ when plural.Split(" of ", 2) is [var head, var rest] => $"{Singular(head)} of {rest}",
            [.. var stem, 'i', 'e', 's'] => stem + 'y',
            [.., 's' or 'c', 's' or 'h', 'e', 's'] => plural[..^2],
            [_, _, _, .., 's'] => plural[..^1],
            _ => plural,
        };

    public static string Plural(string noun) =>
        noun switch
        {
            _ when noun.Split(" of ", 2) is [var head, var rest] => $"{Plural(head)} of {rest}",
            [.., not ('a' or 'e' or 'o'), 'y'] => noun[..^1] + "ies",
            [.., 's' or 'c', 's' or 'h'] or [.., 'x'] => noun + "es",
            [.., 's'] => noun,
            _ => noun + 's',
        };

    /// <summary>"An" goes before a vowel, and before eight, eleven and eighteen of any thousands.</summary>
    public static string WithArticle(string words)
    {
        int digits = words.TakeWhile(char.IsAsciiDigit).Count();
        bool isVowel =
            words is ['a' or 'e' or 'i' or 'o' or 'u' or '8', ..] and not ['u', 'n', 'i', ..]
            || (digits % 3 == 2 && words[..2] is "11" or "18");
        return $"{(isVowel ? "an" : "a")} {words}";
    }

    public static string Capitalized(string words) =>
        words.Length == 0 ? "" : char.ToUpperInvariant(words[0]) + words[1..];

    /// <summary>Such as "A, B and C". Of too many, the first few are named.</summary>
    public static string List(IReadOnlyList<string> items, int most, string rest = "more") =>
        items.Count < 2
            ? string.Concat(items)
            : $"{string.Join(", ", items.SkipLast(1).Take(most - 1))} and {(items.Count > most ? rest : items[^1])}";
}
