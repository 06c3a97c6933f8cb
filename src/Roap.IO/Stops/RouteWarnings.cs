namespace Roap.IO;

/// <summary>Lists the warnings of a file's routes, and sums up those that many routes share.</summary>
internal static class RouteWarnings
{
    private const int MostAlike = 3;

    public static IEnumerable<string> SumUp(List<(int Route, string Text)> warnings)
    {
        var kinds = warnings.ToLookup(warning => Kind(warning.Text));
        foreach (var warning in warnings)
        {
            var alike = kinds[Kind(warning.Text)];
            var count = alike.Count();
            var line = $"Route {warning.Route}: {warning.Text}";
            if (count <= MostAlike)
                yield return line;
            else if (warning == alike.First())
                yield return $"{line} There are {Wording.Count(count - 1)} more like this; --route shows each.";
        }
    }

    // The particulars come first, and the last sentence is the same for all of a kind.
    private static string Kind(string text) =>
        string.Concat(text[(text.LastIndexOf(". ", StringComparison.Ordinal) + 1)..].Where(char.IsLetter));
}
