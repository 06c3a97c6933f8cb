namespace Roap.IO;

/// <summary>A link may touch no leg on the ground, other than those that end at one of its ends.</summary>
internal sealed class NoCrossing(Dataset dataset) : ObstacleRule(dataset.Network.Space)
{
    private readonly LegLines legs = new(dataset, dataset.GroundLegs);

    public override string Name => "crossing";

    protected override BoxIndex Index => legs.Index.Boxes;

    protected override bool Touches(int obstacle, in Segment line, int from, int to)
    {
        var (piece, a, b) = legs[obstacle];
        return a != from && a != to && b != from && b != to && line.Touches(piece);
    }
}
