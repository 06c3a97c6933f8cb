using static Roap.QuestionChecks;

namespace Roap;

/// <summary>Refuses what is not offered for the continuous diameter. Other objectives pass.</summary>
internal static class ContinuousChecks
{
    private static readonly Message Mend =
        $"Leave out {new Setting("continuous").LeftOut()} to ask for the diameter between stops.";

    /// <summary>A given link can be judged on any route or tree.</summary>
    public static void CheckQuery(Network network, Objective objective)
    {
        if (!objective.IsContinuous)
            return;
        Require(
            network is not Graph,
            $"The continuous diameter is for routes and trees, and this network {WhyNoRoute(network)}. {Mend}"
        );
        Require(
            objective is { Weights: null, HasOwnPairs: false },
            $"The continuous diameter counts every point alike, so it takes no weights. {Mend}"
        );
    }

    /// <summary>A search must know where every point of a leg lies, and be free to move the link's ends.</summary>
    public static void CheckSearch(Network network, Objective objective, SearchOptions options)
    {
        if (!objective.IsContinuous)
            return;
        Message? rule = FirstRule(options);
        Require(
            rule is null,
            $"The continuous diameter is for a straight link that may go anywhere, with no budget or rules, so not "
                + $"with {rule}. {Mend}"
        );
        Require(
            options.Method == SearchMethod.Auto,
            $"The continuous diameter has one method, since its link is not a pair of stops. Leave out "
                + $"{new Setting("method").LeftOut()}."
        );
        Require(
            network.Space.Dimensions > 0,
            $"The continuous diameter needs coordinates, to measure a link that ends along a leg. {Mend}"
        );
        Require(
            HasStraightLegs(network),
            $"The continuous diameter needs straight legs, to know where each point lies, and these have lengths of "
                + $"their own. Give the lines with all their bends, and no lengths."
        );
    }

    /// <summary>Refuses a question for more than one link, or for a link under a budget.</summary>
    public static void RefuseMany(Objective objective, string what) =>
        Require(
            !objective.IsContinuous,
            $"The continuous diameter is offered for the one best link, and not for {what}. {Mend}"
        );

    private static bool HasStraightLegs(Network network)
    {
        double difference = 0;
        for (int leg = 0; leg < network.LegCount; leg++)
        {
            (int from, int to, double length) = network.LegAt(leg);
            difference += Math.Abs(length - network.Space.Distance(from, to));
        }

        return difference <= Tolerance.Length.Of(network.Length);
    }
}
