using System.CommandLine;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

internal sealed class QueryCommand : QuestionCommand
{
    private readonly Argument<string[]> ends = new("FROM TO ...")
    {
        Description = "The two stops of a link: names, ids, numbers or LAT,LON. Several links are judged together.",
        Arity = ArgumentArity.ZeroOrMore,
    };
    private readonly Option<double[]> lengths = Flag.Lengths(
        "--length",
        "The link's length, in place of the straight line. Repeat it for several links."
    );
    private readonly Option<string?> pairs = Flag.Text(
        "--pairs",
        Flag.File,
        "Many links, each judged alone, from a CSV file of from,to[,length]; - for standard input."
    );
    private readonly Option<bool> together = Flag.Switch("--together", "Judges the links of --pairs as one plan.");

    public QueryCommand()
        : base("query", "Tells what your own links achieve, alone or together.")
    {
        Add(ends);
        AddTopics(
            new("The links", [lengths, pairs, together, .. Rules.All]),
            new("What to shorten", [.. Objective.Goal, .. Objective.People, Objective.Continuous]),
            new("Value for money", Search.Value),
            new("Output", [.. Output.All, Output.Trips])
        );
    }

    public override void Run(ParseResult call, Shell shell)
    {
        call.Forbid(call.GetValue(Objective.Continuous), [.. Rules.All, .. Search.Value, lengths, pairs], flag =>
            $"{Flag.LeftOut("--continuous")} is offered for one straight link that may go anywhere, so not with "
            + $"{flag}. Leave out one of them."
        );
        if (call.GetValue(pairs) is not { } path)
        {
            RunNamed(call, shell);
            return;
        }

        CheckPairs(call, path);
        using Stream stream = path == InputFlags.StandardInput ? shell.OpenInput() : OpenPairs(path);
        Question question = Read(call, shell, bringsLengths: true);
        shell.Begin("Reading links");
        string? lengthColumn = call.GetValue<string>("--length-column");
        LinkRows table = LinkFile.Open(stream, question.Stops, question.Rules, lengthColumn, shell.Interrupted);
        question.OwnWarnings.AddRange(table.Diagnostics);
        if (call.GetValue(together))
            RunTogether(call, shell, question, table);
        else
            RunMany(call, shell, question, table);
    }

