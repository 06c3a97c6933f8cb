using System.Text.Json;

namespace Roap.IO;

/// <summary>The nested arrays of one geometry, which may come before the "type" that says what they mean.</summary>
internal sealed class GeoJsonCoordinates(Layer layer, Feature feature)
{
    // Each array of positions, and whether it is the first in its own array: a polygon's outer ring.
    private readonly List<(int Start, int Count, bool IsFirst)> runs = [];
    private readonly int start = layer.Count;
    private int positionDepth = -1,
        end;

    public void Read(ref JsonTokens json)
    {
        ReadArray(ref json, 0, true);
        end = layer.Count;
    }

    /// <summary>Gives the feature the parts of a type that has its positions so deep.</summary>
    public void AddAs(string type, int depth, PartKind kind)
    {
        if (positionDepth >= 0 && positionDepth != depth)
            throw Fault($"are nested {positionDepth + 1} deep, but a {Wording.Tame(type)} has them {depth + 1} deep");
        if (depth == 0)
            runs.Add((start, end - start, true));
        foreach (var (first, count, isFirst) in runs)
        {
            // A ring is copied, so that it can be closed.
            var part = new Part(kind == PartKind.Ring && !isFirst ? PartKind.Hole : kind, first, count);
            feature.Parts.Add(kind == PartKind.Ring ? layer.Copy(part.Vertices, part.Kind) : part);
        }
    }

    // Returns whether the array was a position.
    private bool ReadArray(ref JsonTokens json, int depth, bool isFirst)
    {
        if (!json.NextItem())
            return false;
        if (json.Type != JsonTokenType.StartArray)
        {
            ReadPosition(ref json, depth);
            return true;
        }

        var first = layer.Count;
        int items = 0,
            positions = 0;
        do
        {
            if (json.Type != JsonTokenType.StartArray)
                throw Fault("mix arrays with other values");
            positions += ReadArray(ref json, depth + 1, items++ == 0) ? 1 : 0;
        } while (json.NextItem());

        if (positions > 0 && positions < items)
            throw Fault("have an empty position");
        if (positions > 0)
            runs.Add((first, positions, isFirst));
        return false;
    }

    private void ReadPosition(ref JsonTokens json, int depth)
    {
        if (positionDepth >= 0 && positionDepth != depth)
            throw Fault("are nested unevenly");
        positionDepth = depth;
        var x = Number(ref json);
        if (!json.NextItem())
            throw Fault($"have only one number at position {layer.Count - start + 1}");
        layer.AddVertex(x, Number(ref json));
        while (json.NextItem())
        {
            if (json.Type is JsonTokenType.StartArray or JsonTokenType.StartObject)
                throw Fault("mix arrays with other values");
        }
    }

    private double Number(ref JsonTokens json) =>
        json.Type is JsonTokenType.Number or JsonTokenType.String
        && Numbers.TryParse(json.Raw.Trim((byte)' '), out var value)
            ? value
            : throw Fault($"have {Wording.Quote(json.Raw)} for a number at position {layer.Count - start + 1}");

    private InputException Fault(string fault) =>
        Refuse.Damaged($"The coordinates of feature {feature.Number} {fault}. Correct them, or export the file again.");
}
