namespace Roap.Reports;

/// <summary>Sets text down a figure, one paragraph under another.</summary>
internal sealed class Column(double left, double right, double top)
{
    public static readonly Font Small = new(12.5, Palette.Muted),
        Fine = new(11, Palette.Muted),
        Heading = new(13, Bold: true);

    public Markup Svg { get; } = new();

    public double Left => left;

    public double Right => right;

    /// <summary>Where the next thing starts.</summary>
    public double Y { get; set; } = top;

    /// <summary>An empty text takes no room.</summary>
    public void Paragraph(string text, Font font, double indent = 0, double after = 0)
    {
        foreach (string line in TextMetrics.Wrap(text, right - left - indent, font.Size, font.Bold))
        {
            Svg.Text(new(left + indent, Y + font.Size), line, font);
            Y += font.Size * 1.35;
        }

        Y += text == "" ? 0 : after;
    }

    public void Rule()
    {
        Svg.Line("rule", [new(left, Y + 12), new(right, Y + 12)], Palette.Rule, 1);
        Y += 26;
    }
}
