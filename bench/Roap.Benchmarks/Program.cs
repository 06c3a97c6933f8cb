// Measures and prints the named tables, or all of them, and rewrites those that docs/performance.md has.
// scripts/benchmark runs it.
using System.Diagnostics;
using System.Numerics;
using BenchmarkDotNet.Environments;
using Roap.Benchmarks;

if (args is [Growth.RowFlag, string row])
{
    Console.Write(Growth.Row(int.Parse(row, null)));
    return 0;
}

// A network from a file takes the place of the made ones, and its tables are only printed.
string[] files = [.. args.Where(File.Exists)];
IEnumerable<Layout> RoadsOf(params int[] sizes) =>
    files.Length > 0
        ? files.Select(Layout.Read)
        : sizes.SelectMany(stops => Shapes.Surfaces.Select(onEarth => Towns.Roads(stops, onEarth)));

Dictionary<string, Func<string>> tables = new()
{
    ["machine"] = () =>
        $"{HostEnvironmentInfo.GetCurrent().Cpu.Value.ProcessorName}, {Environment.ProcessorCount} cores, "
        + $"{GC.GetGCMemoryInfo().TotalAvailableMemoryBytes >> 30} GiB, .NET {Environment.Version}, "
        + $"{Vector<byte>.Count * 8}-bit `Vector<double>`.\n",
    ["routes"] = Routes.Questions,
    ["roads"] = () => Roads.Questions(RoadsOf(250_000)),
    ["regions"] = NativeProgram.Regions,
    ["reading"] = NativeProgram.Reading,
    ["tracks"] = NativeProgram.Tracks,
    ["tree-budgets"] = NativeProgram.TreeBudgets,
    ["igraph"] = Peers.OnRoads,
    ["peers"] = () => Peers.OnRoutes("docs/images/performance.svg"),
    ["growth"] = Growth.Table,
    ["plans"] = () => Roads.Plans(RoadsOf(1_000, 30_000)),
    ["mip"] = Candidates.BesideCbc,
    ["continuous"] = Trees.Continuous,
    ["trees"] = Trees.Questions,
    ["tree-tradeoffs"] = Trees.Tradeoffs,
    ["budgets"] = Routes.Budgets,
    ["query"] = Ratios.Table<QueryBenchmarks>,
};

string? folder = args.FirstOrDefault(Directory.Exists);
if (folder is not null)
{
    tables["streets"] = new Cities(folder).AgainstOsmium;
    tables["porto"] = new Cities(folder).AgainstDijkstra;
}

string[] offered = files.Length > 0 ? ["roads", "plans"] : [.. tables.Keys];
string[] names = [.. args.Except(files).Where(name => name != folder)];
if (names.Except(offered).FirstOrDefault() is { } unknown)
{
    Console.Error.WriteLine($"{unknown} is no file or folder, and none of these tables: {string.Join(' ', offered)}");
    return 2;
}

foreach (string name in names.Length > 0 ? names : offered)
{
    var clock = Stopwatch.StartNew();
    string table = tables[name]();
    Console.WriteLine($"{name}, in {clock.Elapsed.TotalSeconds:F0} s\n{table}");
    if (files.Length == 0)
        Markdown.Replace("docs/performance.md", name, table);
}

return 0;
