using System.CommandLine;

namespace Roap.Cli;

internal sealed class TradeoffCommand : QuestionCommand
{
    private readonly Option<bool> all = Flag.Switch("--all", "Gives every step, and not a dozen. CSV always does.");

    public TradeoffCommand()
        : base("tradeoff", "Finds the best link at each budget.") =>
        AddTopics(
            new("What to shorten", [.. Objective.Goal, .. Objective.People]),
            new("What may be built", [Search.MaxLink, .. Rules.All]),
            new("Value for money", Search.Value),
            new("Output", [.. Output.All, all]),
            new("The search", [Search.TimeLimit, Search.Method])
        );

    public override void Run(ParseResult call, Shell shell)
    {
        Question question = Read(call, shell);
        SearchOptions options = BeginSearch(call, shell, question);
        IReadOnlyList<Solution> steps = question.Network.Tradeoff(question.Objective, options, shell.Interrupted);
        Deliver(call, shell, question, new(steps[^1], options) { Steps = steps, AllSteps = call.GetValue(all) });
    }
}
