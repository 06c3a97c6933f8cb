using System.Runtime.CompilerServices;
using static System.Double;

namespace Roap;

/// <summary>
/// A spanning tree of a route with a link: it drops the leg from stop <paramref name="Leg"/> to the next, and keeps
/// the link. The shortest trips from a center form such a tree, so the radius is half the least diameter of one.
/// </summary>
internal readonly record struct Cut(int Leg, int From, int To, double Diameter)
{
    public bool HasLink => From != To;

    /// <summary>The tree that drops the link instead, or a mark that nothing better than a diameter is known.</summary>
    public static Cut NoLink(double diameter) => new(0, 0, 0, diameter);

    /// <summary>D(k, i, j): the longest path lies in the left piece, in the right piece, or across the link.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Measure(double xi, double xk, double xNext, double xj, double length, double link) =>
        MaxNative(MaxNative(xk, length - xNext), MaxNative(xi, xk - xi) + link + MaxNative(xj - xNext, length - xj));

    /// <summary>A route's solution under this tree's link, if it has one.</summary>
    public Solution ApplyTo(Solution baseline)
    {
        if (!HasLink)
            return baseline;
        var route = (Route)baseline.Network;
        var link = new Link(From, To, route.Space.Distance(From, To));
        return baseline.With(link, Locate(route, new Cursor(route.Odometer), link.Length));
    }

    /// <summary>
    /// The center, the midpoint of the tree's longest path. The longer arm from the link ends such a path, so the
    /// center lies one radius from that end, on the way to the link or on the link itself.
    /// </summary>
    public Site Locate<TRuler>(Route route, TRuler x, double link)
        where TRuler : IRuler
    {
        double xk = x[Leg],
            xNext = x[Leg + 1],
            xi = x[From],
            xj = x[To],
            length = route.Length;
        double left = MaxNative(xi, xk - xi),
            right = MaxNative(xj - xNext, length - xj),
            radius = Diameter / 2;
        if (radius > MaxNative(left, right))
            return new(Center.OnEdge(route, CenterPlace.Link, new(From, To, link), radius - left), radius);
        double distance =
            left >= right
                ? (left == xi ? radius : xk - radius)
                : (right == length - xj ? length - radius : xNext + radius);
        return new(route.CenterAt(x, distance), radius);
    }
}
