namespace Roap.Tests;

/// <summary>Several links at once, against trying every set.</summary>
public class PlanTests
{
    [Theory]
    [InlineData(false, 8, 3, 350)]
    [InlineData(false, 16, 2, 40)]
    [InlineData(true, 30, 9, 350)]
    public void ThePlanIsBestAndHasNoIdleLink(bool listed, int stops, int links, int seeds) =>
        Check.ForSeeds(seeds, random =>
        {
            var (question, most, budget, best) = Ask(random, listed, stops, links);
            SearchMethod method = listed && random.Next(6) == 0 ? SearchMethod.Exhaustive : SearchMethod.Auto;
            Solution plan = question.Network.BestLinks(
                most,
                budget,
                question.Objective,
                question.Options with
                {
                    Method = method,
                }
            );
            question.Verify(plan);
            Check.Same(best, plan.After);
            Assert.True(plan.IsExact);
            Assert.InRange(plan.Links.Count, 0, most);
            Assert.InRange(plan.Cost, 0, budget * (1 + 1e-9));
            Assert.All(plan.Contributions(), added => Assert.True(added > 0));
        });

    /// <summary>A good start would hide a fault in either, so here they run with none.</summary>
    [Theory]
    [InlineData(false, 8, 3, 300)]
    [InlineData(false, 16, 2, 30)]
    [InlineData(true, 30, 9, 300)]
    public void TheBoundHoldsAndTheSearchAloneFindsTheBest(bool listed, int stops, int links, int seeds) =>
        Check.ForSeeds(seeds, random =>
        {
            var (question, most, budget, best) = Ask(random, listed, stops, links);
            var effort = new Effort(default) { SplitsAllWork = random.Next(2) == 0 };
            PlanInquiry inquiry = Inquire(question.Planner(random), effort, most, budget);
            var bounds = new PlanBounds(inquiry);
            bounds.Run();
            Check.AtMost(best, inquiry.Floor);
            new PlanSearch(inquiry).Run(bounds.ByCenter);
            Check.Same(best, inquiry.Best.Value);
        });

    /// <summary>Split work makes the tables start from one group of all the links.</summary>
    [Theory]
    [InlineData(false, 9, 3, 150)]
    [InlineData(true, 12, 9, 400)]
    public void TablesBoundEveryPlanAndAreExactWhereNoLinkFeedsAnother(bool listed, int stops, int links, int seeds) =>
        Check.ForSeeds(seeds, random =>
        {
            var (question, most, budget, best) = Ask(random, listed, stops, links, each => each.Facilities.Count > 0);
            var effort = new Effort(default) { SplitsAllWork = random.Next(2) == 0 };
            PlanInquiry inquiry = Inquire(question.Planner(random), effort, most, budget);
            new PlanBounds(inquiry).Run();
            var tables = new TableStage(inquiry);
            tables.Run(persistence: 1000);
            Check.AtMost(best, inquiry.Floor);
            Assert.True(inquiry.IsProven || !tables.HasEveryPlan);
        });

    /// <summary>Random tables leave a gap to the Lagrangian bound far more often than networks do.</summary>
    [Fact]
    public void SitesJoinedToAHubAreChosenBest() => Check.ForSeeds(150, random =>
        {
            const int Sites = 14;
            int people = random.Next(20, 40);
            double unit = random.Pick(1, 1, 0.1, Math.PI);
            double[][] trips = Draw(people, _ => Draw(Sites, _ => unit * random.Next(20, 60)));
            double[] costs = Draw(Sites, _ => (double)random.Next(1, 9));
            double[] weights = Draw(people, _ => random.Pick(1, 1, 1, 3.0));
            (int most, double budget) = random.Pick((3, double.PositiveInfinity), (4, 12), (int.MaxValue, 10));

            // The hub is stop 0, and then come the sites and the people. No way through a third stop is shorter.
            Leg[] legs =
            [
                .. Enumerable.Range(1, Sites).Select(site => new Leg(0, site, 1e4)),
                .. trips.SelectMany((row, who) => row.Select((trip, site) => new Leg(1 + site, 1 + Sites + who, trip))),
            ];
            Objective objective = random
                .Pick(
                    Objective.MeanFrom([0]),
                    Objective.RadiusFrom(0),
                    Objective.CoverageFrom([0]).WithLimit(27.5 * unit)
                )
                .WithWeights([.. new double[1 + Sites], .. weights]);
            var rules = new LinkRules { Candidates = Draw(Sites, site => new Candidate(0, 1 + site, 0, costs[site])) };

            double Best(int first, int left, double money, double[] now) =>
                Enumerable
                    .Range(first, left == 0 ? 0 : Sites - first)
                    .Where(site => costs[site] <= money)
                    .Select(site =>
                        Best(
                            site + 1,
                            left - 1,
                            money - costs[site],
                            Draw(people, who => Math.Min(now[who], trips[who][site]))
                        )
                    )
                    .Append(objective.ValueOf([.. new double[1 + Sites], .. now]))
                    .Min();
            double best = Best(0, most, budget, Draw(people, who => 1e4 + trips[who].Min()));

            var graph = new Graph(Space.Unplaced(1 + Sites + people), legs);
            Planner planner = Planner.For(graph, objective, new() { Rules = rules }, CancellationToken.None);
            PlanInquiry inquiry = Inquire(planner, new(default), most, budget);
            new TableStage(inquiry).Run(persistence: 100);
            Check.Same(best, inquiry.Best.Value);
            Check.Same(best, inquiry.Floor);
        });

