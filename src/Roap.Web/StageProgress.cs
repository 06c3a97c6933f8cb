using System.Runtime.InteropServices.JavaScript;

namespace Roap.Web;

/// <summary>Tells the page which stage the work is at, and each whole percent of it.</summary>
internal sealed partial class StageProgress(string stage) : IProgress<double>
{
    private int told = -1;

    public static StageProgress Begin(string stage)
    {
        Tell(stage, double.NaN);
        return new(stage);
    }

    public void Report(double value)
    {
        int percent = (int)(100 * value);
        if (percent != told)
            Tell(stage, value);
        told = percent;
    }

    [JSImport("progress", "worker")]
    private static partial void Tell(string stage, double share);
}
