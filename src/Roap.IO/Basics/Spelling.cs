using System.Text;

namespace Roap.IO;

/// <summary>Compares names as people do. It needs no culture data, so it works alike everywhere.</summary>
internal static class Spelling
{
    private const string Accented = "àáâãäåāăąçćčďđèéêëēėęěğģìíîïīįıİķĺļľłñńņňòóôõöøōőŕřśşšșţťțùúûüūůűųýÿźżž";
    private const string Unadorned = "aaaaaaaaacccddeeeeeeeeggiiiiiiiikllllnnnnoooooooorrsssstttuuuuuuuuyyzzz";

    public static bool Same(string? a, string? b) => string.Equals(a, b, StringComparison.OrdinalIgnoreCase);

    /// <summary>In lower case and without accents, whether these are composed or separate characters.</summary>
    public static string Fold(string text)
    {
        var folded = new StringBuilder(text.Length);
        foreach (var letter in text.AsSpan().Trim())
        {
            var lower = char.ToLowerInvariant(letter);
            if (lower is >= '\u0300' and <= '\u036F')
                continue;
            folded.Append(lower > 127 && Accented.IndexOf(lower) is >= 0 and var index ? Unadorned[index] : lower);
        }

        return folded.ToString();
    }

    /// <summary>
    /// Up to five of the names that contain the text or are a slip or two away from it, nearest first.
    /// Apostrophes and periods do not count.
    /// </summary>
    public static List<string> Near(string text, IEnumerable<string?> names)
    {
        static string Bare(string name) =>
            string.Concat(Fold(name).Where(letter => letter is not ('\'' or '’' or '.')));
        var wanted = Bare(text);
        var slips = wanted.Length < 5 ? 1 : 2;
        int Remoteness(string name) =>
            name.Contains(wanted, StringComparison.Ordinal) ? 1
            : Math.Abs(name.Length - wanted.Length) > slips || name.Length > 100 ? int.MaxValue
            : Edits(name, wanted);

        return
        [
            .. names
                .Take(1_000_000)
                .OfType<string>()
                .Select(name => (Name: name, Score: Remoteness(Bare(name))))
                .Where(match => match.Score <= slips)
                .OrderBy(match => match.Score)
                .Select(match => match.Name)
                .Distinct()
                .Take(5),
        ];
    }

    /// <summary>A sentence that offers the near names, or nothing.</summary>
    public static string Suggest(string text, IEnumerable<string?> names) =>
        Near(text, names) is { Count: > 0 } near
            ? $" Did you mean {string.Join(" or ", near.Select(Wording.Quote))}?"
            : "";

    // Levenshtein distance, one row at a time.
    private static int Edits(string a, string b)
    {
        Span<int> row = stackalloc int[b.Length + 1];
        for (var j = 0; j <= b.Length; j++)
            row[j] = j;
        foreach (var letter in a)
        {
            var diagonal = row[0]++;
            for (var j = 1; j <= b.Length; j++)
            {
                var replace = diagonal + (letter == b[j - 1] ? 0 : 1);
                (diagonal, row[j]) = (row[j], Math.Min(replace, Math.Min(row[j], row[j - 1]) + 1));
            }
        }

        return row[b.Length];
    }
}
