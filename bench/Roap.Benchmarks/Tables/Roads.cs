namespace Roap.Benchmarks;

/// <summary>The library on networks with cycles, with the cheapest of a tie as the command line asks for it.</summary>
internal static class Roads
{
    private const double Budget = 0.5;

    private static readonly TimeSpan TimeForAPlan = TimeSpan.FromSeconds(5);

    /// <summary>Four questions and the trade-off, against one Dijkstra in C++, whose longest trip is checked.</summary>
    public static string Questions(IEnumerable<Layout> layouts)
    {
        using var scratch = new Scratch();
        List<string[]> rows = [];
        foreach (Layout layout in layouts)
        {
            (double longest, double dijkstra) = Scratch.Figures(
                "artifacts/benchmarks/dijkstra",
                scratch.Text(layout.Lines())
            );
            Peers.RequireEqual(
                longest,
                layout.Build().BestLink(Objective.RadiusFrom(layout.Facility)).Before,
                layout.Name
            );
            string Ratio(Question question, double budget)
            {
                var options = new SearchOptions
                {
                    MaxLink = budget,
                    PreferCheapest = true,
                    TimeLimit = Markdown.Patience,
                };
                (double seconds, Solution best) = Timing.Of(layout.Build, network =>
                    network.BestLink(question.For(layout.Space), options)
                );
                return (best.IsExact ? "" : "stopped at ") + Markdown.Number(seconds / dijkstra);
            }

            var upToTheBudget = new SearchOptions { MaxLink = Budget, TimeLimit = 2 * Markdown.Patience };
            rows.Add([
                layout.Name,
                $"{layout.Space.Count:N0}",
                Markdown.Time(dijkstra),
                .. Question.OnRoads.Select(each => $"{Ratio(each, double.PositiveInfinity)} / {Ratio(each, Budget)}"),
                Markdown.Time(Timing.Of(layout.Build, network => network.Tradeoff(options: upToTheBudget))),
            ]);
        }

        return Markdown.Table(
            [
                "Network",
                ">Stops",
                ">One Dijkstra",
                .. Question.OnRoads.Select(each => each.Heading),
                ">Trade-off to 500 m",
            ],
            rows
        );
    }

    /// <summary>Three links chosen together, against adding the best single link three times.</summary>
    public static string Plans(IEnumerable<Layout> layouts)
    {
        const int Links = 3;
        var options = new SearchOptions { MaxLink = Budget, PreferCheapest = true };
        List<string[]> rows = [];
        foreach (Layout layout in layouts)
        {
            foreach (Question question in (Question[])[Question.Facility, Question.AtAStop, Question.Mean])
            {
                Objective objective = question.For(layout.Space);
                (double greedyTime, double greedy) = Timing.Of(() => OneByOne(layout, Links, objective, options));
                (double time, Solution plan) = Timing.Of(() =>
                    layout
                        .Build()
                        .BestLinks(Links, objective: objective, options: options with { TimeLimit = TimeForAPlan })
                );
                rows.Add([
                    $"{layout.Name}, {layout.Space.Count:N0} stops",
                    question.Name,
                    $"{plan.Before:F3}",
                    $"{greedy:F3}",
                    Markdown.Time(greedyTime),
                    $"{plan.After:F3}",
                    plan.IsExact ? "exact" : $"{plan.Bound:F3}",
                    Markdown.Time(time),
                ]);
            }
        }

        return Markdown.Table(
            ["Network", "Question", ">Before", ">One by one", ">Time", ">Together", ">Bound", ">Time"],
            rows
        );
    }

    private static double OneByOne(Layout layout, int links, Objective objective, SearchOptions options)
    {
        Solution best = layout.Build().BestLink(objective, options);
        return links > 1 && best.Link is { } link
            ? OneByOne(
                layout with
                {
                    Legs = [.. layout.Legs, new(link.From, link.To, link.Length)],
                },
                links - 1,
                objective,
                options
            )
            : best.After;
    }
}
