namespace Roap.IO;

/// <summary>Compares the legs' lengths with straight lines, to tell their unit.</summary>
internal static class Stretch
{
    /// <summary>A leg that is stretched so many times more than the median one was closed with a huge length.</summary>
    private const double Closed = 1000;

    /// <summary>How many times as long as straight lines the open legs are in all; NaN for none.</summary>
    public static double Of(IEnumerable<(double Length, double Straight)> sample)
    {
        (double Length, double Straight)[] legs = [.. sample];
        var some = legs.Where((_, k) => k % (1 + legs.Length / 1000) == 0);
        double[] ratios = [.. some.Select(leg => leg.Length / leg.Straight).Where(double.IsNormal).Order()];
        var most = ratios.Length == 0 ? 0 : Closed * ratios[(ratios.Length - 1) / 2];
        var open = Array.FindAll(legs, leg => leg.Length <= most * leg.Straight);
        return open.Sum(leg => leg.Length) / open.Sum(leg => leg.Straight);
    }
}
