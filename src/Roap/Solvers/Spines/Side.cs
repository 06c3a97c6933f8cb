namespace Roap;

/// <summary>A spine read from one end, with the pieces of the tree that a cut leaves on that side.</summary>
internal sealed class Side
{
    private readonly Spine spine;
    private readonly bool mirrored;

    public Side(Spine spine, bool mirrored)
    {
        (this.spine, this.mirrored) = (spine, mirrored);
        (Reach, Middle) = (new double[spine.Last + 1], new int[spine.Last + 1]);
        double reach = 0;
        for (int k = 0, middle = 0; k <= spine.Last; k++)
        {
            Reach[k] = reach = double.MaxNative(reach, X(k) + spine.W[Index(k)]);
            while (middle < k && 2 * X(middle + 1) <= reach)
                middle++;
            Middle[k] = middle;
        }
    }

    /// <summary>
    /// The longest trip from the end within the piece up to each place. From a farthest stop, its diameter.
    /// </summary>
    public double[] Reach { get; }

    /// <summary>The last place at or before the middle of that trip.</summary>
    public int[] Middle { get; }

    public int Stop(int k) => spine.Stops[Index(k)];

    public double X(int k) => mirrored ? spine.Length - spine.X[Index(k)] : spine.X[k];

    /// <summary>The longest trip from place i within the piece up to place k.</summary>
    public double Eccentricity(int i, int k) => double.MaxNative(X(i), Reach[k] - X(i));

    /// <summary>The same from the best stop of that piece.</summary>
    public double RadiusFromAStop(int k) =>
        double.MinNative(Eccentricity(Middle[k], k), Eccentricity(Math.Min(Middle[k] + 1, k), k));

    private int Index(int k) => mirrored ? spine.Last - k : k;
}
