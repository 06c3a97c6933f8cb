using Roap.Fuzz;
using SharpFuzz;

// scripts/fuzz runs the first two forms. The third replays what it found, on a build that is not instrumented.
switch (args)
{
    case ["seed", var name, var examples, var folder]:
        foreach (var (index, seed) in Seeds.For(name, examples).Index())
            File.WriteAllBytes(Path.Combine(folder, $"seed{index}"), seed);
        return 0;
    case ["fuzz", var name]:
        Fuzzer.OutOfProcess.Run(stream =>
        {
            using var input = new MemoryStream();
            stream.CopyTo(input);
            Targets.All[name](input.ToArray());
        });
        return 0;
    case ["replay", var name, .. var files]:
        foreach (var file in files)
        {
            Console.WriteLine(file);
            Targets.All[name](File.ReadAllBytes(file));
        }

        return 0;
    default:
        Console.Error.WriteLine("usage: seed TARGET EXAMPLES FOLDER | fuzz TARGET | replay TARGET FILE...");
        Console.Error.WriteLine($"targets: {string.Join(' ', Targets.All.Keys)}");
        return 2;
}
