using System.CommandLine;
using System.Diagnostics;
using Roap.Reports;

namespace Roap.Cli;

internal sealed class SolveCommand : QuestionCommand
{
    private readonly Option<int?> top = Flag.Count("--top", "N", "Lists the N best links that really differ.");
    private readonly Option<double?> apart = Flag.Length(
        "--apart",
        "With --top: skips a link whose ends both lie this near to those of a better one. 0 skips none."
    );
    private readonly Option<int?> links = Flag.Count("--links", "K", "Builds up to K links together.");
    private readonly Option<double?> budget = Flag.Number(
        "--budget",
        "COST",
        "Builds links together for up to this cost in all. A link with no cost of its own costs its length."
    );
    private readonly Option<bool> explain = Flag.Switch(
        "--explain",
        "Shows each of the paper's configurations, and the winner. It implies --method paper."
    );

    public SolveCommand()
        : base("solve", "Finds the best link, or the best few, and where the facility goes.") =>
        AddTopics(
            new("What to shorten", [.. Objective.Goal, .. Objective.People, Objective.Continuous]),
            new("What may be built", [Search.MaxLink, .. Rules.All]),
            new("More than one link", [top, apart, links, budget]),
            new("Value for money", Search.Value),
            new("Output", [.. Output.All, Output.Trips]),
            new("The search", [Search.TimeLimit, Search.Method, explain])
        );

    public override void Run(ParseResult call, Shell shell)
    {
        bool explains = call.GetValue(explain);
        CheckSeveral(call);
        if (explains)
            CheckExplain(call);
        Question question = Read(call, shell);
        SearchOptions options = BeginSearch(call, shell, question);
        if (explains)
            options = options with { Method = SearchMethod.Paper };

        Answer answer = Solve(call, shell, question, options);
        if (options.Method == SearchMethod.Paper && question.Network.Violation is not null)
        {
            Setting paper = explains ? Flag.LeftOut(explain.Name) : Flag.LeftOut("--method").To("paper");
            question.Warn(
                "paper-not-used",
                $"{paper} needs the triangle inequality, so the answer comes from a search over pairs instead."
            );
        }
        else if (explains)
        {
            answer = answer with { Configurations = ((Route)question.Network).PaperCandidates(shell.Interrupted) };
        }

        Deliver(call, shell, question, answer);
    }

    private Answer Solve(ParseResult call, Shell shell, Question question, SearchOptions options)
    {
        Network network = question.Network;
        double? cost = call.GetValue(budget);
        if (cost is not null || call.GetValue(links) > 1)
        {
            if (options.Ranking == LinkRanking.Value)
            {
                question.Warn(
                    "plan-by-gain",
                    $"Links that are built together are chosen for their gain, so {Flag.LeftOut("--rank")} only sets "
                        + $"their fixed cost. What weighs their cost is {Flag.Of(budget.Name).Pick("COST")}."
                );
            }

            Solution plan = network.BestLinks(
                call.GetValue(links) ?? int.MaxValue,
                cost ?? double.PositiveInfinity,
                question.Objective,
                options,
                shell.Interrupted
            );
            return new(plan, options) { MostLinks = call.GetValue(links), Budget = cost };
        }

        long started = Stopwatch.GetTimestamp();
        IReadOnlyList<Solution>? ranked = call.GetValue(top) is { } count
            ? network.TopLinks(count, call.GetValue(apart), question.Objective, options, shell.Interrupted)
            : null;

        // An empty list has used some of the time already.
        TimeSpan? left = options.TimeLimit - Stopwatch.GetElapsedTime(started);
        SearchOptions rest = options with { TimeLimit = left <= TimeSpan.Zero ? TimeSpan.FromTicks(1) : left };
        Solution best = ranked is [var first, ..]
            ? first
            : network.BestLink(question.Objective, rest, shell.Interrupted);
        return new(best, options)
        {
            MostLinks = call.GetValue(links),
            Alternatives = ranked,
            SeeksBargain = options is { Method: not SearchMethod.Paper, Ranking: LinkRanking.Gain } && best.IsExact,
        };
    }

    private void CheckSeveral(ParseResult call)
    {
        call.Forbid(call.GetValue(top) is null, [apart], flag =>
            $"{flag} says how much the links of {Flag.Of("--top").Named()} must differ. Add "
            + $"{Flag.Of("--top").Named()}, such as {Flag.Of("--top").To(5)}."
        );
        call.Forbid(call.GetValue(top) is not null, [links, budget], flag =>
            $"{Flag.LeftOut("--top")} lists single links to choose from, and {flag} builds several together. Give one "
            + $"of them."
        );
    }

    private void CheckExplain(ParseResult call)
    {
        UsageException.ThrowIf(
            Objective.LimitsCenter(call) || call.GetValue(Search.Method) == SearchMethod.Exhaustive,
            $"{Flag.LeftOut("--explain")} shows the paper's method, whose center may be anywhere. Leave out "
                + $"{Flag.LeftOut("--center")}, {Flag.LeftOut("--facility")} and {Flag.LeftOut("--method")}."
        );
        UsageException.ThrowIf(
            !Output.Includes(call, ReportFormat.Text, ReportFormat.Json),
            $"{Flag.LeftOut("--explain")} is shown in text and JSON. Ask for one of them."
        );
    }
}
