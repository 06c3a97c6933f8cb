using System.CommandLine;
using Roap.IO;
using Roap.Reports;

namespace Roap.Cli;

internal sealed class TradeoffCommand : RoapCommand
{
    private readonly ObjectiveFlags objective = new();
    private readonly SearchFlags search = new();
    private readonly OutputFlags output = new();
    private readonly Option<bool> all = Flag.Switch("--all", "Gives every step, and not a dozen. CSV always does.");

    public TradeoffCommand()
        : base("tradeoff", "Finds the best link at each budget.") =>
        AddFlags([.. objective.All, .. search.All, all, .. output.All]);

    public override void Run(ParseResult call, Shell shell)
    {
        objective.Kind(call);
        UsageException.ThrowIf(
            search.Method(call) == SearchMethod.Paper,
            "--method paper gives one link, not a trade-off. Leave it out; the default method is exact too."
        );
        output.Check(call, Input.Path(call));

        Dataset dataset = Input.Read(call, shell);
        var stops = new StopFinder(dataset);
        IReadOnlyList<Solution> steps = dataset.Network.Tradeoff(
            objective.Resolve(call, stops),
            search.Begin(call, shell),
            shell.Interrupted
        );
        output.Deliver(
            call,
            shell,
            new Report(dataset, steps)
            {
                MaxLink = search.MaxLink(call),
                AllSteps = call.GetValue(all),
                Warnings = [.. dataset.Warnings, .. stops.Warnings],
            }
        );
    }
}
