using System.Text.RegularExpressions;

namespace Roap.Benchmarks;

internal static class Markdown
{
    /// <summary>The time limit for a search that could take long.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    public static string Surface(bool onEarth) => onEarth ? "Earth" : "plane";

    /// <summary>The time of a search, with a mark if its limit ended it.</summary>
    public static string Time<TAnswers>((double Seconds, TAnswers Answers) run)
        where TAnswers : IEnumerable<Solution> =>
        run.Answers.All(answer => answer.IsExact) ? Time(run.Seconds) : $"stopped at {Time(run.Seconds)}";

    public static string Table(string[] headings, IEnumerable<string[]> rows) =>
        string.Concat(
            rows.Prepend(Array.ConvertAll(headings, heading => heading.StartsWith('>') ? "--:" : "---"))
                .Prepend(Array.ConvertAll(headings, heading => heading.TrimStart('>')))
                .Select(row => $"| {string.Join(" | ", row)} |\n")
        );

    /// <summary>Puts text between the two comments that carry a name, if a page has them.</summary>
    public static void Replace(string path, string name, string text)
    {
        var section = new Regex($"(?<=<!-- {name} -->\n).*?(?=<!-- /{name} -->)", RegexOptions.Singleline);
        File.WriteAllText(path, section.Replace(File.ReadAllText(path), _ => text));
    }

    public static string Time(double seconds) =>
        seconds switch
        {
            < 0.9995e-6 => $"{Number(seconds * 1e9)} ns",
            < 0.9995e-3 => $"{Number(seconds * 1e6)} µs",
            < 0.9995 => $"{Number(seconds * 1e3)} ms",
            _ => $"{Number(seconds)} s",
        };

    /// <summary>Three significant digits, or all those before the point.</summary>
    public static string Number(double value) =>
        value == 0 ? "0" : value.ToString($"N{Math.Max(0, 2 - (int)Math.Floor(Math.Log10(value)))}", null);
}
