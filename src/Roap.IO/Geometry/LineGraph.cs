namespace Roap.IO;

/// <summary>The graph that lines draw. A node is the number of one of its vertices.</summary>
internal sealed class LineGraph
{
    private readonly List<int> nodes = [];
    private readonly int[] nodeOf,
        leader,
        degree,
        firstArc;

    // Each edge is two arcs in a row, linked into the lists of their nodes.
    private readonly List<(int To, int Edge, int Next)> arcs = [];

    /// <param name="parts">The lines.</param>
    /// <param name="nodeOf">Each vertex's node.</param>
    public LineGraph(List<Part> parts, int[] nodeOf)
    {
        (leader, degree, firstArc) = (new int[nodeOf.Length], new int[nodeOf.Length], new int[nodeOf.Length]);
        this.nodeOf = nodeOf;
        HashSet<(int, int)> drawn = [];
        foreach (var part in parts)
        {
            for (var vertex = part.Start; vertex <= part.Last; vertex++)
            {
                var node = nodeOf[vertex];
                if (node == vertex)
                {
                    (leader[node], firstArc[node]) = (node, -1);
                    nodes.Add(node);
                    Pieces++;
                }

                if (vertex == part.Start || nodeOf[vertex - 1] == node)
                    continue;
                var before = nodeOf[vertex - 1];
                if (drawn.Add((Math.Min(before, node), Math.Max(before, node))))
                    Add(before, node, vertex - 1);
                else if (Doubled < 0)
                    Doubled = vertex;
            }
        }
    }

    public int Pieces { get; private set; }

    /// <summary>A vertex where three or more legs meet, or -1.</summary>
    public int Branch { get; private set; } = -1;

    /// <summary>The vertex that closes the first cycle, or -1.</summary>
    public int Cycle { get; private set; } = -1;

    /// <summary>A vertex on a leg that was drawn twice, or -1.</summary>
    public int Doubled { get; } = -1;

    public List<int> LooseEnds() => nodes.FindAll(IsLooseEnd);

    public bool IsLooseEnd(int node) => degree[node] < 2;

    /// <summary>A node that is not connected to the first.</summary>
    public int Stranded() => nodes.Find(node => Piece(node) != Piece(nodes[0]));

    /// <summary>The same for all connected nodes.</summary>
    public int Piece(int node)
    {
        while (leader[node] != node)
            node = leader[node] = leader[leader[node]];
        return node;
    }

    public int PieceOfVertex(int vertex) => Piece(nodeOf[vertex]);

    /// <summary>Adds an edge: the leg that starts at vertex <paramref name="edge"/>, or -1 for a gap.</summary>
    public void Add(int a, int b, int edge)
    {
        if (Piece(a) != Piece(b))
            (leader[Piece(b)], Pieces) = (Piece(a), Pieces - 1);
        else if (Cycle < 0)
            Cycle = edge + 1;
        foreach (var (from, to) in (ReadOnlySpan<(int, int)>)[(a, b), (b, a)])
        {
            arcs.Add((to, edge, firstArc[from]));
            firstArc[from] = arcs.Count - 1;
            if (++degree[from] > 2 && Branch < 0)
                Branch = from;
        }
    }

    /// <summary>
    /// Lists a connected tree or a ring depth first, without recursion. A route runs the way its first line does, and a
    /// tree is rooted at its first vertex.
    /// </summary>
    public Course Walk()
    {
        var start = nodes[0];
        if (Branch < 0 && Cycle < 0 && arcs.Count > 0)
        {
            // Arc 1 runs back along the first line; follow it to the end.
            for (var arc = 1; arc >= 0; arc = Onward(arc))
                start = arcs[arc].To;
        }

        List<int> vertices = [],
            parents = [],
            edges = [];
        var pending = new Stack<(int Arc, int Parent)>([(-1, -1)]);
        while (pending.TryPop(out var step))
        {
            var (node, stop) = (step.Arc < 0 ? start : arcs[step.Arc].To, vertices.Count);
            vertices.Add(node);
            parents.Add(step.Parent);
            edges.Add(step.Arc < 0 ? -1 : arcs[step.Arc].Edge);

            // On a ring, the start comes again as the last stop.
            if (stop > 0 && node == start)
                break;
            for (var arc = firstArc[node]; arc >= 0; arc = arcs[arc].Next)
            {
                if (arc != (step.Arc ^ 1))
                    pending.Push((arc, stop));
            }
        }

        return new Course([.. vertices], Branch < 0 ? null : [.. parents], [.. edges]);
    }

    private int Onward(int arc) => firstArc[arcs[arc].To] is var first && first == (arc ^ 1) ? arcs[first].Next : first;
}
