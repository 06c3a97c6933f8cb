namespace Roap.Reports.Tests;

/// <summary>A test that needs an outside program, and is skipped, saying so, where that is not on the PATH.</summary>
public sealed class NeedsAttribute : FactAttribute
{
    public NeedsAttribute(params string[] names)
    {
        Names = names;
        if (Find(names) is null)
            Skip = $"Needs {string.Join(" or ", names)} on the PATH.";
    }

    public string[] Names { get; }

    public static string Find(params string[] names) =>
        (
            from name in names
            from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
            select Path.Combine(folder, OperatingSystem.IsWindows() ? name + ".exe" : name)
        ).FirstOrDefault(File.Exists);
}
