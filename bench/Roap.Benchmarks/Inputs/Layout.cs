using Roap.IO;

namespace Roap.Benchmarks;

/// <summary>Stops and legs, from which a network is built anew for each run, so that it remembers nothing.</summary>
/// <param name="Name">What the tables call it.</param>
/// <param name="Space">The stops, in kilometers unless a file has another unit.</param>
/// <param name="Legs">The legs.</param>
internal sealed record Layout(string Name, Space Space, Leg[] Legs)
{
    /// <summary>An arbitrary stop, neither central nor remote by design.</summary>
    public int Facility => Space.Count / 3;

    public static Layout Read(string path)
    {
        Network network = RouteFile.Read(path).Network;
        return new(
            Path.GetFileName(path),
            network.Space,
            [.. Enumerable.Range(0, network.LegCount).Select(network.LegAt)]
        );
    }

    /// <summary>Straight legs between points given in kilometers, in the plane or at 41° north.</summary>
    public static Layout Of(string name, double[] x, double[] y, IEnumerable<(int From, int To)> legs, bool onEarth)
    {
        Space space = onEarth
            ? Space.Wgs84(Array.ConvertAll(x, km => km / 84), Array.ConvertAll(y, km => 41 + km / 111))
            : Space.Euclidean(x, y);
        return new(
            $"{name}, {Markdown.Surface(onEarth)}",
            space,
            [.. legs.Select(leg => new Leg(leg.From, leg.To, space.Distance(leg.From, leg.To)))]
        );
    }

    public Network Build() => Network.Create(Space, Legs);

    /// <summary>The text that the programs of bench/peers read.</summary>
    public IEnumerable<string> Lines() =>
        Legs.Select(leg => $"{leg.From} {leg.To} {leg.Length}").Prepend($"{Space.Count} {Legs.Length} {Facility}");
}
