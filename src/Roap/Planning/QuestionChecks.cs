using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>Refuses, before any long work, a question that means nothing or is past a limit.</summary>
internal static class QuestionChecks
{
    /// <summary>Searches times stops. It is some minutes.</summary>
    private const long MaxPairSteps = 10_000_000_000;

    /// <summary>The tables then take 480 MB.</summary>
    private const long MaxTableSize = 60_000_000;

    private const int MaxFreeStops = 30_000;
    private const string Pairs = "pairs of a stop with people and any stop";

    private const string UseTheDefault = "Leave it out; the default method is exact too.";

    private static readonly Setting Within = new("within");
    private static readonly Setting Paper = new Setting("method").To("paper").LeftOut();

    /// <summary>What it takes to evaluate links.</summary>
    public static void CheckQuery(Network network, Objective objective, LinkRules rules)
    {
        CheckStops(network, objective);
        CheckTrips(network, objective);
        rules.Check(network);
        ContinuousChecks.CheckQuery(network, objective);
        if (objective is { IsSum: true, Origin: TripOrigin.EveryStop })
        {
            LimitException.ThrowIfOver(
                Evaluators.Steps(network, objective),
                MaxPairSteps,
                $"The {NameOf(objective)} between stops",
                Pairs,
                $"Gather the people at fewer stops, or ask about the trips from a facility."
            );
        }
    }

    /// <summary>What it takes to search for links.</summary>
    public static void CheckSearch(Network network, Objective objective, SearchOptions options)
    {
        Require(options.Rules is not null, $"Rules is null. Leave it out to allow any link.");
        CheckQuery(network, objective, options.Rules);
        Require(options.MaxLink >= 0, $"MaxLink is negative or NaN. Give a length, or infinity for no limit.");
        Require(options.Sample is null or >= 2, $"Sample is under 2. A link needs two stops.");
        Require(!(options.TimeLimit <= TimeSpan.Zero), $"TimeLimit is not above 0. Give a time, or null.");
        Require(Enum.IsDefined(options.Method), $"Method is not a SearchMethod.");
        Require(Enum.IsDefined(options.Ranking), $"Ranking is not a LinkRanking.");
        ContinuousChecks.CheckSearch(network, objective, options);
        if (options.Method == SearchMethod.Paper)
            CheckPaper(network, objective, options);
        Require(
            network.Space.Metric != Metric.None
                || options.Rules.Factor == 0
                || options.Rules.Candidates?.All(candidate => candidate.Length is not null) == true,
            $"The stops have no coordinates, so links cannot be measured. Give {new Setting("candidates")} with their "
                + $"lengths, or {new Setting("link-factor").To(0)}."
        );
        CheckLimits(network, objective, options);
    }

    /// <summary>What it takes to ask for more than the one best link.</summary>
    public static void CheckMany(Objective objective, SearchOptions options, string what)
    {
        ContinuousChecks.RefuseMany(objective, what);
        Require(options.Method != SearchMethod.Paper, $"{Paper} gives one link, not {what}. {UseTheDefault}");
    }

    /// <summary>A setting that bars, prices or ranks links; null if any straight link is judged by its gain.</summary>
    public static Message? FirstRule(SearchOptions options)
    {
        string? name = options switch
        {
            { MaxLink: < double.PositiveInfinity } => "max-link",
            { Ranking: not LinkRanking.Gain } => "rank",
            { Rules.Candidates: not null } => "candidates",
            { Rules.Barrier: not null } => "avoid",
            { Rules.Factor: not 1 } => "link-factor",
            { Rules.Extra: not 0 } => "link-extra",
            { Rules.FixedCost: not 0 } => "fixed-cost",
            { Rules.Restrictions: [{ Name: "detour" }, ..] } => "min-detour",
            { Rules.Restrictions: [{ Name: "crossing" }, ..] } => "no-crossing",
            { Rules.Restrictions: [{ Name: "grade" }, ..] } => "elevation",
            _ => null,
        };
        if (name is not null)
            return $"{new Setting(name).LeftOut()}";
        return options.Rules.AreNone ? null : (Message)$"rules for links";
    }

    public static void Require(
        [DoesNotReturnIf(false)] bool condition,
        [InterpolatedStringHandlerArgument(nameof(condition))] Message message
    )
    {
        if (!condition)
            throw Refusal.Of("not-offered", message);
    }

    public static string WhyNoRoute(Network network) =>
        network is Tree ? "is a tree"
        : network.HasOwnTrips ? "has legs that run one way or take their own time"
        : network.PieceCount > 1 ? "is in pieces"
        : "has cycles";