    [Fact]
    public void ACoverIsFoundWhereOneIsHidden() => Check.ForSeeds(20, random =>
        {
            const int Rows = 60,
                Most = 10;
            int[] Some(int _) => [.. Draw(6, _ => random.Next(Rows)).Distinct()];
            int[][] sets = [.. Draw(80, Some), .. Enumerable.Range(0, Rows).Chunk(Rows / Most)];
            random.Shuffle(sets);
            Column[] columns =
            [
                .. sets.Select(rows => new Column(new([], 0, Most, true), rows, new double[rows.Length])),
            ];
            var table = new LossTable(Draw(Rows, _ => 1.0), columns, new(Most, double.PositiveInfinity));
            List<int> cover = CoverSearch.Find(table, 10_000_000, new(default));
            Assert.Equal((Most, Rows), (cover.Count, cover.SelectMany(column => sets[column]).Distinct().Count()));
        });

    /// <summary>It is the stage before any swap or search.</summary>
    [Fact]
    public void AddingOneByOneTakesTheBestLinkEachTime() => Check.ForSeeds(100, random =>
        {
            var question = new Question(random, random.Next(8, 16));
            PlanInquiry inquiry = Inquire(question.Planner(random), new(default), 4, double.PositiveInfinity);
            PricedLink[] added = new PlanBuilder(inquiry).AddOneByOne();
            BruteForce truth = question.Truth;
            for (int count = 0; count < Math.Min(4, added.Length + 1); count++)
            {
                BruteForce[] options = [truth, .. question.Allowed.Select(link => truth.With(link.Edge))];
                truth = count < added.Length ? truth.With(added[count].Edge) : truth;
                Check.AtMost(options.Min(each => each.Value(question.Objective)), truth.Value(question.Objective));
            }
            Check.Same(truth.Value(question.Objective), inquiry.Best.Value);
        });

    [Fact]
    public void TwoLinksGainWhereNeitherDoesAlone()
    {
        // Two like hooks from one facility.
        var route = Route.Planar([-1, -1, 0, 0, 0, 1, 1], [0, 9, 9, 0, -9, -9, 0]);
        Assert.Null(route.BestLink(Objective.RadiusFrom(3)).Link);
        Solution plan = route.BestLinks(2, objective: Objective.RadiusFrom(3));
        Assert.Equal((19, 10, 2), (plan.Before, plan.After, plan.Cost));
        Assert.Equal([9, 9], plan.Contributions());
    }

    [Fact]
    public void AChainOfLinksTakesThePlaceOfTwoThatGainAlone()
    {
        // Every stop hangs on the facility by a leg of its own. Two links by way of stop 1 save the people of 2 most.
        var star = new Graph(Space.Unplaced(5), Draw(4, stop => new Leg(0, 1 + stop, 10)));
        Candidate[] candidates = [new(0, 1, 1), new(1, 2, 1), new(0, 3, 9), new(0, 4, 9)];
        Objective objective = Objective.MeanFrom([0]).WithWeights([0, 0, 2, 1, 1]);
        SearchOptions options = new() { Rules = new() { Candidates = candidates } };
        Planner planner = Planner.For(star, objective, options, CancellationToken.None);
        PlanInquiry inquiry = Inquire(planner, new(default), 2, double.PositiveInfinity);
        var builder = new PlanBuilder(inquiry);
        builder.AddOneByOne();
        builder.Improve();
        Assert.Equal(9.5, inquiry.Best.Value);
        builder.TryChains(new(inquiry.PathsWith([]), [new(0, 0)], inquiry.Allowed, 2, startsAtOrigin: false));
        Assert.Equal(6, inquiry.Best.Value);
    }

