namespace Roap.IO;

/// <summary>
/// Finds what a --route means: an exact name, an id, a number, a name in any case, or part of a name.
/// </summary>
internal static class RoutePicker
{
    private const int Listed = 40;

    /// <summary>Whether this picks every route, unless one is called so.</summary>
    public static bool MeansAll(string wanted) => Spelling.Fold(wanted) is "all" or "*";

    public static List<Entry> Pick(
        string wanted,
        IReadOnlyList<Entry> entries,
        IEnumerable<Entry> pieces,
        Reading reading
    )
    {
        wanted = wanted.Trim();
        var folded = Spelling.Fold(wanted);
        var number = Numbers.Whole(wanted.TrimStart('#')) ?? 0;
        var numbered = entries.ElementAtOrDefault(number - 1);
        IEnumerable<Entry> Named(Func<string, bool> test) =>
            entries.Where(entry => (entry.Name is not null && test(entry.Name)) || entry.Aliases.Any(test));

        IEnumerable<Entry>[] tries =
        [
            Named(name => name == wanted),
            entries.Where(entry => entry.Id == wanted),
            pieces.Where(piece => piece.Id == wanted),
            numbered is null ? [] : [numbered],
            Named(name => Spelling.Same(name, wanted)),
            Named(name => Spelling.Fold(name) == folded),
            entries.Where(entry => Spelling.Same(entry.Id, wanted)),
        ];
        var found = tries.Select(matches => matches.ToList()).FirstOrDefault(matches => matches.Count > 0);
        if (found is null && MeansAll(wanted))
            return [.. entries];
        found ??=
            folded.Length == 0
                ? []
                : [.. Named(name => Spelling.Fold(name).Contains(folded, StringComparison.Ordinal))];
        if (found.Count == 0 && entries is [{ Name: null, Id: null }])
            throw Refuse.WhichRoute(
                $"There is no route {Wording.Quote(wanted)}: the file has only one, without a name. Leave out "
                    + $"{Option.Route.LeftOut()}, or keep some rows or features with "
                    + $"{Option.Where.Pick("COLUMN=VALUE")}."
            );
        if (found.Count == 0)
            throw Refuse.WhichRoute(
                $"There is no route "
                    + $"{Wording.Quote(wanted)}.{Spelling.Suggest(wanted, entries.Select(entry => entry.Name))} Give "
                    + $"{Option.Route.Pick("", Spelling.Near(wanted, entries.Select(entry => entry.Name)))} one of "
                    + $"these "
                    + $"names, ids or numbers:{List(entries)}"
            );

        if (found.Exists(entry => entry.Family != found[0].Family))
        {
            throw Refuse.WhichRoute(
                $"Several routes match {Wording.Quote(wanted)}. Give {Option.Route} the whole name, or a number such "
                    + $"as #1:{List(entries, found.ToHashSet())}"
            );
        }

        if (
            numbered is not null
            && wanted[0] != '0'
            && !found.Exists(entry => entry.Items.SequenceEqual(numbered.Items))
        )
            reading.Warn(
                "name-or-number",
                $"{Option.Route.To(wanted).Named()} was taken as a name or id. For route number {number}, give "
                    + $"{Option.Route.Quoting($"#{number}")}."
            );
        return found;
    }

    /// <summary>One line a route, each starting with a line end.</summary>
    public static string List(IReadOnlyList<Entry> entries, HashSet<Entry>? only = null)
    {
        var shown = entries.Index().Where(pair => only?.Contains(pair.Item) ?? true).ToList();
        var lines = shown.Take(Listed).Select(pair => $"\n  {pair.Index + 1,2}  {Describe(pair.Item)}");
        var rest = shown.Count - Listed;
        return string.Concat(lines) + (rest > 0 ? $"\n  and {Wording.Count(rest)} more, which roap info lists" : "");
    }

    private static string Describe(Entry entry) =>
        Wording.Tame(entry.Name ?? "(no name)")
        + $" ({(entry.Id is { } id ? $"id {Wording.Tame(id)}, " : "")}{Wording.Count(entry.Stops, "stop")})";
}
