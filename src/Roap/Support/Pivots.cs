namespace Roap;

internal static class Pivots
{
    /// <summary>Gives stops that have only distances a place: their distances to three stops far apart.</summary>
    public static Point3[] Embed(Func<int, double[]> distancesFrom)
    {
        double[] x = distancesFrom(distancesFrom(0).IndexOfMax());
        double[] y = distancesFrom(x.IndexOfMax());
        double[] z = distancesFrom(x.Zip(y, Math.Min).ToArray().IndexOfMax());
        return [.. x.Select((_, stop) => new Point3(x[stop], y[stop], z[stop]))];
    }
}
