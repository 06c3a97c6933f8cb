namespace Roap.IO;

/// <summary>One feature, placemark, track or record, as a reader hands it to a <see cref="Layer"/>.</summary>
/// <param name="number">Its number or line in the file, for messages.</param>
internal sealed class Feature(long number)
{
    public long Number => number;

    public string? Id { get; set; }

    public List<Part> Parts { get; } = [];

    public List<KeyValuePair<string, string?>> Properties { get; } = [];

    public void Set(string key, string? value) =>
        Properties.Add(new(key, value?.Trim().Trim('\0') is { Length: > 0 } text ? text : null));

    /// <summary>
    /// The value of a property, whose name may be in another case. "id" finds the feature's own id too.
    /// </summary>
    public string? Value(string column)
    {
        string? found = null;
        foreach (var (key, value) in Properties)
        {
            if (key == column)
                return value;
            if (Spelling.Same(key, column))
                found ??= value;
        }

        return found ?? (Spelling.Same(column, "id") ? Id : null);
    }

    /// <summary>Its lines as one course, as far as each starts where the last ended; null if it has none.</summary>
    public LegShape? Course(IReadOnlyList<double> x, IReadOnlyList<double> y)
    {
        List<int> vertices = [];
        foreach (var part in Parts.Where(part => part is { Kind: PartKind.Line, Count: > 1 }))
        {
            if (vertices is [.., var last] && (x[last], y[last]) != (x[part.Start], y[part.Start]))
                break;
            vertices.AddRange(part.Vertices.Skip(vertices.Count > 0 ? 1 : 0));
        }

        return vertices.Count == 0 ? null : new([.. vertices.Select(k => x[k])], [.. vertices.Select(k => y[k])]);
    }

    /// <summary>The value of a property that must be a number of 0 or more, such as a weight or a length.</summary>
    public double Amount(string column, NumberStyle style, Func<long, string> place)
    {
        var text = Value(column);
        var fault = style.Read(text, out var value);
        if (fault is null && value >= 0)
            return value;
        var cause =
            text is null ? $"is missing. Fill it in, with 0 if there is none."
            : fault is null ? $"is negative: {Wording.Quote(text)}. Correct it."
            : (Message)$"is {Wording.Quote(text)}, which {fault}";
        throw Refuse.BadCell($"At {place(Number):place}, {Wording.Quote(column)} {cause}");
    }
}
