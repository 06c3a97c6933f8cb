namespace Roap;

/// <summary>
/// Section 3.2 of Johnson and Wang, "A Linear-Time Algorithm for Radius-Optimally Augmenting Paths in a Metric Space":
/// one linear scan for each configuration of the center and its two farthest stops. The scans find the paper's
/// indices. Its acceptance tests, which lose ties and let through candidates that miss a stop, are replaced by scoring
/// each candidate with D(k, i, j), a radius that the link really reaches.
/// </summary>
internal static class Configurations<TMetric>
    where TMetric : struct, IMetric
{
    private static Cut None => Cut.NoLink(double.PositiveInfinity);

    public static Configuration[] Scan(PathView<TMetric> p, CancellationToken cancellationToken)
    {
        (Cut case11, Cut case121) = Case11And121(p, cancellationToken);
        (Cut case21, Cut case221) = Case11And121(p.Mirror, cancellationToken);
        return
        [
            new("none", "the route as it is", Cut.NoLink(p.Length)),
            new("0", "center before the link", Case0(p, cancellationToken)),
            new("0 mirrored", "center after the link", Case0(p.Mirror, cancellationToken)),
            new("1.1", "first and last stop farthest", case11),
            new("1.2.1", "first stop and a loop stop, over the link", case121),
            new("1.2.2", "first stop and a loop stop, along the route", Case122(p, cancellationToken)),
            new("2.1", "last and first stop farthest", case21),
            new("2.2.1", "last stop and a loop stop, over the link", case221),
            new("2.2.2", "last stop and a loop stop, along the route", Case122(p.Mirror, cancellationToken)),
            new("3", "two neighbors on the loop farthest", Case3(p, cancellationToken)),
        ];
    }

    /// <summary>The center is on P(v₁, vᵢ), so the link is the best one from vᵢ (Lemma 1).</summary>
    private static Cut Case0(PathView<TMetric> p, CancellationToken cancellationToken)
    {
        Cut best = None;
        var scan = new ReachScan<TMetric>(p);
        for (int i = 0; i < p.N; i++)
        {
            cancellationToken.Poll(i);
            (Reach reach, int cut) = scan.Next(i);
            p.Score(ref best, i, cut, reach.To);
        }

        return best;
    }

    /// <summary>
    /// The longest path runs from v₁ over the link, to vₙ (Case 1.1, Lemma 6) or to a stop of the cycle (Cases 1.2.1.1
    /// and 1.2.1.2, Lemmas 7 and 8). They share k(i), and their j(i) are neighbors.
    /// </summary>
    private static (Cut Case11, Cut Case121) Case11And121(PathView<TMetric> p, CancellationToken cancellationToken)
    {
        Cut case11 = None,
            case121 = None;
        for (int i = 0, k = 0, j = 0; i < p.N; i++)
        {
            cancellationToken.Poll(i);

            // k(i): the first stop that is farther from vᵢ than v₁ is.
            k = Math.Max(k, i + 1);
            while (k <= p.N && p.Along(i, k) <= p.Head(i))
                k++;
            if (k > p.N)
                break;

            // j(i) of Case 1.1: the last stop no farther from v_k than from vₙ.
            j = Math.Max(j, k);
            while (j < p.N && p.Along(k, j + 1) <= p.Tail(j + 1))
                j++;
            p.Score(ref case11, i, k - 1, j);
            if (j < p.N)
                p.Score(ref case121, i, k - 1, j + 1);
        }

        return (case11, case121);
    }

    /// <summary>
    /// The longest path is P(v₁, v_k), and the link only brings the rest within reach (Lemmas 9 and 10).
    /// </summary>
    private static Cut Case122(PathView<TMetric> p, CancellationToken cancellationToken)
    {
        Cut best = None;
        int i = 0;

        // From i₂, the first stop whose link to vₙ is no longer than its way to v₁, up to i₁, the middle.
        while (p.Head(i) < p.Tail(i) && p.Head(i) < p.Direct(i, p.N))
            cancellationToken.Poll(i++);
        for (int j = p.N, k = p.N; p.Head(i) < p.Tail(i) && i < j; i++)
        {
            cancellationToken.Poll(i);

            // j(i): the first stop by which vₙ is no farther from vᵢ than v₁ is.
            while (j - 1 > i && p.Head(i) >= p.Direct(i, j - 1) + p.Tail(j - 1))
                j--;

            // k(i): the last stop that is farther than that by the link.
            double link = p.Direct(i, j);
            k = Math.Min(k, j - 1);
            while (k >= i && p.Head(i) >= link + p.Along(k, j))
                k--;
            if (k >= i)
                p.Score(ref best, i, k, j);
        }

        return best;
    }

    /// <summary>The farthest stops are v_k and the next (Lemmas 11 to 13, with Cases 3.1 and 3.2 as one).</summary>
    private static Cut Case3(PathView<TMetric> p, CancellationToken cancellationToken)
    {
        Cut best = None;
        for (int k = 1, i = 0, j = 0; k + 1 < p.N; k++)
        {
            cancellationToken.Poll(k);

            // i(k): the last stop nearer to v₁ than to v_k. j(k): the first stop nearer to vₙ than to the stop after
            // v_k.
            while (i < k && p.Head(i + 1) < p.Along(i + 1, k))
                i++;
            j = Math.Max(j, k + 1);
            while (j < p.N && p.Tail(j) >= p.Along(k + 1, j))
                j++;
            p.Score(ref best, i, k, j);
        }

        return best;
    }
}
