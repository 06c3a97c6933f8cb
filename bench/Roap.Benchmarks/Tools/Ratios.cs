using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Diagnosers;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Reports;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;

namespace Roap.Benchmarks;

/// <summary>
/// Runs one class of benchmarks, and tables each median against the baseline with the same parameters.
/// </summary>
internal static class Ratios
{
    public static string Table<TBenchmarks>()
    {
        Job job = Job
            .Default.WithToolchain(new InProcessEmitToolchain(TimeSpan.FromHours(1), logOutput: false))
            .WithWarmupCount(1)
            .WithIterationCount(5)
            .WithIterationTime(TimeInterval.FromMilliseconds(200))
            .WithUnrollFactor(1);
        ManualConfig config = ManualConfig
            .CreateEmpty()
            .AddJob(job)
            .AddDiagnoser(MemoryDiagnoser.Default)
            .AddLogger(NullLogger.Instance)
            .WithArtifactsPath("artifacts/benchmarks")
            .WithOptions(ConfigOptions.DisableLogFile);
        Summary summary = BenchmarkRunner.Run<TBenchmarks>(config);
        if (summary.Reports.IsEmpty || summary.Reports.Any(report => !report.Success))
            throw new InvalidOperationException(
                $"{typeof(TBenchmarks).Name} failed. "
                    + string.Join(" ", summary.ValidationErrors.Select(e => e.Message))
            );

        static string Input(BenchmarkReport report) =>
            string.Join(", ", report.BenchmarkCase.Parameters.Items.Select(item => item.Value).OfType<object>());
        static double Seconds(BenchmarkReport report) => report.ResultStatistics!.Median / 1e9;
        BenchmarkReport[] baselines = [.. summary.Reports.Where(report => report.BenchmarkCase.Descriptor.Baseline)];
        return Markdown.Table(
            ["Route", "Work", ">Time", ">Ratio", ">Bytes allocated"],
            summary.Reports.Select(report =>
            {
                double ratio =
                    Seconds(report)
                    / Seconds(Array.Find(baselines, each => Input(each) == Input(report)) ?? baselines[0]);
                return new[]
                {
                    Input(report),
                    report.BenchmarkCase.Descriptor.WorkloadMethodDisplayInfo.Trim('\''),
                    Markdown.Time(Seconds(report)),
                    Markdown.Number(ratio),
                    $"{report.GcStats.GetBytesAllocatedPerOperation(report.BenchmarkCase):N0}",
                };
            })
        );
    }
}
