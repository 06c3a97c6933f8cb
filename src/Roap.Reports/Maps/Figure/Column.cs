namespace Roap.Reports;

/// <summary>Sets text down a figure, one paragraph under another.</summary>
internal sealed record Column(double Left, double Right, double Top)
{
    public static readonly Font Small = new(12.5, Palette.Muted),
        Fine = new(11, Palette.Muted),
        Heading = new(13, Bold: true);

    public Markup Svg { get; } = new();

    /// <summary>Where the next thing starts.</summary>
    public double Y { get; set; } = Top;

    /// <summary>An empty text takes no room.</summary>
    public void Paragraph(string text, Font font, double indent = 0, double after = 0)
    {
        foreach (string line in TextMetrics.Wrap(text, Right - Left - indent, font.Size, font.Bold))
        {
            Svg.Text(new(Left + indent, Y + font.Size), line, font);
            Y += font.Size * 1.35;
        }

        Y += text == "" ? 0 : after;
    }

    public void Rule()
    {
        Svg.Line("rule", [new(Left, Y + 12), new(Right, Y + 12)], Palette.Rule, 1);
        Y += 26;
    }
}
