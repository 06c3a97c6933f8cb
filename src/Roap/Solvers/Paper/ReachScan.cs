using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>Section 3.1 of the paper: λᵢ and j(i) for rising i, in O(n) for all of them together.</summary>
internal struct ReachScan<TMetric>(PathView<TMetric> p)
    where TMetric : struct, IMetric
{
    // j′(i), I′(i, j′) and I′(i, j′ - 1). By Lemmas 3 and 5, none of them ever moves back.
    private int j,
        turn,
        earlierTurn;

    public static Reach[] All(PathView<TMetric> p, CancellationToken cancellationToken)
    {
        var scan = new ReachScan<TMetric>(p);
        var reaches = new Reach[p.N + 1];
        for (int i = 0; i <= p.N; i++)
        {
            cancellationToken.Poll(i);
            reaches[i] = scan.Next(i).Reach;
        }

        return reaches;
    }

    /// <summary>
    /// The best center among the stops first..last, with its link. Some best link starts at the center: the trips that
    /// use a link all enter it at one end, and moving that end to the center costs no more than it saves.
    /// </summary>
    public static Choice BestCenter(PathView<TMetric> p, int first, int last, CancellationToken cancellationToken)
    {
        Choice forward = BestForward(p, first, last, cancellationToken);
        Choice backward = BestForward(p.Mirror, p.N - last, p.N - first, cancellationToken);
        return backward.Radius < forward.Radius ? backward : forward;
    }

    /// <summary>λᵢ and j(i), and the cut I′(i, j(i)) - 1 where the trips from vᵢ part.</summary>
    public (Reach Reach, int Cut) Next(int i)
    {
        if (i == p.N)
            return (new(0, i), i);

        // j′(i) is the first j with γ ≤ β. γ falls with j (Lemma 2) and β rises (Lemma 4).
        j = Math.Max(j, i + 1);
        (double beta, double gamma) = Measure(i, j, ref turn);
        while (gamma > beta && j < p.N)
            (beta, gamma) = Measure(i, ++j, ref turn);

        // Observation 3: α = max(β, γ) is least at j′(i) or just before.
        double alpha = double.MaxNative(beta, gamma);
        if (j - 1 > i)
        {
            (beta, gamma) = Measure(i, j - 1, ref earlierTurn);
            if (double.MaxNative(beta, gamma) < alpha)
                return (new(double.MaxNative(beta, gamma), j - 1), earlierTurn - 1);
        }

        return (new(alpha, j), turn - 1);
    }

    private static Choice BestForward(PathView<TMetric> p, int first, int last, CancellationToken cancellationToken)
    {
        var scan = new ReachScan<TMetric>(p);
        Choice best = Choice.None;
        for (int i = first; i <= last && p.Head(i) < best.Radius; i++)
        {
            cancellationToken.Poll(i);
            Reach reach = scan.Next(i).Reach;
            double radius = double.MaxNative(p.Head(i), reach.Distance);
            if (radius < best.Radius)
                best = new(p.Stop(i), p.Stop(reach.To), radius);
        }

        return best;
    }

    /// <summary>β(i, j) and γ(i, j). It moves k on to I′(i, j), the first stop that is nearer by the link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly (double Beta, double Gamma) Measure(int i, int j, ref int k)
    {
        double link = p.Direct(i, j);
        k = Math.Max(k, i + 1);
        while (k < j && p.Along(i, k) < link + p.Along(k, j))
            k++;

        // Observation 2: the farthest stop of the cycle is I′ or the one before. β is the larger of the two trips.
        return (double.MaxNative(p.Along(i, k - 1), link + p.Along(k, j)), link + p.Tail(j));
    }
}
