namespace Roap.Reports;

/// <summary>An upright rectangle.</summary>
internal readonly record struct Box(double Left, double Top, double Right, double Bottom)
{
    public double Width => Right - Left;

    public double Height => Bottom - Top;

    public double Size => Math.Max(Width, Height);

    public Point Middle => new(Left + Width / 2, Top + Height / 2);

    public Point[] Corners => [new(Left, Top), new(Right, Bottom)];

    public static Box Around(Point point, double reach = 0) =>
        new(point.X - reach, point.Y - reach, point.X + reach, point.Y + reach);

    public static Box Around(ReadOnlySpan<Point> points) => Around(points[0]).With(points);

    public Box With(ReadOnlySpan<Point> points)
    {
        var (left, top, right, bottom) = this;
        foreach (var (x, y) in points)
        {
            left = x < left ? x : left;
            right = x > right ? x : right;
            top = y < top ? y : top;
            bottom = y > bottom ? y : bottom;
        }

        return new(left, top, right, bottom);
    }

    public Box With(Box other) => With(other.Corners);

    public Box Grow(double x, double y) => new(Left - x, Top - y, Right + x, Bottom + y);

    public Point Nearest(Point point) => new(Math.Clamp(point.X, Left, Right), Math.Clamp(point.Y, Top, Bottom));

    public double Gap(Point point) => (Nearest(point) - point).Length;

    public bool Contains(Point point) => Left <= point.X && point.X <= Right && Top <= point.Y && point.Y <= Bottom;

    public bool Contains(Box other) =>
        Left <= other.Left && other.Right <= Right && Top <= other.Top && other.Bottom <= Bottom;

    public bool Overlaps(Box other) =>
        Left < other.Right && other.Left < Right && Top < other.Bottom && other.Top < Bottom;
}
