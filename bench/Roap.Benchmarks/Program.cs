// Measures the named sections of docs/performance.md, or all of them, and writes their tables. scripts/benchmark runs
// it.
using System.Numerics;
using BenchmarkDotNet.Environments;
using Roap.Benchmarks;

Dictionary<string, Func<string>> sections = new()
{
    ["machine"] = () =>
        $"{HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName}, {Environment.ProcessorCount} cores, "
        + $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 30} GiB, .NET {Environment.Version}, {Vector<byte>.Count * 8}-bit `Vector<double>`.\n",
    ["native"] = NativeProgram.Table,
    ["peers"] = () => Peers.Table("docs/images/performance.svg"),
    ["solve"] = () => Ratios.Table<SolveBenchmarks>(),
    ["earth"] = () => Ratios.Table<EarthBenchmarks>(),
    ["query"] = () => Ratios.Table<QueryBenchmarks>(),
    ["sites"] = () => Ratios.Table<SiteBenchmarks>(),
    ["budget"] = () => Ratios.Table<BudgetBenchmarks>(iterations: 3, asSpeedup: true),
    ["budget-growth"] = Growth.Budgets,
    ["family"] = () => Ratios.Table<FamilyBenchmarks>(),
    ["tree-growth"] = Growth.Trees,
};

if (args.FirstOrDefault(name => !sections.ContainsKey(name)) is { } unknown)
{
    Console.Error.WriteLine($"There is no section {unknown}. The sections are: {string.Join(' ', sections.Keys)}");
    return 2;
}

foreach (string name in args.Length > 0 ? args : [.. sections.Keys])
{
    Console.WriteLine(name);
    string table = sections[name]();
    Console.WriteLine(table);
    Markdown.Replace("docs/performance.md", name, table);
}

return 0;
