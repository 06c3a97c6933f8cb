namespace Roap;

/// <summary>A spine read from one end, with the pieces of the tree that a cut leaves on that side.</summary>
internal sealed class Side
{
    private readonly int[] stops;
    private readonly SpineView view;

    public Side(Spine spine, bool mirrored)
    {
        (stops, view) = (spine.Stops, new(spine, mirrored));
        (Reach, Middle) = (new double[spine.Last + 1], new int[spine.Last + 1]);
        double reach = 0;
        for (int k = 0, middle = 0; k <= spine.Last; k++)
        {
            Reach[k] = reach = double.MaxNative(reach, view.X(k) + view.W(k));
            while (middle < k && 2 * view.X(middle + 1) <= reach)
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

    public int Stop(int k) => stops[view.Place(k)];

    public double X(int k) => view.X(k);

    /// <summary>The longest trip from place i within the piece up to place k.</summary>
    public double Eccentricity(int i, int k) => double.MaxNative(view.X(i), Reach[k] - view.X(i));

    /// <summary>The same from the best stop of that piece.</summary>
    public double RadiusFromAStop(int k) =>
        double.MinNative(Eccentricity(Middle[k], k), Eccentricity(Math.Min(Middle[k] + 1, k), k));
}
