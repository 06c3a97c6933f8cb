using System.Diagnostics.CodeAnalysis;

namespace Roap;

/// <summary>Refuses, before any long work, a question that means nothing or is past a limit.</summary>
internal static class QuestionChecks
{
    public static void Check(Network network, Objective objective, SearchOptions options)
    {
        objective.Check(network);
        Require(options.Rules is not null, "Rules is null. Leave it out to allow any link.");
        options.Rules.Check(network);
        Require(options.MaxLink >= 0, "MaxLink is negative or NaN. Give a length, or infinity for no limit.");
        Require(options.Sample is null or >= 2, "Sample is under 2. A link needs two stops.");
        Require(!(options.TimeLimit <= TimeSpan.Zero), "TimeLimit is not above 0. Give a time, or null.");
        Require(Enum.IsDefined(options.Method), "Method is not a SearchMethod.");
        ContinuousChecks.CheckSearch(network, objective, options);
        Require(
            options.Method != SearchMethod.Paper
                || (
                    network is Route
                    && objective is { IsPlain: true, Origin: not TripOrigin.EveryStop }
                    && options.Rules == LinkRules.None
                    && double.IsInfinity(options.MaxLink)
                ),
            "The paper's method is for the radius of a route, with no budget, weights or rules. Use SearchMethod.Auto."
        );
        Require(
            network.Space.Metric != Metric.None
                || options.Rules.Factor == 0
                || options.Rules.Candidates?.All(candidate => candidate.Length is not null) == true,
            "The stops have no coordinates, so links cannot be measured. Give candidates with their lengths, or a link factor of 0."
        );

        if (objective.Kind == ObjectiveKind.MeanPairs)
            PairMeanSolver.CheckLimit(network, objective.Demand);
        if (objective.Kind == ObjectiveKind.Mean && options.TimeLimit is null)
            MeanSolver.CheckLimit(network);
    }

    public static void Require([DoesNotReturnIf(false)] bool condition, string message)
    {
        if (!condition)
            throw new ArgumentException(message);
    }
}
