namespace Roap;

/// <summary>
/// What further sources would make of some trips. Each trial starts from the same trips, and takes time only for the
/// part of the network that it brings nearer: it notes the blocks of stops that it changes. It is for one thread.
/// </summary>
internal sealed class TrialTrips
{
    private const int BlockSize = 128;

    private readonly Paths paths;
    private readonly Chains chains;
    private readonly double[] given;
    private readonly double[] lowered;
    private readonly double[] givenAtJunctions;
    private readonly ChainMarks marks;
    private readonly bool[] isChanged;
    private double[]? givenSums;

    /// <param name="paths">The network and its links.</param>
    /// <param name="trips">The shortest trips from some sources, as <see cref="Network.Lower"/> takes them.</param>
    public TrialTrips(Paths paths, double[] trips)
    {
        (this.paths, given, lowered) = (paths, trips, [.. trips]);
        chains = paths.Network.Adjacency.ChainsFor(paths.IsReversed);
        marks = chains.MarksFor(trips);
        givenAtJunctions = [.. marks.Reached];
        isChanged = new bool[(trips.Length + BlockSize - 1) / BlockSize];
    }

    /// <summary>Makes a trial in place of the last, and tells about how many steps it took.</summary>
    public long Try(ReadOnlySpan<Source> sources, double horizon)
    {
        foreach (Range block in ChangedBlocks())
            given.AsSpan(block).CopyTo(lowered.AsSpan(block));
        Array.Clear(isChanged);
        Lower(sources, horizon);
        while (paths.EarliestCrossing(lowered, horizon) is { } crossing)
            Lower([crossing.Arrival], horizon);

        long steps = given.Length / BlockSize + 16L * isChanged.Count(true);
        for (int chain = marks.NextTouched(0); chain >= 0; chain = marks.NextTouched(chain + 1))
        {
            ReadOnlySpan<int> stops = chains.Untouch(chain, marks, givenAtJunctions);
            foreach (int stop in stops)
                isChanged[stop / BlockSize] = true;
            steps += stops.Length;
        }
        return steps;
    }

    /// <summary>
    /// The same for sources that may well bring much of the network nearer, and tells about how many stops they did.
    /// </summary>
    public long TryWide(ReadOnlySpan<Source> sources, double horizon)
    {
        given.CopyTo(lowered, 0);
        Array.Fill(isChanged, true);
        chains.LowerAll(lowered, marks.Reached, sources);
        while (paths.EarliestCrossing(lowered, horizon) is { } crossing)
            chains.LowerAll(lowered, marks.Reached, [crossing.Arrival]);
        givenAtJunctions.CopyTo(marks.Reached, 0);

        long nearer = 0;
        for (int stop = 0; stop < given.Length; stop += BlockSize)
            nearer += lowered[stop] < Math.Min(horizon, Tolerance.Value.Below(given[stop])) ? BlockSize : 0;
        return nearer;
    }

    /// <summary>The stops that the trial has brought nearer, with their trips.</summary>
    public (int[] Stops, double[] Trips) Nearer()
    {
        List<int> stops = [];
        foreach (Range block in ChangedBlocks())
        {
            for (int stop = block.Start.Value; stop < block.End.Value; stop++)
            {
                if (lowered[stop] < given[stop])
                    stops.Add(stop);
            }
        }
        return ([.. stops], [.. stops.Select(stop => lowered[stop])]);
    }

    /// <summary>The value of the trial's trips, for a sum of scores that is the same in every call.</summary>
    public double ValueFor(Objective objective)
    {
        (Demand demand, Scoring scoring) = (objective.Demand, objective.Scoring);
        givenSums ??= [.. isChanged.Select((_, block) => demand.Sum(given, scoring, StopsOf(block)))];
        double sum = 0;
        for (int block = 0; block < isChanged.Length; block++)
            sum += isChanged[block] ? demand.Sum(lowered, scoring, StopsOf(block)) : givenSums[block];
        return objective.ValueOf(sum, given.Length);
    }

    private void Lower(ReadOnlySpan<Source> sources, double horizon)
    {
        chains.Lower(lowered, marks, sources, horizon);
        foreach (Source source in sources)
            isChanged[source.Stop / BlockSize] = true;
    }

    private IEnumerable<Range> ChangedBlocks()
    {
        for (int block = -1; (block = Array.IndexOf(isChanged, true, block + 1)) >= 0;)
            yield return StopsOf(block);
    }

    private Range StopsOf(int block) => (block * BlockSize)..Math.Min(given.Length, (block + 1) * BlockSize);
}
