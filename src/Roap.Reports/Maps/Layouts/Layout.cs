namespace Roap.Reports;

/// <summary>Says where stops, legs and links lie on a flat map. Its unit is the network's unit of length.</summary>
internal abstract class Layout(Dataset dataset)
{
    /// <summary>What a reader must know to read the map rightly, if anything.</summary>
    public abstract string? Note { get; }

    protected Dataset Dataset { get; } = dataset;

    protected Space Space { get; } = dataset.Network.Space;

    /// <summary>Whether a scale bar holds in every direction, or at least down the page.</summary>
    public virtual bool IsToScale => true;

    public static Layout For(Dataset dataset) =>
        dataset.Network.Space.IsGeographic ? new GlobeLayout(dataset)
        : PlaneLayout.CanShow(dataset.Network) ? new PlaneLayout(dataset)
        : dataset.Network is Graph ? new DistanceLayout(dataset)
        : new StripLayout(dataset);

    public abstract Point Stop(int stop);

    /// <summary>A point of the network or of a link.</summary>
    public abstract Point At(Center place);

    /// <summary>The course of a link, both ends included.</summary>
    public virtual List<Point> Link(PlannedLink link) => [At(link.Start), At(link.End)];

    /// <summary>Extends a line that ends at one stop along its leg to another.</summary>
    public virtual void AddLeg(int leg, int from, int to, List<Point> line) => line.Add(Stop(to));

    /// <summary>The meridians and parallels across an area, where the map is of the Earth.</summary>
    public virtual IEnumerable<GridLine> Grid(Box area, double spacing) => [];
}

/// <summary>A meridian or a parallel.</summary>
internal sealed record GridLine(string Label, bool IsMeridian, Point[] Points);
