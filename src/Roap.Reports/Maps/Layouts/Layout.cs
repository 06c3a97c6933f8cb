namespace Roap.Reports;

/// <summary>Says where stops, legs and links lie on a flat map. Its unit is the network's unit of length.</summary>
internal abstract class Layout(Dataset dataset)
{
    /// <summary>What a reader must know to read the map rightly, if anything.</summary>
    public abstract string? Note { get; }

    protected Dataset Dataset { get; } = dataset;

    protected Space Space { get; } = dataset.Network.Space;

    public static Layout For(Dataset dataset, Branches chains)
    {
        Space space = dataset.Network.Space;
        if (space.IsGeographic)
            return new GlobeLayout(dataset);
        return PlaneLayout.CanShow(dataset.Network) ? new PlaneLayout(dataset) : new StripLayout(dataset, chains);
    }

    public abstract Point Stop(int stop);

    public abstract Point Center(Center center);

    /// <summary>The course of a link, both ends included.</summary>
    public abstract List<Point> Link(int from, int to);

    /// <summary>Extends a line that ends at the stop's parent along the leg to the stop.</summary>
    public abstract void AddLeg(int stop, List<Point> line);

    /// <summary>The meridians and parallels across an area, where the map is of the Earth.</summary>
    public virtual IEnumerable<GridLine> Grid(Box area, double spacing) => [];
}

/// <summary>A meridian or a parallel.</summary>
internal sealed record GridLine(string Label, bool IsMeridian, Point[] Points);
