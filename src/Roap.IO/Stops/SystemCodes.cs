using System.Globalization;

namespace Roap.IO;

/// <summary>Looks a coordinate system's code up in SystemCodes.txt, which says where its facts come from.</summary>
internal static class SystemCodes
{
    /// <summary>The words that the code is listed under, such as "projected ft"; none if it is not listed.</summary>
    public static string[] Find(int code)
    {
        using var table = new StreamReader(typeof(SystemCodes).Assembly.GetManifestResourceStream("SystemCodes")!);
        var heading = "";
        while (table.ReadLine() is { } line)
        {
            if (line.StartsWith('#'))
                continue;
            if (line.EndsWith(':'))
                heading = line[..^1];
            else if (Lists(line, code))
                return heading.Split(' ');
        }

        return [];
    }

    // A line has codes, and runs of them such as 4001-4025.
    private static bool Lists(ReadOnlySpan<char> line, int code)
    {
        foreach (var range in line.Split(' '))
        {
            var run = line[range];
            var dash = run.IndexOf('-');
            var first = int.Parse(dash < 0 ? run : run[..dash], CultureInfo.InvariantCulture);
            if (first <= code && code <= int.Parse(run[(dash + 1)..], CultureInfo.InvariantCulture))
                return true;
        }

        return false;
    }
}
