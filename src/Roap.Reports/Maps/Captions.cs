using System.Collections;
using System.Globalization;
using static System.FormattableString;

namespace Roap.Reports;

/// <summary>The words that the figure and the page share, with users' names made fit to show. Not escaped.</summary>
internal sealed class Captions
{
    private readonly Dataset dataset;

    public Captions(Report report, int nameLimit)
    {
        Dataset given = report.Dataset;
        dataset = new Dataset(given.Network)
        {
            Name = string.IsNullOrWhiteSpace(given.Name) ? null : DisplayText.Name(given.Name, 80),
            StopNames = given.StopNames is null ? null : new ShownNames(given, nameLimit),
            Unit = given.Unit is null ? null : DisplayText.Name(given.Unit, 16),
            LegShapes = given.LegShapes,
        };
        Phrases = new Phrases(dataset);
        IsQuery = report.IsQuery;
        IsDiameter = report.Solution.Objective.Kind == ObjectiveKind.Diameter;
        Budget = report.MaxLink is { } budget && double.IsFinite(budget) ? budget : null;
        Headline = Phrases.Headline(report.Solution, Budget);
    }

    public Phrases Phrases { get; }

    public string Headline { get; }

    /// <summary>The headline, in which a browser cannot part a figure from its unit.</summary>
    public string UnbrokenHeadline =>
        Unit is null ? Headline : Headline.Replace($" {Unit}", $"\u00A0{Unit}", StringComparison.Ordinal);

    public bool IsQuery { get; }

    public bool IsDiameter { get; }

    public double? Budget { get; }

    public string? Unit => dataset.Unit;

    public string Title => dataset.Name ?? (IsQuery ? "One new link" : "The best new link");

    /// <summary>Such as "25 stops · 1,755.8 km".</summary>
    public string Subtitle =>
        Count(dataset.Network.Count, "stop")
        + (Unit is null ? " · length " : " · ")
        + Phrases.Length(dataset.Network.Length)
        + (Budget is { } budget ? $" · links up to {Phrases.Length(budget)}" : "");

    /// <summary>What the objective measures.</summary>
    public string Measure => IsDiameter ? "Longest trip between two stops" : "Worst trip from the facility";

    public string NetworkName => dataset.Network is Route ? "Route" : "Network";

    public static string Count(int count, string noun) => Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");

    /// <summary>The change that the link makes, such as "−41%"; empty if it makes none.</summary>
    public static string Gain(Solution solution)
    {
        double percent = 100 * (1 - solution.After / solution.Before);
        return percent >= 9.95 ? Invariant($"−{percent:0}%")
            : percent >= 0.05 ? Invariant($"−{percent:0.0}%")
            : "";
    }

    /// <summary>A round number for a scale, which the network's own number of digits may not fit.</summary>
    public static string RoundNumber(double value) =>
        value.ToString(
            value is 0 or (>= 1e-4 and < 1e9) ? "#,0.#########" : "0.######e0",
            CultureInfo.InvariantCulture
        );

    public bool HasName(int stop) => dataset.NameOf(stop) is not null;

    /// <summary>What stands beside a stop on a map: its name, or its number.</summary>
    public string Label(int stop) => dataset.NameOf(stop) ?? (stop + 1).ToString(CultureInfo.InvariantCulture);

    public string Between(int a, int b) => $"{Phrases.Stop(a)} – {Phrases.Stop(b)}";

    /// <summary>Cleans a name only when it is asked for: few of a million are ever shown.</summary>
    private sealed class ShownNames(Dataset dataset, int limit) : IReadOnlyList<string?>
    {
        public int Count => dataset.Network.Count;

        public string? this[int stop] =>
            dataset.NameOf(stop) is { } name && DisplayText.Name(name, limit) is { Length: > 0 } shown ? shown : null;

        public IEnumerator<string?> GetEnumerator() =>
            Enumerable.Range(0, Count).Select(stop => this[stop]).GetEnumerator();

        IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
    }
}
