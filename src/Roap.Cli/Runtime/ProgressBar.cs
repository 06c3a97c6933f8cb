using System.Diagnostics;
using System.Text;

namespace Roap.Cli;

/// <summary>One line on a terminal, drawn once the work has lasted a second, and wiped when it ends.</summary>
internal sealed class ProgressBar : IProgress<double>, IDisposable
{
    private const int Cells = 24,
        Runner = 4;

    private readonly Stream terminal;
    private readonly Timer timer;
    private readonly Lock gate = new();
    private readonly long started = Stopwatch.GetTimestamp();
    private string? stage;
    private double done;
    private int drawn,
        ticks;

    public ProgressBar(Stream terminal)
    {
        this.terminal = terminal;
        timer = new(_ => Draw(), null, TimeSpan.FromSeconds(1), TimeSpan.FromMilliseconds(100));
    }

    public void Begin(string name)
    {
        lock (gate)
            (stage, done) = (name, double.NaN);
    }

    public void Report(double value) => Volatile.Write(ref done, value);

    public void Hide()
    {
        lock (gate)
        {
            stage = null;
            if (drawn > 0)
                Replace("");
        }
    }

    public void Dispose()
    {
        timer.Dispose();
        Hide();
    }

    private void Draw()
    {
        lock (gate)
        {
            if (stage is null)
                return;

            // Until the work tells how far it is, a short block runs to and fro.
            double share = Math.Clamp(Volatile.Read(ref done), 0, 1);
            int swing = Math.Abs(ticks++ % (2 * (Cells - Runner)) - (Cells - Runner));
            string cells = double.IsNaN(share)
                ? new string(' ', swing) + new string('#', Runner)
                : new string('#', (int)(share * Cells));
            string percent = double.IsNaN(share) ? "" : $"{(int)(share * 100),3}% ";
            Replace($"{stage} [{cells,-Cells}] {percent}{(int)Stopwatch.GetElapsedTime(started).TotalSeconds} s");
        }
    }

    private void Replace(string line)
    {
        terminal.Write(Encoding.UTF8.GetBytes($"\r{line.PadRight(drawn)}{(line.Length == 0 ? "\r" : "")}"));
        drawn = line.Length;
    }
}