    private static void CheckPaper(Network network, Objective objective, SearchOptions options)
    {
        Require(
            network is Route,
            $"{Paper} is for the radius of a route, and this network {WhyNoRoute(network)}. {UseTheDefault}"
        );
        Require(objective.Facilities.Count <= 1, $"{Paper} is for one facility. {UseTheDefault}");
        Require(
            objective is { IsPlain: true, Origin: not TripOrigin.EveryStop },
            $"{Paper} is for the radius of a route over all its stops, the paper's own question. {UseTheDefault}"
        );
        Message? rule = FirstRule(options);
        Require(rule is null, $"{Paper} is for the paper's own question, which has no {rule}. {UseTheDefault}");
    }

    private static void CheckStops(Network network, Objective objective)
    {
        foreach (int stop in objective.Facilities)
            network.CheckStop(stop);
        foreach ((int from, int to, double count) in objective.Journeys ?? [])
        {
            network.CheckStop(from);
            network.CheckStop(to);
            if (!Space.IsLength(count))
                throw new NetworkException(
                    $"The journeys from {new StopNumber(from)} to {new StopNumber(to)} are {count}. "
                        + $"Give a number from 0 to 1e150."
                );
        }

        void CheckCount(int? count, string what) =>
            Require(
                (count ?? network.Count) == network.Count,
                $"There are {count} {what}. Give one for each of the {network.Count} stops."
            );
        CheckCount(objective.Weights?.Count, "weights");
        CheckCount(objective.Destinations?.Count, "weights of destinations");
        CheckCount(objective.Sites?.Length, "marks of sites");
        Require(objective.Sites?.Contains(true) != false, $"No stop may take the facility. Mark one as a site.");
    }

    private static void CheckTrips(Network network, Objective objective)
    {
        bool isLimited = double.IsFinite(objective.Limit);
        Require(objective.Limit >= 0, $"The limit on trips is negative or NaN. Give a trip, or infinity for no limit.");
        Require(
            objective.IsSum || !isLimited,
            $"A worst trip has no limit, so {Within.LeftOut()} means nothing with it. Leave it out."
        );
        if (objective.Origin == TripOrigin.EveryStop)
            Require(
                !objective.IsTowardFacility,
                $"Trips between stops have no facility to run toward. Leave out {new Setting("toward").LeftOut()}."
            );
        else
            Require(
                !objective.HasOwnPairs,
                $"Destinations and journeys are for the objectives between stops. Choose one of those."
            );
        Require(
            objective.Journeys?.Any(journey => journey.Count > 0) != false,
            $"There are no journeys. Give some with a count above 0."
        );
        Require(
            objective is not { IsMean: true, Origin: TripOrigin.EveryStop, HasOwnPairs: false }
                || objective.Demand.Served(network.Count).Length >= 2,
            $"A mean trip between stops needs people at two stops or more."
        );
        if (network.PieceCount > 1 && double.IsInfinity(objective.Scoring.Of(double.PositiveInfinity)))
        {
            Setting coverage = new Setting("objective").To(
                objective.Origin == TripOrigin.EveryStop ? "coverage-pairs" : "coverage"
            );
            Message ofASum =
                $"a trip may have no end. Give {Within.Pick("TRIP")}, and a longer one counts as that long, or ask";
            Message why = objective.IsSum ? ofASum : $"the worst trip may have no end. Ask";
            throw Refusal.Of(
                "endless-trip",
                $"The network is in {network.PieceCount:N0} pieces, so {why} for {coverage}."
            );
        }
    }

    private static void CheckLimits(Network network, Objective objective, SearchOptions options)
    {
        if (objective is { IsSum: true, Origin: TripOrigin.EveryStop })
        {
            bool isLimited = double.IsFinite(objective.Limit);
            LimitException.ThrowIfOver(
                PairSumSolver.TableSize(network, objective),
                MaxTableSize,
                $"The best link for the {NameOf(objective)} between stops",
                isLimited ? $"{Pairs} within the limit" : Pairs,
                $"Gather the people at fewer stops, {(isLimited ? "lower" : "limit trips with")} {Within}, or ask "
                    + $"about the trips from a facility."
            );
        }
        if (objective is { IsSum: true, Origin: TripOrigin.Stop } && options.TimeLimit is null)
        {
            LimitException.ThrowIfOver(
                network.Count,
                MaxFreeStops,
                $"The best link for the {NameOf(objective)} from a free facility",
                "stops",
                $"Fix the facility with {new Setting("facility")}, or give {new Setting("time-limit")} to get the best "
                    + $"link found by then."
            );
        }
    }

    private static string NameOf(Objective objective) =>
        objective.Score switch
        {
            TripScore.Worst => "worst trip",
            TripScore.Mean => "mean trip",
            TripScore.Uncovered => "coverage",
        };
}
