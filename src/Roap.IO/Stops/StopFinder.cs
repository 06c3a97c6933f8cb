using System.Globalization;

namespace Roap.IO;

/// <summary>Finds a stop by its number from 1 or by its name, as users give it. It is not thread safe.</summary>
/// <param name="dataset">The stops to look in.</param>
public sealed class StopFinder(Dataset dataset)
{
    private const int Several = -1,
        MostWarnings = 10;

    private readonly List<string> warnings = [];
    private Dictionary<string, int>? exact,
        anyCase,
        anyAccent;
    private Dictionary<int, int>? numberNames;

    /// <summary>The numbers asked for so far that are also the name of another stop.</summary>
    public IReadOnlyList<string> Warnings => warnings;

    internal Dataset Dataset { get; } = dataset ?? throw new ArgumentNullException(nameof(dataset));

    private IReadOnlyList<string?> Names => Dataset.StopNames ?? [];

    /// <summary>
    /// The stop's index, from 0. A number in range wins, then the exact name, the name in any case, and the name
    /// without its accents.
    /// </summary>
    /// <exception cref="InputException">No stop is called that, or several are.</exception>
    public int Find(string numberOrName)
    {
        ArgumentNullException.ThrowIfNull(numberOrName);
        return TryFind(numberOrName.AsSpan().Trim(), out var stop)
            ? stop
            : throw new InputException(Explain(numberOrName.Trim()));
    }

    internal bool TryFind(ReadOnlySpan<char> text, out int stop)
    {
        if (IsNumber(text, out var number) && TryFind(number, out stop))
            return true;
        exact ??= Index(StringComparer.Ordinal, name => name);
        if (exact.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out stop))
            return stop != Several;
        anyCase ??= Index(StringComparer.OrdinalIgnoreCase, name => name);
        if (anyCase.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out stop))
            return stop != Several;
        anyAccent ??= Index(StringComparer.Ordinal, Spelling.Fold);
        if (anyAccent.TryGetValue(Spelling.Fold(text.ToString()), out stop))
            return stop != Several;

        // Spreadsheets and data frames write 12 as 12.0.
        return text.EndsWith(".0") && IsNumber(text[..^2], out number) && TryFind(number, out stop);
    }

    internal bool TryFind(int number, out int stop)
    {
        stop = number - 1;
        if (number < 1 || number > Dataset.Network.Count)
            return false;
        numberNames ??= FindNumberNames();
        if (numberNames.Count > 0 && warnings.Count < MostWarnings && numberNames.Remove(number, out var other))
        {
            warnings.Add(
                $"{number} was taken as the number of {Wording.Stop(stop, Dataset.NameOf(stop))}. The stop "
                    + $"named \"{number}\" is number {other + 1}."
            );
        }

        return true;
    }

    internal string Explain(string text)
    {
        var folded = Spelling.Fold(text);
        var same = Enumerable
            .Range(0, Names.Count)
            .Where(i => Names[i] is { } name && Spelling.Fold(name) == folded)
            .ToList();
        var range = $"a number from 1 to {Dataset.Network.Count}";
        return same.Count > 1
                ? $"Several stops are named {Wording.Quote(text)}. Give the number of one: "
                    + $"{string.Join(", ", same.Take(10).Select(i => i + 1))}."
            : Names.Count == 0 || text.All(char.IsAsciiDigit) ? $"There is no stop {Wording.Quote(text)}. Give {range}."
            : $"There is no stop {Wording.Quote(text)}.{Spelling.Suggest(text, Names)} Give a stop's name, or {range}.";
    }

    // With a leading zero it is a code, and so a name.
    private static bool IsNumber(ReadOnlySpan<char> text, out int number) =>
        int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out number) && text[0] != '0';

    private Dictionary<string, int> Index(StringComparer comparer, Func<string, string> key)
    {
        var index = new Dictionary<string, int>(comparer);
        for (var stop = 0; stop < Names.Count; stop++)
        {
            if (Names[stop] is { } name && !index.TryAdd(key(name), stop))
                index[key(name)] = Several;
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
