namespace Roap.Reports;

/// <summary>How a stop or a leg is shaded. The page's script knows these by their numbers.</summary>
internal enum Tone
{
    Plain,
    SmallGain,
    Gain,
    LargeGain,

    /// <summary>The trip grows, as it may where the facility moves.</summary>
    Loss,

    /// <summary>A leg that is not in the file, but bridges a gap in it.</summary>
    Gap,
}

/// <summary>Each stop's trip before and after, and the change in three classes of round width.</summary>
internal sealed class Gains
{
    private readonly double tolerance;

    public Gains(double[] before, double[] after, double tolerance)
    {
        Before = before;
        After = after;
        this.tolerance = tolerance;
        for (int stop = 0; stop < before.Length; stop++)
        {
            Most = Math.Max(Most, before[stop] - after[stop]);
            Longest = Math.Max(Longest, Math.Max(before[stop], after[stop]));
            HasLoss |= after[stop] > before[stop] + tolerance;
        }

        Step = Most > tolerance ? Sampling.RoundDown(Most / 2.2) : 0;
    }

    public double[] Before { get; }

    public double[] After { get; }

    /// <summary>The longest trip, before or after.</summary>
    public double Longest { get; }

    /// <summary>The greatest gain.</summary>
    public double Most { get; }

    /// <summary>The width of the two lower classes; 0 if no stop gains.</summary>
    public double Step { get; }

    public bool HasLoss { get; }

    public Tone Of(int stop) => Classify(Before[stop] - After[stop]);

    public Tone Of(Leg leg) => Classify((Before[leg.From] - After[leg.From] + Before[leg.To] - After[leg.To]) / 2);

    private Tone Classify(double gain) =>
        gain < -tolerance ? Tone.Loss
        : gain <= tolerance ? Tone.Plain
        : gain <= Step ? Tone.SmallGain
        : gain <= 2 * Step ? Tone.Gain
        : Tone.LargeGain;
}
