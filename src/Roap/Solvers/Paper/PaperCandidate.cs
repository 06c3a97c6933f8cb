namespace Roap;

/// <summary>The best candidate that the scan for one of the paper's configurations found.</summary>
/// <param name="Case">The paper's number for the configuration, such as "1.2.2".</param>
/// <param name="Description">The configuration in a few words.</param>
/// <param name="Link">The candidate; null for the route as it is, or if the scan found none.</param>
/// <param name="Radius">A radius that the candidate reaches; null if the scan found none.</param>
/// <param name="IsWinner">Whether it is the answer: the first with the least radius.</param>
public sealed record PaperCandidate(string Case, string Description, Link? Link, double? Radius, bool IsWinner)
{
    internal static PaperCandidate[] List(Route route, Configuration[] configurations)
    {
        Configuration winner = Configuration.Winner(configurations, route.Tolerance);
        return Array.ConvertAll(configurations, each => new PaperCandidate(
            each.Case,
            each.Description,
            each.Cut.HasLink
                ? new Link(each.Cut.From, each.Cut.To, route.Space.Distance(each.Cut.From, each.Cut.To))
                : null,
            double.IsFinite(each.Cut.Diameter) ? each.Cut.Diameter / 2 : null,
            each == winner
        ));
    }
}

internal sealed record Configuration(string Case, string Description, Cut Cut)
{
    /// <summary>
    /// The first with the least radius. The list starts with no link, which wins unless another gains.
    /// </summary>
    public static Configuration Winner(Configuration[] all, double tolerance)
    {
        Configuration best = all.Aggregate((a, b) => b.Cut.Diameter < a.Cut.Diameter ? b : a);
        return best.Cut.Diameter / 2 < all[0].Cut.Diameter / 2 - tolerance ? best : all[0];
    }
}
