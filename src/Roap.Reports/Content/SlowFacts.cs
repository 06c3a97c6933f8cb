namespace Roap.Reports;

/// <summary>
/// What a report says of its answer that takes further searches. Each fact is worked out when a format first asks for
/// it, and kept with the report. One that is not ready by <see cref="Report.Deadline"/> is left out, with a warning.
/// </summary>
internal sealed class SlowFacts(Report report, CancellationToken cancellationToken)
{
    private readonly Solution answer = report.Solution;

    public bool IsLate => report.Deadline.IsCancellationRequested;

    public StopValues? Trips => ByStop("each stop's trip", solution => solution.TripLengths());

    /// <summary>Where the objective counts people and not trips, how many of them each stop has within reach.</summary>
    public StopValues? Reach => CountsWeight ? ByStop("who is within reach", each => each.Reached(), true) : null;

    /// <summary>
    /// Who gains, where the question is about people or a sum of trips. It is left out for the diameter, where it would
    /// take every stop's longest trip.
    /// </summary>
    public Benefit? Benefit =>
        answer.Links.Count > 0
        && answer.Objective is { Score: not TripScore.Worst } or { Weights: not null, Origin: not TripOrigin.EveryStop }
            ? Find<Benefit?>("who gains", token => answer.WithCancellation(token).Benefit())
            : null;

    /// <summary>A count has none, since all who are out of reach count alike.</summary>
    public IReadOnlyList<int> Farthest =>
        CountsWeight ? [] : Find("the farthest stops", token => answer.WithCancellation(token).Farthest) ?? [];

    public IReadOnlyList<Trip> LongestTrips =>
        Find("the longest trips", token => answer.WithCancellation(token).LongestTrips()) ?? [];

    public Solution? Bargain =>
        report.SeeksBargain
            ? Find("the search for a cheaper link", token => answer.Network.Bargain(answer, report.Options, token))
            : report.Bargain;

    private bool CountsWeight => answer.Objective.Unit == ObjectiveUnit.Weight;

    /// <summary>The shortest trip between a link's ends without it, in the direction that people take it.</summary>
    public Trip? OldWay(Link link)
    {
        Objective objective = answer.Objective;
        bool isBackward =
            answer.Network.IsDirected
            && objective.Origin != TripOrigin.EveryStop
            && Trips?.After is { } trips
            && trips[link.From] > trips[link.To] != objective.IsTowardFacility;
        var (start, end) = isBackward ? (link.To, link.From) : (link.From, link.To);
        Trip? way = Try("the old way round", token =>
            answer.Network.CreateEvaluator(Objective.CoverageFrom([start]), new(), token).Evaluate([]).TripTo(end)
        );
        return way?.Stops.Count > 1 ? way : null;
    }

    /// <summary>How much worse a result would be without one of its links. Only the answer may have several.</summary>
    public double? Saves(Solution result, int link) =>
        result.Links.Count == 1
            ? result.Before - result.After
            : Find("what each link saves", token => answer.WithCancellation(token).Contributions())?[link];

    /// <summary>The fact of this name, or the default if the time ran out.</summary>
    public T? Find<T>(string name, Func<CancellationToken, T> work) =>
        (T?)report.Facts.GetOrAdd(name, _ => Try(name, work));

    /// <summary>The result of some work, or the default if the time ran out.</summary>
    public T? Try<T>(string name, Func<CancellationToken, T> work)
    {
        using var either = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken, report.Deadline);
        try
        {
            either.Token.ThrowIfCancellationRequested();
            return work(either.Token);
        }
        catch (OperationCanceledException) when (!cancellationToken.IsCancellationRequested)
        {
            report.LeftOut.Enqueue(name);
            return default;
        }
    }

    private StopValues? ByStop(string name, Func<Solution, double[]> measure, bool isReach = false) =>
        Find(name, token =>
        {
            Solution limited = answer.WithCancellation(token);
            return new StopValues(measure(limited.WithoutLink()), measure(limited), isReach);
        });
}
