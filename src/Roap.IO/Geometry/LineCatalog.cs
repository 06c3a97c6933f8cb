namespace Roap.IO;

/// <summary>
/// The routes that a layer's lines make: those with the same name, or with none, are one. If they make no route or
/// tree, they are listed one by one, so that each can still be picked.
/// </summary>
internal sealed class LineCatalog(List<Line> lines, LineDrafter drafter, Reading reading) : Catalog(reading)
{
    // A recorded track and a planned route of the same name are the same way twice, not two halves.
    private readonly List<int[]> families =
    [
        .. Enumerable
            .Range(0, lines.Count)
            .GroupBy(i => (lines[i].Name, lines[i].Part.Kind))
            .Select(group => group.ToArray()),
    ];

    protected override IReadOnlyList<Entry> Entries =>
        field ??= [.. families.SelectMany(EntriesOf).OrderBy(entry => entry.Items[0])];

    protected override IEnumerable<Entry> Pieces =>
        families.SelectMany(
            (family, index) => family.GroupBy(i => lines[i].Id).Select(piece => Describe([.. piece], index))
        );

    private bool AreOutlines => lines[0].Part.Kind == PartKind.Ring;

    protected override bool HasRouteCalled(string name) =>
        lines.Exists(line => Spelling.Same(line.Name, name) || Spelling.Same(line.Id, name));

    protected override Dataset Build(IReadOnlyList<Entry> picked) =>
        Build(picked.SelectMany(entry => entry.Items).Distinct());

    protected override Dataset BuildAll() => Build(families.SelectMany(family => family));

    protected override Dataset BuildOnly()
    {
        if (AreOutlines && lines.Count > 1)
        {
            throw Refuse.WhichRoute(
                $"The file has no lines, only {Wording.Count(lines.Count)} polygons. Areas go to {Option.Demand} or "
                    + $"{Option.Avoid}, beside a network. To read one's outline as a route, pick it with "
                    + $"{Option.Route}:{RoutePicker.List(Entries)}"
            );
        }

        if (families.Count > 1)
            return base.BuildOnly();
        Message WithPicking(Diagnostic refusal) =>
            $"{refusal} To use only some of the {Entries.Count:N0} lines, pick them with {Option.Route}, by id or "
            + $"number:{RoutePicker.List(Entries)}";
        return Failures.Restating(BuildAll, refusal => refusal.Code == "in-pieces" ? WithPicking(refusal) : null);
    }

    private Dataset Build(IEnumerable<int> items) => drafter.Build([.. items.Select(i => lines[i])]);

    private List<Entry> EntriesOf(int[] family, int index)
    {
        bool IsTangled() =>
            drafter.Draft([.. family.Select(i => lines[i])]) is { Lines.Count: > 1 } draft
            && !NetworkBuilder.IsRouteOrTree(draft, Reading.Cancellation);

        // A route with a fault is listed whole, and the fault shows when it is built.
        return family.Length > 1 && Failures.OrDefault(IsTangled) ? Split(family, index) : [Describe(family, index)];
    }

    private List<Entry> Split(int[] family, int index) =>
        lines[family[0]].Feature == lines[family[^1]].Feature
            ? [.. family.Select(i => Describe([i], index))]
            : [.. family.GroupBy(i => lines[i].Feature).Select(feature => Describe([.. feature], index))];

    private Entry Describe(int[] items, int family)
    {
        var first = lines[items[0]];
        var id = Array.TrueForAll(items, i => lines[i].Id == first.Id) ? first.Id : null;
        return new Entry(first.Name, id, items.Sum(i => lines[i].Part.Count), items, family);
    }
}
