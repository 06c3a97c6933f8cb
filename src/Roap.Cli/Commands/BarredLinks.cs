namespace Roap.Cli;

/// <summary>Says which rules bar a link, and how to lift each.</summary>
internal static class BarredLinks
{
    private const string Code = "links-barred";

    /// <summary>The search for a barred link only explains an answer, so it may not take long.</summary>
    private static readonly TimeSpan MostTime = TimeSpan.FromSeconds(3);

    /// <summary>Says what bars a link that the user has given.</summary>
    public static void WarnIfBarred(this Question question, Link link, Evaluator evaluator)
    {
        if (evaluator.BlockedBy(link.From, link.To) is not { Count: > 0 } bars)
            return;
        Message faults = List(bars.Select(rule => Words(rule, question.Dataset).Fault));
        question.Warn(Code, $"The link between {question.EndsOf(link)} {faults}. It was judged all the same.");
    }

    /// <summary>Says how many of a file's links each rule bars.</summary>
    public static void WarnOfBarred(this Question question, IEnumerable<Link> links)
    {
        if (RulesOf(question.Rules) is not { Length: > 0 } all)
            return;
        IEnumerable<IBarrier> bars = links.SelectMany(link => all.Where(rule => rule.Blocks(link.From, link.To)));
        foreach ((IBarrier rule, int count) in bars.CountBy(rule => rule))
        {
            Message fault = Words(rule, question.Dataset).Fault;
            question.Warn(Code, $"A rule bars {count:N0} of the links: each {fault}. They were judged all the same.");
        }
    }

    /// <summary>Where no link gains under the rules, says what bars the best link without them.</summary>
    public static void WarnOfBarredBest(this Question question, SearchOptions options, CancellationToken cancellation)
    {
        LinkRules rules = options.Rules;
        bool isLimited = double.IsFinite(options.MaxLink) && question.Dataset.Travel is not null;
        if ((RulesOf(rules).Length == 0 && !isLimited) || question.Clock.IsCancellationRequested)
            return;
        Solution Best(double maxLink)
        {
            SearchOptions free = options with
            {
                Rules = rules with { Barrier = null, Restrictions = [] },
                MaxLink = maxLink,
                Method = SearchMethod.Auto,
                Progress = null,
                TimeLimit = options.TimeLimit / 20 < MostTime ? options.TimeLimit / 20 : MostTime,
            };
            return question.Network.BestLink(question.Objective, free, cancellation);
        }

        Solution best = Best(options.MaxLink);
        if (best.Link is null && double.IsFinite(options.MaxLink))
            best = Best(double.PositiveInfinity);
        if (best.Link is not { } link)
            return;

        List<(Message Fault, Setting Mend)> faults =
        [
            .. RulesOf(rules)
                .Where(rule => rule.Blocks(link.From, link.To))
                .Select(rule => Words(rule, question.Dataset)),
        ];
        if (link.Length > options.MaxLink)
        {
            // Two digits of it, rounded up.
            double enough = double.Parse($"{link.Length * 1.06:G2}", provider: null);
            string unit = question.Dataset.Unit is { } symbol ? $" {symbol}" : "";
            faults.Insert(0, ($"is longer than {options.MaxLink:G6}{unit}", Flag.Of("--max-link").To(enough)));
        }

        if (faults.Count == 0)
            return;
        IEnumerable<Message> mends = faults
            .GroupBy(each => each.Mend.Advice, each => each.Mend)
            .Select(same =>
                (Message)
                    $"{(same.Key == Advice.Give ? "give" : "leave out")} {same.Aggregate((all, next) => all.And(next))}"
            );
        question.Warn(
            "best-barred",
            $"Without the rules, the best link{(best.IsExact ? "" : " found")} is between {question.EndsOf(link)}. It "
                + $"{List(faults.Select(each => each.Fault))}. To allow it, {List(mends)}."
        );
    }

    private static IBarrier[] RulesOf(LinkRules rules) =>
        rules.Barrier is { } barrier ? [.. rules.Restrictions, barrier] : [.. rules.Restrictions];

    private static (Message Fault, Setting Mend) Words(IBarrier rule, Dataset dataset) =>
        (rule as ILinkRule)?.Name switch
        {
            "closed-end" => ($"ends in a tunnel, on a bridge or on a motorway", Settings.Allow.To("any-end")),
            "building" => ($"touches a building", Settings.Allow.To("buildings")),
            "crossing" when dataset.Travel is null => ($"crosses a leg", Settings.NoCrossing.LeftOut()),
            "crossing" => ($"crosses a street or a path", Settings.Allow.To("crossings")),
            "detour" => ($"cuts off too small a detour", Flag.Of("--min-detour").To(0)),
            "grade" => ($"is too steep", Settings.Elevation.LeftOut()),
            null => ($"touches a barrier of {Settings.Avoid.Named()}", Settings.Avoid.LeftOut()),
            var name => ($"breaks the rule on {name}", new Setting(name).LeftOut()),
        };

    private static Message List(IEnumerable<Message> clauses) => clauses.Aggregate((all, next) => $"{all}, and {next}");
}
