namespace Roap;

/// <summary>Adds up the shares of a search that are done, and reports about a thousand times.</summary>
internal sealed class ShareProgress(IProgress<double>? listener)
{
    private double done;
    private double next;

    public void Settle(double share)
    {
        done += share;
        if (done < next || listener is null)
            return;
        next = done + 0.001;
        listener.Report(Math.Min(done, 1));
    }

    public void End() => listener?.Report(1);
}
