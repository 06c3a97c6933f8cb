using System.CommandLine;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

internal sealed class SolveCommand : RoapCommand
{
    private readonly ObjectiveFlags objective = new();
    private readonly SearchFlags search = new();
    private readonly OutputFlags output = new();
    private readonly Option<bool> explain = Flag.Switch(
        "--explain",
        "Shows each of the paper's configurations, and the winner. It implies --method paper."
    );

    public SolveCommand()
        : base("solve", "Finds the best link, and where the facility goes.") =>
        AddFlags([.. objective.All, .. search.All, output.Trips, explain, .. output.All]);

    public override void Run(ParseResult call, Shell shell)
    {
        bool explains = call.GetValue(explain),
            byPaper = explains || search.Method(call) == SearchMethod.Paper;
        string paper = explains ? "--explain" : "--method paper";
        ObjectiveKind kind = objective.Kind(call);
        UsageException.ThrowIf(
            byPaper && (kind == ObjectiveKind.Diameter || search.MaxLink(call) is not null),
            $"{paper} is for the radius with no budget, the paper's own question. Leave it out; the default method is exact too."
        );
        UsageException.ThrowIf(
            explains && (kind != ObjectiveKind.Radius || search.Method(call) == SearchMethod.Exhaustive),
            "--explain shows the paper's method, whose center may be anywhere. Leave out --center, --facility and --method."
        );
        UsageException.ThrowIf(
            explains && !output.Includes(call, ReportFormat.Text, ReportFormat.Json),
            "--explain is shown in text and JSON. Ask for one of them."
        );
        bool trips = output.ListsTrips(call);
        output.Check(call, Input.Path(call));

        Dataset dataset = Input.Read(call, shell);
        UsageException.ThrowIf(
            byPaper && dataset.Network is Tree,
            $"{paper} is for routes only, and this network is a tree. Leave it out; the default method is exact too."
        );
        var stops = new StopFinder(dataset);
        SearchOptions options = search.Begin(call, shell);
        Solution best = dataset.Network.BestLink(
            objective.Resolve(call, stops),
            byPaper ? options with { Method = SearchMethod.Paper } : options,
            shell.Interrupted
        );

        bool paperFails = byPaper && dataset.Network.Violation is not null;
        string[] fallback = paperFails
            ? [$"{paper} needs the triangle inequality, so the answer comes from a search over pairs instead."]
            : [];
        output.Deliver(
            call,
            shell,
            new Report(dataset, best)
            {
                MaxLink = search.MaxLink(call),
                ListTrips = trips,
                Candidates =
                    explains && !paperFails ? ((Route)dataset.Network).PaperCandidates(shell.Interrupted) : null,
                Warnings = [.. dataset.Warnings, .. stops.Warnings, .. fallback],
            }
        );
    }
}
