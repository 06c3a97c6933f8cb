using System.Globalization;
using static System.FormattableString;

namespace Roap.Reports;

/// <summary>An answer in plain words, the same in every format. Each format escapes them in its own way.</summary>
internal sealed class Phrases(Dataset dataset)
{
    private const int MostNamed = 5;

    private readonly int decimals = DecimalsFor(dataset.Network);

    /// <summary>A length with its unit, such as "176.7 km".</summary>
    public string Length(double value) => Length(value, 0);

    /// <summary>A length with as many decimals as the network's size calls for, so that a column lines up.</summary>
    public string Figure(double value) =>
        decimals > 9 || value >= 1e15
            ? value.ToString("0.###e0", CultureInfo.InvariantCulture)
            : value.ToString(Invariant($"F{decimals}"), CultureInfo.InvariantCulture);

    public string Stop(int stop) => dataset.NameOf(stop) ?? Invariant($"stop {stop + 1}");

    public string Headline(Solution solution, double? maxLink = null)
    {
        string trip = Trip(solution.Objective),
            before = Length(solution.Before);
        if (solution.Link is not { } link)
            return $"No link{(maxLink is { } budget ? $" of up to {Length(budget)}" : "")} shortens {trip}, which stays {before}.";

        string length = Length(link.Length);
        string what = dataset.Unit is null ? $"A link of length {length}" : $"{Article(length)} {length} link";
        string subject = $"{what} from {Stop(link.From)} to {Stop(link.To)}";
        if (solution.After >= solution.Before)
            return $"{subject} does not shorten {trip}, which stays {before}.";

        int extra = 0;
        while (extra < 12 && Length(solution.Before, extra) == Length(solution.After, extra))
            extra++;
        return $"{subject} cuts {trip} from {Length(solution.Before, extra)} to {Length(solution.After, extra)}.";
    }

    /// <summary>A stop's coordinates; empty where it has none.</summary>
    public string Coordinates(int stop) => Coordinates(dataset.Network.Space.Interpolate(stop, stop, 0));

    /// <summary>Where the link's ends lie, if their names do not tell; else empty.</summary>
    public string Ends(Solution solution) =>
        solution.Link is (int from, int to, _)
        && dataset.Network.Space.Dimensions > 0
        && (dataset.NameOf(from) is null || dataset.NameOf(to) is null)
            ? $"The link runs from ({Coordinates(from)}) to ({Coordinates(to)})."
            : "";

    /// <summary>Where the facility goes; empty for the diameter, which has none.</summary>
    public string Site(Solution solution)
    {
        if (solution.Objective.Kind == ObjectiveKind.Diameter)
            return "";
        Center center = solution.Center;
        string where = center.On switch
        {
            CenterPlace.Stop => $"at {Stop(center.From)}",
            CenterPlace.Link => $"on the link, {Length(center.Offset)} from {Stop(center.From)}",
            _ => $"between {Stop(center.From)} and {Stop(center.To)}, {Length(center.Offset)} from {Stop(center.From)}",
        };
        return $"The facility {(solution.Objective.Facility is null ? "goes" : "stays")} {where}{Position(center)}.";
    }

    /// <summary>The center in a few words, for a table.</summary>
    public string Place(Center center) =>
        center.On switch
        {
            CenterPlace.Stop => $"at {Stop(center.From)}",
            CenterPlace.Link => "on the link",
            _ => $"between {Stop(center.From)} and {Stop(center.To)}",
        };

    public string Farthest(Solution solution)
    {
        IReadOnlyList<int> stops = solution.Farthest;
        List<string> names = [.. stops.Take(stops.Count > MostNamed ? MostNamed - 1 : MostNamed).Select(Stop)];
        if (stops.Count > MostNamed)
            names.Add(Invariant($"{stops.Count - names.Count} more"));
        string list = names.Count == 1 ? names[0] : $"{string.Join(", ", names[..^1])} and {names[^1]}";
        return solution.Objective.Kind == ObjectiveKind.Diameter ? $"The longest trip runs between {list}."
            : stops.Count == 1 ? $"The farthest stop is {list}."
            : $"The farthest stops are {list}.";
    }

    /// <summary>What an objective measures.</summary>
    public static string Trip(Objective objective) =>
        objective.Kind == ObjectiveKind.Diameter ? "the longest trip between two stops" : "the worst trip";

    /// <summary>Enough for four digits of the network's radius, and at least one while that is under 10,000.</summary>
    private static int DecimalsFor(Network network)
    {
        double radius = network is Route ? network.Length / 2 : network.CreateEvaluator().Evaluate(0, 0).Before;
        return Math.Max(radius < 1e4 ? 1 : 0, DecimalsFor(radius, 4));
    }

    private static int DecimalsFor(double value, int digits) =>
        value > 0 ? digits - 1 - (int)Math.Floor(Math.Log10(value)) : 0;

    /// <summary>"An" goes before eight, eleven and eighteen, of units, thousands or millions.</summary>
    private static string Article(string number)
    {
        int digits = number.AsSpan().IndexOfAnyExceptInRange('0', '9') is var end and >= 0 ? end : number.Length;
        return number[0] == '8' || (digits % 3 == 2 && number[..2] is "11" or "18") ? "An" : "A";
    }

    private string Length(double value, int extraDigits)
    {
        int places = Math.Max(decimals, DecimalsFor(value, 2)) + extraDigits;
        string pattern =
            places > 12 || value >= 1e15 ? $"0.{new string('#', 3 + extraDigits)}e0" : $"0.{new string('#', places)}";
        string number = value == 0 ? "0" : value.ToString(pattern, CultureInfo.InvariantCulture);
        return dataset.Unit is null ? number : $"{number} {dataset.Unit}";
    }

    private string Position(Center center) => dataset.PositionOf(center) is { } at ? $" ({Coordinates(at)})" : "";

    private string Coordinates(IReadOnlyList<double> at)
    {
        if (dataset.Network.Space.IsGeographic)
            return Invariant($"{at[1]:0.#####°N;0.#####°S} {at[0]:0.#####°E;0.#####°W}");
        string pattern = decimals > 9 ? "G6" : $"0.{new string('#', decimals + 1)}";
        return string.Join(", ", at.Select(value => (value + 0.0).ToString(pattern, CultureInfo.InvariantCulture)));
    }
}
