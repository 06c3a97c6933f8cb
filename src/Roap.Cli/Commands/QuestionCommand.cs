using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

/// <summary>A command that reads a question about links, and reports an answer.</summary>
internal abstract class QuestionCommand(string name, string description) : RoapCommand(name, description)
{
    /// <summary>The flags that the JSON's question could not tell from the answer, with their fields.</summary>
    private static readonly Dictionary<string, string> Recorded = new()
    {
        ["--weight"] = "weight",
        ["--demand"] = "demandFile",
        ["--destinations"] = "destinationsFile",
        ["--destination-weight"] = "destinationWeight",
        ["--journeys"] = "journeysFile",
        ["--zones"] = "zonesFile",
        ["--facilities"] = "facilitiesFile",
        ["--candidates"] = "candidatesFile",
        ["--avoid"] = "avoidFiles",
        ["--elevation"] = "elevationFiles",
        ["--max-grade"] = "maxGrade",
        ["--min-detour"] = "minDetour",
        ["--allow"] = "allow",
        ["--speed"] = "speed",
        ["--link-speed"] = "linkSpeed",
        ["--length-column"] = "lengthColumn",
        ["--top"] = "top",
        ["--apart"] = "apart",
    };

    /// <summary>So that a small network gets its whole report, however short the time limit.</summary>
    private static readonly TimeSpan LeastTimeForExtras = TimeSpan.FromSeconds(0.2);

    /// <summary>A map cannot leave out the network, so the time for it is set aside, as measured on Porto.</summary>
    private static readonly TimeSpan TimeToDrawAStop = TimeSpan.FromMicroseconds(4.5);

    protected ObjectiveFlags Objective { get; } = new();

    protected RuleFlags Rules { get; } = new();

    protected SearchFlags Search { get; } = new();

    protected OutputFlags Output { get; } = new();

    protected static Dictionary<string, object> Asked(ParseResult call) =>
        call
            .CommandResult.Children.OfType<OptionResult>()
            .Where(given => given.Tokens.Count > 0 && Recorded.ContainsKey(given.Option.Name))
            .OrderBy(given => given.Option.Name, StringComparer.Ordinal)
            .ToDictionary(given => Recorded[given.Option.Name], ValueOf);

    /// <summary>Checks the call, and reads its files.</summary>
    /// <param name="call">The call.</param>
    /// <param name="shell">Its surroundings.</param>
    /// <param name="bringsLengths">Whether the command gives its links their lengths itself.</param>
    protected Question Read(ParseResult call, Shell shell, bool bringsLengths = false)
    {
        Objective.Check(call);
        Rules.Check(call);
        Output.Check(call, Input.Path(call));
        foreach ((string flag, string path) in call.InputFiles())
        {
            UsageException.ThrowIf(
                path == InputFlags.StandardInput && flag != "--pairs",
                $"{Flag.Of(flag)} cannot be standard input. Put it in a file."
            );
        }

        ReadOptions options = InputFlags.Options(call, shell) with
        {
            ReadsMap = shell.Answered is not null || Output.Includes(call, ReportFormat.Svg, ReportFormat.Html),
            WeightColumn = Objective.StopWeights(call),
            AllowUnplaced = bringsLengths || Rules.NeedsNoPlaces(call),
            HasSideFiles = call.InputFiles().Any(),
            Tags = [.. call.InputFiles().Select(file => file.Path).Where(SideFiles.IsTag)],
        };
        Dataset dataset = Input.Read(call, shell, options);
        shell.StopIds = dataset.StopIds;
        var stops = new StopFinder(dataset);
        var files = new SideFiles(stops, options, shell.Interrupted);
        Objective objective = StreetRules.WithDefaults(Objective.Resolve(call, dataset, stops, files), dataset);
        Buildable buildable = Rules.Resolve(call, dataset, files);
        double longest = call.GetValue(Search.MaxLink) ?? buildable.UsualMaxLink;
        buildable = buildable with { Rules = Search.Priced(call, dataset.Network, buildable.Rules, longest) };
        Shape[] background = [.. (call.GetValue(Output.Background) ?? []).SelectMany(files.Background)];
        var question = new Question(dataset, stops, files, objective, buildable, background);
        if (!bringsLengths && !Rules.SetsLengths(call))
            question.WarnOfUnits();
        question.WarnOfBarriers();
        return question;
    }

    /// <summary>Starts the clock. The search leaves a share of the time to the report.</summary>
    protected SearchOptions BeginSearch(ParseResult call, Shell shell, Question question)
    {
        SearchOptions options = Search.Begin(call, shell, question.Buildable);
        if (options.TimeLimit is not { } limit)
            return options;
        bool draws = Output.Includes(call, ReportFormat.Svg, ReportFormat.Html),
            needsTrips = draws || call.GetValue(Output.Trips);
        double left = draws ? Math.Max(0.5, 1 - question.Network.Count * TimeToDrawAStop / limit) : 1;
        question.Clock.CancelAfter(limit * left > LeastTimeForExtras ? limit * left : LeastTimeForExtras);
        return options with { TimeLimit = limit * Math.Min(needsTrips ? 0.7 : 1, 0.9 * left) };
    }

    protected void Deliver(ParseResult call, Shell shell, Question question, Answer answer)
    {
        question.WarnOfTouchingEnds(answer.Steps?[0] ?? answer.Solution);
        question.WarnOfMeters("--max-link", answer.Options.MaxLink);
        question.WarnOfMeters("--budget", question.Rules.Candidates is null ? answer.Budget : null);
        question.WarnOfEntrances(answer.Solution);
        if (answer.Solution is { Link: null, IsExact: true, Links: [] })
            question.WarnOfBarredBest(answer.Options, shell.Interrupted);
        if (answer.Budget is not null || answer.Steps is not null)
            question.WarnOfCosts();
        var report = new Report(question.Dataset, answer.Solution, answer.Steps)
        {
            Options = answer.Options with { Progress = null, TimeLimit = Search.Limit(call) },
            MostLinks = answer.MostLinks,
            Budget = answer.Budget,
            Asked = Asked(call),
            Nouns = Objective.NounsOf(call),
            AllSteps = answer.AllSteps,
            Alternatives = answer.Alternatives,
            SeeksBargain = answer.SeeksBargain,
            Deadline = question.Clock.Token,
            Candidates = answer.Configurations,
            CandidateColumns = question.Buildable.Columns,
            CandidateCells = question.Buildable.Cells,
            Barriers = question.Buildable.Barriers,
            Background = question.Background,
            ListTrips = call.GetValue(Output.Trips),
            Title = call.GetValue(Output.Title),
            Diagnostics = question.Warnings,
        };
        Output.Deliver(call, shell, report);
    }

    /// <summary>A file is recorded without its folder, which is no part of the question.</summary>
    private static object ValueOf(OptionResult given)
    {
        bool isFile = given.Option.HelpName == Flag.File;
        string[] texts = [.. given.Tokens.Select(token => isFile ? Path.GetFileName(token.Value) : token.Value)];
        return given.Option switch
        {
            Option<string[]> => texts,
            Option<int?> or Option<double?> => double.Parse(texts[0], CultureInfo.InvariantCulture),
            _ => texts[0],
        };
    }
}
