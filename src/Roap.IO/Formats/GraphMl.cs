namespace Roap.IO;

/// <summary>
/// Reads the nodes and edges of GraphML, each with its data by name. Nested graphs are read as part of the whole.
/// </summary>
internal sealed class GraphMl(XmlInput xml)
{
    private readonly Dictionary<string, Key> keys = [];
    private int graphs;

    /// <summary>The data of the graph itself.</summary>
    public GraphItem Graph { get; } = new(0);

    public List<GraphItem> Nodes { get; } = [];

    public List<GraphItem> Edges { get; } = [];

    public static Catalog Read(XmlInput xml, Reading reading)
    {
        if (reading.Purpose != Purpose.Network)
            throw new InputException("A GraphML file can be only the network. Save these places as CSV or GeoJSON.");
        var file = new GraphMl(xml);
        file.ReadContent(file.Graph, isDirected: false);
        xml.ReadToEnd();
        file.FillInDefaults();
        reading.Format = "graphml";
        return Catalog.Of(new GraphMlNetwork(file, reading).Build(), reading);
    }

    /// <summary>The names of the data that nodes or edges are declared to have.</summary>
    public Heading[] Columns(string kind) =>
        [
            .. keys
                .Values.Where(key => key.IsFor(kind))
                .Select(key => key.Name)
                .Distinct()
                .Select(name => new Heading(name)),
        ];

    private void ReadContent(GraphItem item, bool isDirected)
    {
        foreach (var child in xml.Children())
        {
            switch (child)
            {
                case "key":
                    ReadKey();
                    break;
                case "data":
                    if (keys.TryGetValue(xml.Attribute("key") ?? "", out var key))
                        item.Set(key.Name, xml.Text());
                    break;
                case "graph":
                    if (item == Graph && ++graphs > 1)
                        throw new InputException($"A second graph starts on line {xml.Line}. Save each on its own.");
                    ReadContent(item, xml.Attribute("edgedefault") == "directed");
                    break;
                case "node":
                    Add(Nodes, new GraphItem(xml.Line) { Id = Required("id") }, isDirected);
                    break;
                case "edge":
                    var edge = new GraphItem(xml.Line)
                    {
                        Id = Required("source"),
                        Target = Required("target"),
                        IsDirected = xml.Attribute("directed") is { } own ? Headers.SaysYes(own) : isDirected,
                    };
                    Add(Edges, edge, isDirected);
                    break;
                case "hyperedge":
                    throw new InputException($"There is a hyperedge on line {xml.Line}. Replace it with edges.");
            }
        }
    }

    private void Add(List<GraphItem> items, GraphItem item, bool isDirected)
    {
        if (items.Count == Limits.GraphItems)
            throw Limits.Exceeded("The graph has too many nodes or edges", Limits.GraphItems, "Save them as CSV.");
        items.Add(item);
        ReadContent(item, isDirected);
    }

    // An editor's keys for drawing have no name.
    private void ReadKey()
    {
        var id = Required("id");
        if (xml.Attribute("yfiles.type") is not null)
            return;
        if (keys.Count == Limits.GraphKeys)
            throw Limits.Exceeded("The graph has too many keys", Limits.GraphKeys, "Save it with fewer attributes.");
        var key = new Key(xml.Attribute("attr.name") ?? id, xml.Attribute("for") ?? "all");
        foreach (var _ in xml.Children().Where(child => child == "default"))
            key = key with { Default = xml.Text() };
        keys[id] = key;
    }

    private void FillInDefaults()
    {
        foreach (var (kind, items) in new[] { ("node", Nodes), ("edge", Edges) })
        {
            var defaults = new GraphItem(0);
            foreach (var key in keys.Values.Where(key => key.IsFor(kind) && key.Default is not null))
                defaults.Set(key.Name, key.Default!);
            items.ForEach(item => item.Defaults = defaults);
        }
    }

    private string Required(string attribute) =>
        xml.Attribute(attribute)
        ?? throw new InputException($"The {xml.Name} on line {xml.Line} has no {attribute}. Give it one.");

    private sealed record Key(string Name, string Kind, string? Default = null)
    {
        public bool IsFor(string kind) => Kind == kind || Kind == "all";
    }
}

/// <summary>A node, an edge or a graph, which starts on this line.</summary>
internal sealed class GraphItem(long line)
{
    private readonly List<(string Name, string Value)> data = [];

    public string Place => $"line {line}";

    /// <summary>A node's id, or an edge's source.</summary>
    public string Id { get; init; } = "";

    public string Target { get; init; } = "";

    public bool IsDirected { get; init; }

    public GraphItem? Defaults { get; set; }

    /// <summary>The value of this name, or null if it has none or the name is null.</summary>
    public string? this[string? name]
    {
        get
        {
            foreach (var datum in data)
            {
                if (datum.Name == name)
                    return datum.Value;
            }

            return Defaults?[name];
        }
    }

    // Python and R write their missing values as words.
    public void Set(string name, string value)
    {
        if (value is not ("" or "nan" or "NaN" or "None"))
            data.Add((name, value));
    }
}
