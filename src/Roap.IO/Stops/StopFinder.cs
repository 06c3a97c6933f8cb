using System.Globalization;

namespace Roap.IO;

/// <summary>
/// Finds a stop by its id, its number from 1, its name or its place, as users give it. It is not thread safe.
/// </summary>
/// <param name="dataset">The stops to look in.</param>
public sealed class StopFinder(Dataset dataset)
{
    private const int Several = -1,
        MostWarnings = 10;

    private readonly List<Diagnostic> warnings = [];
    private int idsAsked;
    private bool hasWarnedOfIds;
    private Dictionary<string, int>? ids,
        exact,
        anyCase,
        anyAccent;
    private Dictionary<int, int>? numberNames;

    /// <summary>
    /// Doubts so far: numbers that are also the name of another stop, and places far from every stop.
    /// </summary>
    public IReadOnlyList<string> Warnings => [.. Diagnostics.Select(warning => warning.Text)];

    /// <summary>The <see cref="Warnings"/> as data.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics => warnings;

    internal Dataset Dataset { get; } = dataset ?? throw new ArgumentNullException(nameof(dataset));

    internal OpenStops Open => field ??= new(Dataset);

    private DroppedStops? Dropped { get; } = DroppedStops.Of(dataset.Network);

    private IReadOnlyList<string?> Names => Dataset.StopNames ?? [];

    /// <summary>
    /// The stop's index, from 0. An id wins, then a number in range, the exact name, the name in any case, and the name
    /// without its accents. Failing those, <c>LAT,LON</c> (in the plane, <c>X,Y</c>) means the nearest stop.
    /// </summary>
    /// <exception cref="InputException">No stop is called that, several are, or the place is far off.</exception>
    public int Find(string numberOrName)
    {
        ArgumentNullException.ThrowIfNull(numberOrName);
        var text = numberOrName.Trim();
        return TryFind(text, out var stop) ? stop : throw new InputException("no-such-stop", Explain(text));
    }

    /// <summary>Up to five names of stops that a mistyped name may have meant, the likeliest first.</summary>
    public IReadOnlyList<string> NamesNear(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return text.All(char.IsAsciiDigit) ? [] : Spelling.Near(text, Names).FindAll(name => TryFind(name, out _));
    }

