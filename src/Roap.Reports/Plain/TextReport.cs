using static System.FormattableString;

namespace Roap.Reports;

internal static class TextReport
{
    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        using StreamWriter text = Utf8Text.Open(stream);
        var phrases = new Phrases(report.Dataset);
        string unit = report.Dataset.Unit is { } symbol ? $" ({symbol})" : "";
        if (report.Steps is not null)
        {
            WriteTradeoff(report, text, phrases, unit, cancellationToken);
            return;
        }

        Solution solution = report.Solution;
        foreach (
            string line in new[]
            {
                phrases.Headline(solution, report.MaxLink),
                phrases.Ends(solution),
                phrases.Site(solution),
                phrases.Farthest(solution),
            }
        )
        {
            if (line.Length > 0)
                text.WriteLine(Terminal.Printable(line));
        }

        if (report.Candidates is { } candidates)
        {
            text.WriteLine();
            TextTable.Write(
                text,
                ["Case", "Configuration", "Link", $">Radius{unit}", ""],
                candidates.Select(each =>
                    new[]
                    {
                        each.Case,
                        each.Description,
                        each.Link is { } link ? $"{phrases.Stop(link.From)} to {phrases.Stop(link.To)}" : "none",
                        each.Radius is { } radius ? phrases.Figure(radius) : "",
                        each.IsWinner ? "winner" : "",
                    }
                ),
                cancellationToken
            );
        }

        if (report.ListTrips)
        {
            text.WriteLine();
            double[] before = solution.WithoutLink().TripLengths(),
                after = solution.TripLengths();
            bool named = report.Dataset.StopNames is not null;
            TextTable.Write(
                text,
                [">Stop", named ? "Name" : null, $">Before{unit}", $">After{unit}", $">Change{unit}"],
                Enumerable
                    .Range(0, after.Length)
                    .Select(stop =>
                        new[]
                        {
                            Invariant($"{stop + 1}"),
                            report.Dataset.NameOf(stop) ?? "",
                            phrases.Figure(before[stop]),
                            phrases.Figure(after[stop]),
                            Signed(after[stop] - before[stop], phrases),
                        }
                    ),
                cancellationToken
            );
        }
    }

    /// <summary>One link of many, on one line.</summary>
    public static void WriteLine(TextWriter text, Phrases phrases, Solution solution)
    {
        Link link = solution.Link.GetValueOrDefault();
        string result =
            solution.Objective.Kind == ObjectiveKind.Diameter
                ? $"longest trip {phrases.Length(solution.After)}"
                : $"worst trip {phrases.Length(solution.After)}, facility {phrases.Place(solution.Center)}";
        text.WriteLine(
            Terminal.Printable(
                $"{phrases.Stop(link.From)} to {phrases.Stop(link.To)}: link {phrases.Length(link.Length)}, {result}"
            )
        );
    }

    private static void WriteTradeoff(
        Report report,
        TextWriter text,
        Phrases phrases,
        string unit,
        CancellationToken cancellationToken
    )
    {
        IReadOnlyList<Solution> shown = report.ShownSteps;
        bool isDiameter = report.Solution.Objective.Kind == ObjectiveKind.Diameter;
        TextTable.Write(
            text,
            [
                $">Link{unit}",
                $">{(isDiameter ? "Longest" : "Worst")} trip{unit}",
                ">Gain",
                "From",
                "To",
                isDiameter ? null : "Facility",
            ],
            shown.Select(step =>
                new[]
                {
                    step.Link is { } link ? phrases.Figure(link.Length) : "none",
                    phrases.Figure(step.After),
                    step.Link is null ? "" : Invariant($"{100 * (1 - step.After / step.Before):F1}%"),
                    step.Link is { From: var from } ? phrases.Stop(from) : "",
                    step.Link is { To: var to } ? phrases.Stop(to) : "",
                    phrases.Place(step.Center),
                }
            ),
            cancellationToken
        );
        if (report.Steps?.Count is { } all && all > shown.Count)
            text.WriteLine(
                Invariant($"\nThese are {shown.Count} of {all} steps. Use --all or --format csv for every step.")
            );
        else if (report.Solution.Link is null)
            text.WriteLine($"\n{Terminal.Printable(phrases.Headline(report.Solution, report.MaxLink))}");
    }

    private static string Signed(double value, Phrases phrases)
    {
        string size = phrases.Figure(Math.Abs(value));
        return size == phrases.Figure(0) ? size : $"{(value < 0 ? '-' : '+')}{size}";
    }
}
