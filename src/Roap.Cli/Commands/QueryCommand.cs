using System.CommandLine;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

internal sealed class QueryCommand : RoapCommand
{
    private readonly Argument<string?> from = new("FROM")
    {
        Description = "The stop at one end of the link, by number or name.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Argument<string?> to = new("TO")
    {
        Description = "The stop at the other end.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<double?> length = Flag.Length(
        "--length",
        "The link's length, in place of the straight line."
    );
    private readonly Option<string?> pairs = Flag.Text(
        "--pairs",
        "PATH",
        "Many links, from a CSV file of from,to[,length]; - for standard input."
    );
    private readonly ObjectiveFlags objective = new();
    private readonly OutputFlags output = new();

    public QueryCommand()
        : base("query", "Tells what one given link achieves, or each of many.")
    {
        Add(from);
        Add(to);
        AddFlags([length, pairs, .. objective.All, output.Trips, .. output.All]);
    }

    public override void Run(ParseResult call, Shell shell)
    {
        objective.Kind(call);
        if (call.GetValue(pairs) is { } path)
            RunMany(call, shell, path);
        else if ((call.GetValue(from), call.GetValue(to)) is ({ } first, { } second))
            RunOne(call, shell, first, second);
        else
            throw new UsageException(
                "The link is missing. Give its two stops, FROM and TO, or a file of links with --pairs."
            );
    }

    private static FileStream OpenPairs(string path)
    {
        try
        {
            return File.OpenRead(path);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new IOException($"Cannot read --pairs {path}: {error.Message} Name a CSV file of links.", error);
        }
    }

    private void RunOne(ParseResult call, Shell shell, string first, string second)
    {
        bool trips = output.ListsTrips(call);
        output.Check(call, Input.Path(call));
        Dataset dataset = Input.Read(call, shell);
        var stops = new StopFinder(dataset);
        int a = ObjectiveFlags.Find(stops, first, from.Name),
            b = ObjectiveFlags.Find(stops, second, to.Name);
        shell.Begin("Evaluating");
        Solution solution = dataset
            .Network.CreateEvaluator(objective.Resolve(call, stops))
            .Evaluate(a, b, call.GetValue(length) ?? dataset.Network.Space.Distance(a, b));
        string[] loop = a == b ? ["FROM and TO are the same stop, so the link changes nothing."] : [];
        output.Deliver(
            call,
            shell,
            new Report(dataset, solution)
            {
                ListTrips = trips,
                Warnings = [.. dataset.Warnings, .. stops.Warnings, .. loop],
            }
        );
    }

    private void RunMany(ParseResult call, Shell shell, string path)
    {
        bool piped = path == InputFlags.StandardInput;
        UsageException.ThrowIf(
            call.GetValue(from) is not null,
            "There are both stops and --pairs. Give one link, or a file of links."
        );
        UsageException.ThrowIf(
            call.GetValue(length) is not null,
            "--length is for one link. With --pairs, put lengths in a third column."
        );
        UsageException.ThrowIf(
            call.GetValue(output.Trips),
            "--trips is for one link. Leave it out, or give FROM and TO in place of --pairs."
        );
        UsageException.ThrowIf(
            piped && Input.Path(call) == path,
            "Both FILE and --pairs are standard input. Put one of them in a file."
        );
        UsageException.ThrowIf(
            output.Includes(call, ReportFormat.Svg, ReportFormat.Html),
            "A figure or a page shows one link. With --pairs, write .json, .csv or .geojson."
        );
        output.Check(call, Input.Path(call), path);

        using Stream table = piped ? shell.OpenInput() : OpenPairs(path);
        Dataset dataset = Input.Read(call, shell);
        var stops = new StopFinder(dataset);
        Objective goal = objective.Resolve(call, stops);
        shell.Begin("Reading links");
        using var links = new LinkSpool();
        links.AddRange(LinkFile.Read(table, stops, shell.Interrupted));
        string[] none = links.IsEmpty ? ["The file of --pairs has no links, so there are no results."] : [];
        var results = new LinkResults(dataset, goal, links.Read(() => shell.Begin("Evaluating")))
        {
            Warnings = [.. dataset.Warnings, .. stops.Warnings, .. none],
        };
        output.Deliver(call, shell, results.Warnings, results.Save, results.Write);
    }
}
