using System.Collections;

namespace Roap.IO;

/// <summary>A graph's legs, each measured as it is read. The network makes its own copy, so this makes none.</summary>
/// <param name="graph">The stops and legs.</param>
/// <param name="pace">What a leg without a length of its own has for each unit of its straight line.</param>
internal sealed class MeasuredLegs(LegGraph graph, double pace) : IReadOnlyList<Leg>
{
    public int Count => graph.Legs.Count;

    public Leg this[int index]
    {
        get
        {
            var (from, to, length, _) = graph.Legs[index];
            return new Leg(from, to, double.IsNaN(length) ? pace * graph.Space.Distance(from, to) : length);
        }
    }

    public IEnumerator<Leg> GetEnumerator() => Enumerable.Range(0, Count).Select(i => this[i]).GetEnumerator();

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
