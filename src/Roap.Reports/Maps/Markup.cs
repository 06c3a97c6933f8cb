using System.Globalization;
using System.Net;
using System.Text;

namespace Roap.Reports;

/// <summary>Builds XML or HTML. Whatever fills a hole of a template is escaped, so text stays text.</summary>
internal sealed class Markup
{
    private readonly StringBuilder text = new();

    /// <summary>Adds a line. Numbers are pixels; only a further template or a Markup goes in as markup.</summary>
    public void Add(FormattableString template) => text.Append(Render(template)).Append('\n');

    public static string Escape(string value) => WebUtility.HtmlEncode(DisplayText.Clean(value));

    /// <summary>SVG path data for some lines, in pixels, without the points too close together to be seen.</summary>
    public static string Path(IEnumerable<IEnumerable<Point>> lines)
    {
        StringBuilder path = new();
        foreach (Point[] line in lines.Select(line => line.ToArray()))
        {
            Point last = default;
            for (int i = 0; i < line.Length; i++)
            {
                if (i > 0 && i < line.Length - 1 && (line[i] - last).Length < 0.4)
                    continue;
                last = line[i];
                path.Append(i == 0 ? 'M' : 'L').Append(Pixels(last.X)).Append(' ').Append(Pixels(last.Y));
            }
        }

        return path.ToString();
    }

    public override string ToString() => text.ToString();

    // Adding zero turns -0 into 0.
    private static string Pixels(double value) => (Math.Round(value, 1) + 0.0).ToString(CultureInfo.InvariantCulture);

    private static string Render(object? value) =>
        value switch
        {
            Markup markup => markup.ToString(),
            FormattableString template => string.Format(
                CultureInfo.InvariantCulture,
                template.Format,
                [.. template.GetArguments().Select(Render)]
            ),
            double number => Pixels(number),
            _ => Escape(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
}
