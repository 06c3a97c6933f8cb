namespace Roap.Reports;

/// <summary>
/// What each stop gains, in three classes of round width: a shorter trip, or more within reach. Where a
/// stop can only be within reach or not, there is one class.
/// </summary>
internal sealed class Gains
{
    private readonly double[] gains;
    private readonly double[]? covered;

    public Gains(Dataset dataset, Objective objective, StopValues values)
    {
        double Capped(double trip) => Math.Min(trip, objective.Limit);
        if (!values.IsReach && double.IsFinite(objective.Limit))
            values = new(Array.ConvertAll(values.Before, Capped), Array.ConvertAll(values.After, Capped));
        gains = [.. Enumerable.Range(0, values.Count).Select(values.Gain)];

        // Where pieces are joined, all of the largest gains a little. It stays plain, so that the others stand out.
        IsJoining = values.IsReach && objective is { Origin: TripOrigin.EveryStop, Limit: double.PositiveInfinity };
        for (int stop = 0; IsJoining && stop < gains.Length; stop++)
            gains[stop] = dataset.Network.PieceOf(stop) == 0 ? 0 : gains[stop];
        covered = values.IsReach && objective.Origin != TripOrigin.EveryStop ? values.After : null;

        // The classes end where the people's gains do, so that the key agrees with the text. Short times go by seconds.
        Most = gains.Where((gain, stop) => double.IsFinite(gain) && objective.Weights?[stop] != 0).Append(0).Max();
        double parts = !values.IsReach && dataset.TripUnit == "min" && Most < 1 ? 60 : 1;
        Step = Most > 0 ? Numbers.RoundDown(Most * parts / 2.5) / parts : 0;
    }

    /// <summary>The greatest gain of anybody.</summary>
    public double Most { get; }

    /// <summary>The width of the two lower classes; 0 if nobody gains.</summary>
    public double Step { get; }

    public bool HasLoss => Array.Exists(gains, gain => gain < 0);

    public int Count => gains.Length;

    /// <summary>Whether all that counts is which pieces are joined.</summary>
    public bool IsJoining { get; }

    public bool IsWithinOrNot => covered is not null;

    public double this[int stop] => gains[stop];

    public Tone Of(int stop) => Of(stop, stop);

    /// <summary>The tone of the leg between two stops.</summary>
    public Tone Of(int from, int to) =>
        ((gains[from] + gains[to]) / 2) switch
        {
            < 0 => Tone.Loss,
            0 => covered?[from] > 0 && covered[to] > 0 ? Tone.Covered : Tone.Plain,
            _ when IsWithinOrNot || IsJoining => Tone.Gain,
            var gain => gain <= Step ? Tone.SmallGain
            : gain <= 2 * Step ? Tone.Gain
            : Tone.LargeGain,
        };
}
