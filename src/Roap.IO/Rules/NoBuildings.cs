using System.Runtime.CompilerServices;

namespace Roap.IO;

/// <summary>A link may touch no building of the network's own file.</summary>
internal sealed class NoBuildings : ObstacleRule
{
    private readonly OsmFeatures features;
    private readonly Range[] buildings;

    // For each stop, whether it is in a building or on its wall.
    private readonly bool[] enclosed;

    public NoBuildings(Space space, OsmFeatures features)
        : base(space)
    {
        this.features = features;
        buildings =
        [
            .. features
                .OnMap.Where(each => each.Legend!.Kind == MapKind.Building && features.FigureOf(each).IsArea)
                .Select(each => each.Parts),
        ];
        Index = new(buildings.Length, building => features.FigureOf(buildings[building]).Bounds);
        enclosed = new bool[space.Count];
        Parallel.For(0, space.Count, stop =>
        {
            var search = new Around(this, Course.Chord(space, stop, stop));
            enclosed[stop] = Index.Search(ref search);
        });
    }

    public override string Name => "building";

    protected override BoxIndex Index { get; }

    public override bool BlocksEnd(int stop) => enclosed[stop];

    protected override bool Touches(int obstacle, in Segment line, int from, int to) =>
        features.FigureOf(buildings[obstacle]).Touches(line);

    private readonly struct Around(NoBuildings rule, Segment point) : IBoxSearch
    {
        private readonly Bounds bounds = point.Bounds;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Enters(in Bounds box) => bounds.Meets(box);

        public bool Takes(int item) =>
            rule.features.FigureOf(rule.buildings[item]) is var building
            && (building.Holds(point.FromX, point.FromY) || building.Touches(point));
    }
}
