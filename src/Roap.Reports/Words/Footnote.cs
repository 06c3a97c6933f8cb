namespace Roap.Reports;

/// <summary>
/// The warnings as a map's reader needs them: in a few plain words each, with no flag, id or path. Their full texts
/// are for whoever ran the program.
/// </summary>
internal static class Footnote
{
    private const int MostNotes = 5,
        MostLetters = 300;

    /// <summary>By code. Warnings that are not listed are only counted.</summary>
    private static readonly Dictionary<string, string> Notes = new()
    {
        ["best-barred"] = "A link that the rules bar would gain.",
        ["blank-weights"] = "Places with no figure count as 0.",
        ["candidate-ends-moved"] = "The ends of some proposed links were moved onto the network.",
        ["candidate-left-out"] = "Some proposed links were left out.",
        ["cut-areas"] = "Outlines that the edge of the data cuts are left out.",
        ["directions-unused"] = "One-way rules are ignored.",
        ["ends-joined"] = "Small gaps in the data were closed.",
        ["extras-left-out"] = "Some details were left out for lack of time.",
        ["far-places"] = "Some places lie far from the network, and their way to it is not counted.",
        ["gaps-bridged"] = "Gaps in the data were bridged.",
        ["joined-stops"] = "Nearby stops are joined by a walk.",
        ["lines-cross"] = "Some lines cross without meeting.",
        ["link-at-facility"] = "The link ends at a facility, and may only be a new way into it.",
        ["links-barred"] = "The rules would not allow this link.",
        ["link-of-no-length"] = "The link joins two stops at the very same place.",
        ["missing-nodes"] = "Some streets are broken off in the data.",
        ["mixed-units"] = "The link is counted in another unit than the rest of the network.",
        ["no-buildings"] = "The data has no buildings, so the link may run through some.",
        ["no-height"] = "The slope is unknown in places.",
        ["no-shape"] = "Some legs are taken as straight lines.",
        ["no-travel"] = "Tunnels, motorways and buildings were not kept clear, so the link may not be buildable.",
        ["pieces-left-out"] = "Parts that are cut off from the main network are left out.",
        ["places-beside-legs"] = "Places count at the nearest stop, which may be some way off.",
        ["places-off-ground"] = "Some places count at a tunnel, a bridge or a motorway.",
        ["stop-order"] = "The stops may be out of order.",
        ["symmetrized"] = "Where the two directions differ, their mean was taken.",
        ["unbuilt-ways"] = "Roads that are not built yet are left out.",
        ["unused-lengths"] = "Legs are taken as straight lines.",
    };

    /// <summary>The footnote; empty if there are no warnings. A note of the caller's own stands as it is.</summary>
    public static string Of(IReadOnlyList<Diagnostic> warnings)
    {
        string?[] notes =
        [
            .. warnings.Select(warning =>
                warning.Code == "note"
                    ? DisplayText.Name(warning.Text, MostLetters)
                    : Notes.GetValueOrDefault(warning.Code)
            ),
        ];
        string[] shown = [.. notes.OfType<string>().Distinct().Take(MostNotes)];
        int rest = notes.Count(note => !shown.Contains(note));
        string more =
            rest == 0 ? "" : $"The data drew {Numbers.Count(rest, shown is [] ? "warning" : "more warning")}.";
        return string.Join(' ', [.. shown, more]).Trim();
    }
}