    internal bool TryFind(ReadOnlySpan<char> text, out int stop)
    {
        if (IsNumber(text, out var number) ? TryFind(number, out stop) : TryFindId(text, out stop))
            return true;
        if (Dropped?.HasId(text) == true)
            return false;
        exact ??= Index(Names, StringComparer.Ordinal, name => name);
        if (exact.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out stop))
            return stop != Several;
        anyCase ??= Index(Names, StringComparer.OrdinalIgnoreCase, name => name);
        if (anyCase.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out stop))
            return stop != Several;
        anyAccent ??= Index(Names, StringComparer.Ordinal, Spelling.Fold);
        if (anyAccent.TryGetValue(Spelling.Fold(text.ToString()), out stop))
            return stop != Several;

        // Spreadsheets and data frames write 12 as 12.0.
        if (text.EndsWith(".0") && IsNumber(text[..^2], out number))
            return TryFind(number, out stop);
        return TryFindNearest(text, out stop);
    }

    internal bool TryFind(int number, out int stop)
    {
        if (Dataset.StopIds is not null && TryFindId(Wording.Exact(number), out stop))
            return true;
        stop = number - 1;
        if (number < 1 || number > Dataset.Network.Count || Dropped?.HasId(Wording.Exact(number)) == true)
            return false;

        // The answer calls the stop by its id, which would pass for a slip if that is a number too.
        if (!hasWarnedOfIds && Dataset.StopIds?[stop] is { } id && id.All(char.IsAsciiDigit))
        {
            hasWarnedOfIds = true;
            warnings.Add(
                "name-or-number",
                $"No stop has the id {Wording.Exact(number)}, so it was taken as a number from 1. That is "
                    + $"{Call(stop)}, by its id."
            );
        }

        numberNames ??= FindNumberNames();
        if (numberNames.Count > 0 && warnings.Count < MostWarnings && numberNames.Remove(number, out var other))
        {
            warnings.Add(
                "name-or-number",
                $"{number} was taken as the number of {Call(stop)}. The stop named \"{number}\" is number {other + 1}."
            );
        }

        return true;
    }

    internal Message Explain(string text)
    {
        if (GivenPlace.Parse(text, Dataset) is { } place)
            return $"{place.Refusal(text)}";

        var folded = Spelling.Fold(text);
        var same = Enumerable
            .Range(0, Names.Count)
            .Where(i => Names[i] is { } name && Spelling.Fold(name) == folded)
            .ToList();
        var range = $"a number from 1 to {Dataset.Network.Count}";
        if (Dataset.StopIds is not null)
            range = "an id, or " + range;
        if (same.Count > 1)
        {
            var handles = same.Take(10).Select(stop => Wording.Tame(Dataset.StopIds?[stop] ?? Wording.Exact(stop + 1)));
            return $"Several stops are named {Wording.Quote(text)}. Give the "
                + $"{(Dataset.StopIds is null ? "number" : "id")} of one: {string.Join(", ", handles)}.";
        }

        if (Dropped?.Explain(text) is { } dropped)
            return dropped;
        var orPlace =
            Dataset.Network.Space.Dimensions < 2
                ? ""
                : $" A place, as {(Dataset.Network.Space.IsGeographic ? "LAT,LON" : "X,Y")}, means the nearest stop.";
        if (text.All(char.IsAsciiDigit))
            return $"There is no stop {Wording.Quote(text)}. Give {range}.{orPlace}";
        if (FirstOnStreet(folded) is >= 0 and var onStreet)
        {
            return $"{Wording.Quote(text)} is a street, not a stop. Give one of its stops, such as "
                + $"{Call(onStreet)}.{orPlace}";
        }

        var choice = Names.Count == 0 ? range : $"a stop's name, or {range}";
        return $"There is no stop {Wording.Quote(text)}.{Spelling.Suggest(text, Names)} Give {choice}.{orPlace}";
    }

    // With a leading zero it is a code, and so a name.
    private static bool IsNumber(ReadOnlySpan<char> text, out int number) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number) && text[0] != '0';

    private string Call(int stop) => Wording.Stop(stop, Dataset.NameOf(stop), Dataset.StopIds?[stop]);

    // A street's name may be followed by a remark, such as "(tunnel)".
    private int FirstOnStreet(string folded)
    {
        HashSet<string> seen = [];
        for (var stop = 0; stop < Dataset.Streets?.Count; stop++)
        {
            if (Dataset.Streets[stop] is not { } street || !seen.Add(street))
                continue;
            if (Spelling.Fold(street) == folded || Spelling.Fold(street.Split(" (")[0]) == folded)
                return stop;
        }

        return -1;
    }

    private bool TryFindId(ReadOnlySpan<char> text, out int stop)
    {
        stop = -1;
        if (Dataset.StopIds is not { } all)
            return false;
        var numberOf = (all as ComputedTexts)?.Number;
        if (!long.TryParse(text, CultureInfo.InvariantCulture, out var number) && numberOf is not null)
            return false;

        // A call mostly names a stop or two, and a pass over the ids takes a twentieth of the time that indexing does.
        if (ids is null && idsAsked++ < 8)
        {
            for (stop = 0; stop < all.Count; stop++)
            {
                if ((numberOf is null || numberOf(stop) == number) && all[stop] is { } id && text.SequenceEqual(id))
                    return true;
            }

            return false;
        }

        ids ??= Index(all, StringComparer.Ordinal, id => id, firstWins: true);

        return ids.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out stop);
    }

    private bool TryFindNearest(ReadOnlySpan<char> text, out int stop)
    {
        stop = -1;
        if (GivenPlace.Parse(text, Dataset) is not { Fits: true } place)
            return false;
        stop = place.Stop;
        if (place.IsDoubtful && warnings.Count < MostWarnings)
            warnings.Add(place.Warning(text.ToString()));
        return true;
    }

    private static Dictionary<string, int> Index(
        IReadOnlyList<string?> texts,
        StringComparer comparer,
        Func<string, string> key,
        bool firstWins = false
    )
    {
        var index = new Dictionary<string, int>(firstWins ? texts.Count : 0, comparer);
        for (var stop = 0; stop < texts.Count; stop++)
        {
            if (texts[stop] is { } text && !index.TryAdd(key(text), stop) && !firstWins)
                index[key(text)] = Several;
        }

        return index;
    }

    private Dictionary<int, int> FindNumberNames()
    {
        Dictionary<int, int> found = [];
        for (var stop = 0; stop < Names.Count; stop++)
        {
            if (IsNumber(Names[stop], out var number) && number != stop + 1)
                found.TryAdd(number, stop);
        }

        return found;
    }
}
