namespace Roap.Reports;

/// <summary>Scales and shifts a layout into a frame, alike on both axes so that shapes are kept.</summary>
internal readonly record struct Viewport(Point From, Point To, double Scale)
{
    public static Viewport Fit(Box content, Box frame) =>
        new(
            content.Middle,
            frame.Middle,
            content.Size > 0 ? Math.Min(frame.Width / content.Width, frame.Height / content.Height) : frame.Size
        );

    public Point Show(Point point) => To + (point - From) * Scale;

    public Point[] Show(IEnumerable<Point> line) => [.. line.Select(Show)];

    /// <summary>The same view, moved to show little beyond some bounds, as far as it still shows an area.</summary>
    public Viewport Toward(Box bounds, Box keeping, Box frame)
    {
        Box shown = Behind(frame);
        static Point Allowed(Box outer, Box inner, Point wanted) =>
            outer
                .Grow(-Math.Min(inner.Width, outer.Width) / 2.001, -Math.Min(inner.Height, outer.Height) / 2.001)
                .Nearest(wanted);
        Point within = Allowed(bounds, shown, shown.Middle),
            middle = Allowed(Box.Around(keeping.Middle).Grow(shown.Width / 2, shown.Height / 2), keeping, within);
        return this with { From = From + middle - shown.Middle };
    }

    /// <summary>The part of the layout that a frame shows.</summary>
    public Box Behind(Box frame) => Box.Around(new Viewport(To, From, 1 / Scale).Show(frame.Corners));
}
