using static System.Double;

namespace Roap;

/// <summary>
/// The best stop for a facility under any link. Ranges of the loop are halved while they could hold a better stop,
/// which takes O(log n) when a tail sets the radius. When the loop itself sets it, each stop differs from the next only
/// by how the legs fall opposite it, and up to O(n) stops are tried.
/// </summary>
internal sealed class StopCenterQuery(Route route, Solution baseline) : RouteQuery(baseline)
{
    private readonly Chainage x = route.Chainage;
    private readonly LongestLegs longest = new(route.Chainage.Values);

    internal override double Value(Link link, double ceiling) =>
        new Search(this, link, ceiling, exact: true).Run().Radius;

    internal override double Floor(Link link, double ceiling) =>
        new Search(this, link, PositiveInfinity, exact: false).Run().Radius;

    internal override double FloorAfterSaving(double saving) => (x.Length - saving) / 2;

    internal override Site Locate(Link link)
    {
        (int stop, double radius) = new Search(this, link, PositiveInfinity, exact: true).Run();
        return new(Center.AtStop(Network.Space, stop), radius);
    }

    private struct Search(StopCenterQuery query, Link link, double ceiling, bool exact)
    {
        private readonly Chainage x = query.x;
        private readonly LoopedRoute route = new(query.x, link);
        private readonly double longestLeg = query.longest.Length(query.longest.In(link.From, link.To - 1));
        private (int Stop, double Radius) best = (0, ceiling);
        private int guess = link.From;

        public (int Stop, double Radius) Run()
        {
            // On a tail, the best stop is beside the middle of the longest trip from that tail's end.
            double left = route.FarthestFrom(0).Distance / 2,
                right = x.Length - route.FarthestFrom(x.Last).Distance / 2;
            if (left < route.Loop.Start)
                TryAround(left);
            if (right > route.Loop.End)
                TryAround(right);
            Halve(link.From, link.To, Bound(link.From, link.To));
            return best;
        }

        private void TryAround(double distance)
        {
            int stop = x.LastWithin(distance);
            Try(stop, route.FarthestFrom(stop).Distance);
            if (stop < x.Last)
                Try(stop + 1, route.FarthestFrom(stop + 1).Distance);
        }

        private void Try(int stop, double radius)
        {
            if (radius < best.Radius)
                best = (stop, radius);
        }

        private void Halve(int low, int high, double bound)
        {
            if (bound >= best.Radius)
                return;
            if (exact ? high - low < 4 : high == low)
            {
                for (int stop = low; stop <= high; stop++)
                    Try(stop, exact ? route.FarthestFrom(stop, ref guess).Distance : bound);
                return;
            }

            int middle = (low + high) / 2;
            double first = Bound(low, middle),
                second = Bound(middle + 1, high);
            if (second < first)
                Halve(middle + 1, high, second);
            Halve(low, middle, first);
            if (second >= first)
                Halve(middle + 1, high, second);
        }

        /// <summary>
        /// Along the loop, the trip to an end of the route rises and then falls, so it is least at an end of the range.
        /// And a stop whose opposite point is on a leg has a stop within half a leg of that point.
        /// </summary>
        private readonly double Bound(int low, int high)
        {
            Loop loop = route.Loop;
            double a = x[low],
                b = x[high];
            double toFirst = MinNative(a, loop.Start + loop.Link + loop.End - b);
            double toLast = x.Length - loop.End + MinNative(loop.End - b, loop.Link + a - loop.Start);
            bool opposesLegs = b + loop.Half <= loop.End || a - loop.Half >= loop.Start;
            return MaxNative(MaxNative(toFirst, toLast), opposesLegs ? loop.Half - longestLeg / 2 : 0);
        }
    }
}