    [Fact]
    public void APlanThatRunsOutOfTimeIsNotCalledExact()
    {
        Graph graph = Samples.Graph(new Random(3), 3000);
        Assert.False(graph.BestLinks(6, options: new() { TimeLimit = TimeSpan.FromMilliseconds(1) }).IsExact);
    }

    [Fact]
    public void WorkThatIsCutShortLeavesATrueBoundAndNoIdleLink() => Check.ForSeeds(300, random =>
        {
            var (question, most, budget, best) = Ask(random, listed: random.Next(2) == 0, 8, 2);
            var effort = new Effort(default) { MaxSteps = 1 << random.Next(4, 16) };
            PlanInquiry inquiry = Inquire(question.Planner(random), effort, most, budget);
            new PlanSolver(inquiry, TimeSpan.FromHours(1)).Solve(isExhaustive: false, progress: null);
            Check.AtMost(best, inquiry.Floor);
            Solution plan = inquiry.Best.Solution.Priced(inquiry.Best.Links);
            Assert.All(plan.Contributions(), added => Assert.True(added > 0));
        });

    /// <summary>Only five rungs of the hairpin are short enough, so their plan is proven without a search.</summary>
    [Fact]
    public void OnALargeNetworkTooBuildingEveryLinkIsABound()
    {
        const int Side = 1500;
        double[] x = [.. Enumerable.Range(0, 2 * Side).Select(k => (double)Math.Min(k, 2 * Side - 1 - k))];
        double[] y = [.. x.Select((along, k) => k < Side ? 0 : along % 300 == 0 ? 0.5 : 0.9)];
        var options = new SearchOptions { MaxLink = 0.6 };
        Objective objective = Objective.MeanPairs.WithWeights([.. x.Select(along => along % 100 == 0 ? 1.0 : 0)]);
        Planner planner = Planner.For(Route.Planar(x, y), objective, options, CancellationToken.None);
        PlanInquiry inquiry = Inquire(planner, new(default), 1000, double.PositiveInfinity);
        inquiry.Try(AllLinks.Bound(inquiry));
        Assert.True(inquiry.IsProven);
        Assert.Equal(5, inquiry.Best.Links.Length);
    }

    [Fact]
    public void APlanThatEqualsBuildingEveryLinkIsProven() => Check.ForSeeds(40, random =>
        {
            var question = new Question(random, random.Next(8, 14), listed: false);
            Solution plan = question.Network.BestLinks(1000, objective: question.Objective, options: question.Options);
            question.Verify(plan);
            Check.Same(
                question.Truth.With(question.Allowed.Select(link => link.Edge)).Value(question.Objective),
                plan.After
            );
            Assert.True(plan.IsExact);
        });

    private static T[] Draw<T>(int count, Func<int, T> make) => [.. Enumerable.Range(0, count).Select(make)];

    private static PlanInquiry Inquire(Planner planner, Effort effort, int most, double budget) =>
        new(planner.Baseline, planner.Allowed, effort, Solvers.Run) { MostLinks = most, Budget = budget };

    private static (Question, int Most, double Budget, double Best) Ask(
        Random random,
        bool listed,
        int stops,
        int links,
        Func<Objective, bool> suits = null
    )
    {
        var question = new Question(random, random.Next(stops / 2, stops), listed, suits);
        int most = listed ? random.Pick(2, 3, 4, int.MaxValue) : random.Next(2, links + 1);
        double budget = random.Pick(double.PositiveInfinity, question.Unit * random.Pick(1.1, 3.3, 7.7));

        double Best(BruteForce truth, int first, int left, double money) =>
            Enumerable
                .Range(first, left == 0 ? 0 : question.Allowed.Count - first)
                .Where(next => question.Allowed[next].Cost <= money)
                .Select(next =>
                    Best(
                        truth.With(question.Allowed[next].Edge),
                        next + 1,
                        left - 1,
                        money - question.Allowed[next].Cost
                    )
                )
                .Append(truth.Value(question.Objective))
                .Min();
        return (question, most, budget, Best(question.Truth, 0, most, budget * (1 + 1e-12)));
    }
}
