namespace Roap.Cli;

internal static class RealPath
{
    /// <summary>Whether two paths lead to one file, through any symbolic links on the way.</summary>
    public static bool AreSame(string a, string b) =>
        string.Equals(
            Of(a),
            Of(b),
            OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase
        );

    private static string Of(string path, int hopsLeft = 40)
    {
        path = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path));
        if (Path.GetDirectoryName(path) is not { } parent)
            return path;
        string folder = Of(parent, hopsLeft),
            here = Path.Join(folder, Path.GetFileName(path));
        return hopsLeft > 0 && new FileInfo(here).LinkTarget is { } target
            ? Of(Path.Combine(folder, target), hopsLeft - 1)
            : here;
    }
}
