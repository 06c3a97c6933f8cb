namespace Roap.Reports;

/// <summary>The steps of a trade-off that are worth naming: those that buy the most for their cost.</summary>
internal static class KeySteps
{
    private const int Most = 4;

    /// <summary>
    /// The least share of the whole gain by which a key step beats the straight line between two others.
    /// </summary>
    private const double LeastBend = 0.03;

    /// <summary>The indices of the last step, and of the sharpest knees of the curve before it, in order.</summary>
    public static int[] Of(IReadOnlyList<Solution> steps)
    {
        if (steps.Count < 2)
            return [];
        List<int> picked = [0, steps.Count - 1];
        while (picked.Count <= Most)
        {
            var (step, bend) = picked
                .Zip(picked.Skip(1))
                .SelectMany(pair =>
                    Enumerable
                        .Range(pair.First, pair.Second - pair.First)
                        .Select(i => (i, Bend(pair.First, i, pair.Second)))
                )
                .MaxBy(choice => choice.Item2);
            if (!(bend > LeastBend * (steps[0].After - steps[^1].After)))
                break;
            picked.Insert(~picked.BinarySearch(step), step);
        }

        return [.. picked.Skip(1)];

        double Bend(int first, int step, int last)
        {
            double share = (steps[step].Cost - steps[first].Cost) / (steps[last].Cost - steps[first].Cost);
            return steps[first].After + share * (steps[last].After - steps[first].After) - steps[step].After;
        }
    }

    /// <summary>A, B and so on, since numbers on a map are taken for stops or ranks.</summary>
    public static string Letter(int rank) => ((char)('A' + rank)).ToString();
}
