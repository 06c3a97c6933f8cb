namespace Roap;

/// <summary>
/// The door from a <see cref="Space"/> to the algorithms. One virtual call picks code compiled for the space's metric,
/// so no inner loop makes one to measure a link.
/// </summary>
internal abstract class Solvers
{
    public abstract Cut SearchCuts(Odometer odometer, CancellationToken cancellationToken);

    public abstract Configuration[] ScanConfigurations(double[] x, CancellationToken cancellationToken);

    public abstract Reach[] ScanReaches(double[] x, CancellationToken cancellationToken);

    public abstract Choice BestReach(double[] x, int first, int last, CancellationToken cancellationToken);

    public abstract Link? BisectDiameter(
        double[] x,
        int[]? stops,
        IFarPairs farPairs,
        CancellationToken cancellationToken
    );

    public abstract Choice SweepSpine(Spine spine, ObjectiveKind kind, CancellationToken cancellationToken);

    public abstract void SearchPairs(PairQuestion question, CancellationToken cancellationToken);
}

internal sealed class Solvers<TMetric>(TMetric metric) : Solvers
    where TMetric : struct, IMetric
{
    public override Cut SearchCuts(Odometer odometer, CancellationToken cancellationToken) =>
        new CutSearch<TMetric>(odometer, metric).Run(cancellationToken);

    public override Configuration[] ScanConfigurations(double[] x, CancellationToken cancellationToken) =>
        Configurations<TMetric>.Scan(new(x, metric), cancellationToken);

    public override Reach[] ScanReaches(double[] x, CancellationToken cancellationToken) =>
        ReachScan<TMetric>.All(new(x, metric), cancellationToken);

    public override Choice BestReach(double[] x, int first, int last, CancellationToken cancellationToken) =>
        ReachScan<TMetric>.BestCenter(new(x, metric), first, last, cancellationToken);

    public override Link? BisectDiameter(
        double[] x,
        int[]? stops,
        IFarPairs farPairs,
        CancellationToken cancellationToken
    ) => new DiameterSearch<TMetric>(x, stops, metric, farPairs).Run(cancellationToken);

    public override Choice SweepSpine(Spine spine, ObjectiveKind kind, CancellationToken cancellationToken) =>
        new SpineSearch<TMetric>(spine, metric, cancellationToken).Run(kind);

    public override void SearchPairs(PairQuestion question, CancellationToken cancellationToken) =>
        new PairSearch<TMetric>(question, metric, cancellationToken).Run();
}

/// <summary>
/// A link that a solver chose, and the radius that it gives. Where the center is a stop, it is the first.
/// </summary>
internal readonly record struct Choice(int From, int To, double Radius)
{
    public static Choice None => new(0, 0, double.PositiveInfinity);

    public Link LinkIn(Space space) => new Link(From, To, space.Distance(From, To)).Ordered;
}
