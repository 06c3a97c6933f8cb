using System.Buffers;
using System.Text;

namespace Roap.IO;

/// <summary>Reads a file of one or more geometries in well-known text.</summary>
internal static class WktFile
{
    private static readonly SearchValues<byte> Blanks = SearchValues.Create(" \t\r\n,;"u8);

    public static Catalog Read(TextInput input, Reading reading)
    {
        var layer = new Layer(reading, number => $"geometry {number}") { System = CoordinateSystem.Undeclared };
        for (var number = 1; SkipBlanks(input); number++)
        {
            int length;
            while ((length = GeometryLength(input.Text)) < 0 && !input.Ended)
                input.Extend();
            var feature = new Feature(number);
            var text = length < 0 ? input.Text : input.Text[..length];
            input.Advance(new Wkt(text, layer, feature).Read());
            layer.Add(feature);
        }

        return layer.Finish("wkt");
    }

    private static bool SkipBlanks(TextInput input)
    {
        while (true)
        {
            var start = input.Text.IndexOfAnyExcept(Blanks);
            input.Advance(start < 0 ? input.Text.Length : start);
            if (start >= 0 || input.Ended)
                return start >= 0;
            input.Extend();
        }
    }

    // Up to the end of the first outermost parentheses or EMPTY, or -1 if that is not in view.
    private static int GeometryLength(ReadOnlySpan<byte> text)
    {
        for (int at = 0, depth = 0; text[at..].IndexOfAny("()Yy"u8) is >= 0 and var next;)
        {
            at += next + 1;
            var symbol = (char)text[at - 1];
            depth += (symbol == '(' ? 1 : 0) - (symbol == ')' ? 1 : 0);
            var endsEmpty = at >= 5 && Ascii.EqualsIgnoreCase(text[(at - 5)..at], "empty"u8);
            if (depth <= 0 && (symbol == ')' || endsEmpty))
                return at;
        }

        return -1;
    }
}