    private static FileStream OpenPairs(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw Refuse.Unreadable(
                $"Cannot read {Settings.Pairs} {path}: {error.Message} Name a CSV file of links.",
                error
            );
        }
    }

    private void RunNamed(ParseResult call, Shell shell)
    {
        string[] words = call.GetValue(ends) ?? [];
        double[] given = call.GetValue(lengths) ?? [];
        UsageException.ThrowIf(
            words.Length < 2,
            $"The link is missing. Give its two stops, FROM and TO, or a file of links with {Settings.Pairs}."
        );
        UsageException.ThrowIf(
            words.Length % 2 == 1,
            $"There are {words.Length} stops, and each link needs two, FROM and TO. Put a name with spaces in quotes."
        );
        UsageException.ThrowIf(
            given.Length > 0 && given.Length != words.Length / 2,
            $"Give {Flag.Of("--length")} once for each link, in their order, or not at all."
        );
        Question question = Read(call, shell, bringsLengths: given.Length > 0);
        int End(int k) => ObjectiveFlags.Find(question.Stops, words[k], k % 2 == 0 ? "FROM" : "TO");
        (int From, int To)[] all = [.. Enumerable.Range(0, words.Length / 2).Select(k => (End(2 * k), End(2 * k + 1)))];
        Link LinkOf(int k, Evaluator evaluator) =>
            given.Length > 0 ? new(all[k].From, all[k].To, given[k]) : evaluator.Measure(all[k].From, all[k].To);
        Judge(call, shell, question, evaluator => [.. all.Select((_, k) => LinkOf(k, evaluator))]);
    }

    /// <summary>The links become the candidates, which carry their other columns into the report.</summary>
    private void RunTogether(ParseResult call, Shell shell, Question question, LinkRows table)
    {
        (Link Link, IReadOnlyList<string> Cells)[] rows = [.. table.Rows];
        if (rows.Length == 0)
            throw Refuse.Empty($"The file of {Settings.Pairs} has no links, so there is no plan to judge.");
        Link[] links = Array.ConvertAll(rows, row => row.Link);
        Candidate[] candidates = Array.ConvertAll(links, link => new Candidate(link.From, link.To, link.Length));
        Buildable listed = question.Buildable with
        {
            Rules = question.Rules with { Candidates = candidates },
            Columns = table.Columns,
            Cells = Array.ConvertAll(rows, row => row.Cells),
        };
        Judge(call, shell, question with { Buildable = listed }, _ => links);
    }

    private void Judge(ParseResult call, Shell shell, Question question, Func<Evaluator, Link[]> list)
    {
        shell.Begin("Evaluating");
        Evaluator evaluator = question.Network.CreateEvaluator(question.Objective, question.Rules, shell.Interrupted);
        Link[] links = list(evaluator);
        foreach (Link link in links)
        {
            if (link.From == link.To)
                question.Warn("link-of-no-length", $"FROM and TO are the same stop, so the link changes nothing.");
            else if (!evaluator.Allows(link.From, link.To) && call.GetValue(Rules.Candidates) is not null)
                question.Warn(
                    "links-barred",
                    $"The link between {question.EndsOf(link)} is not among those that {Settings.Candidates.Named()} "
                        + $"allows. It was judged all the same."
                );
            else
                question.WarnIfBarred(link, evaluator);
        }

        Deliver(call, shell, question, new(evaluator.Evaluate(links), new() { Rules = question.Rules }));
    }

    private void RunMany(ParseResult call, Shell shell, Question question, LinkRows table)
    {
        using var spool = new LinkSpool(table.Columns.Count);
        spool.Fill(table.Rows);
        if (spool.Count == 0)
            question.Warn("no-links", $"The file of {Settings.Pairs.Named()} has no links, so there are no results.");
        question.WarnOfBarred(spool.Read(() => shell.Begin("Checking links")).Select(row => row.Link));

        var rows = spool.Read(() => shell.Begin("Evaluating"));
        (Dataset dataset, LinkRules rules) = (question.Dataset, question.Rules);
        var results = new LinkResults(dataset, question.Objective, rules, table.Columns, rows, shell.Interrupted)
        {
            Asked = Asked(call),
            Nouns = Objective.NounsOf(call),
            Diagnostics = question.Warnings,
        };
        Output.Deliver(call, shell, results.Diagnostics, results.Save, results.Write);
    }

    private void CheckPairs(ParseResult call, string path)
    {
        UsageException.ThrowIf(
            call.GetValue(ends) is [_, ..],
            $"There are both stops and {Settings.Pairs.LeftOut()}. Give the stops, or a file of links."
        );
        UsageException.ThrowIf(
            call.FirstGiven(lengths) is not null,
            $"{Flag.LeftOut("--length")} goes with FROM and TO. With {Settings.Pairs.Named()}, put lengths in a third "
                + $"column."
        );
        UsageException.ThrowIf(
            call.GetValue(Rules.Candidates) is not null,
            $"{Settings.Pairs.LeftOut()} and {Settings.Candidates.LeftOut()} are both lists of links. Give one of them."
        );
        UsageException.ThrowIf(
            path == InputFlags.StandardInput && Input.Path(call) == path,
            $"Both FILE and {Settings.Pairs} are standard input. Put one of them in a file."
        );
        call.Forbid(!call.GetValue(together), [Output.Trips], flag =>
            $"{flag} is for one link or one plan. Leave it out, or add {Flag.Of("--together")}."
        );
        UsageException.ThrowIf(
            !call.GetValue(together) && Output.Includes(call, ReportFormat.Svg, ReportFormat.Html),
            $"A figure or a page shows one link or one plan. Add {Flag.Of("--together")}, or write .json, .csv or "
                + $".geojson."
        );
    }
}
