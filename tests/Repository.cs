namespace Roap;

/// <summary>Finds the checkout's own files from a running test.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot(new DirectoryInfo(AppContext.BaseDirectory));

    public static string Example(string name) => Path.Combine(Root, "examples", name);

    private static string FindRoot(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "Roap.slnx")) ? folder.FullName : FindRoot(folder.Parent);
}
