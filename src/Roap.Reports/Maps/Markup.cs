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
        // Steps are shorter to write than places. They are taken between rounded places, so that they do not drift.
        StringBuilder path = new();
        Point last = default;
        foreach (Point[] line in lines.Select(line => line.ToArray()))
        {
            for (int i = 0; i < line.Length; i++)
            {
                Point next = new(Math.Round(10 * line[i].X), Math.Round(10 * line[i].Y)),
                    step = next - last;
                if (i > 0 && i < line.Length - 1 && step.Length < 5)
                    continue;
                AppendTenths(path, i == 0 ? 'm' : ' ', (long)step.X);
                AppendTenths(path, ' ', (long)step.Y);
                last = next;
            }
        }

        return path.ToString();
    }

    public override string ToString() => text.ToString();

    /// <summary>A minus sign parts two numbers by itself, and a zero before the point says nothing.</summary>
    private static void AppendTenths(StringBuilder path, char separator, long tenths)
    {
        var (whole, tenth) = Math.DivRem(Math.Abs(tenths), 10);
        if (tenths >= 0 || separator != ' ')
            path.Append(separator);
        if (tenths < 0)
            path.Append('-');
        if (whole > 0 || tenth == 0)
            path.Append(whole);
        if (tenth > 0)
            path.Append('.').Append(tenth);
    }

    // Adding zero turns -0 into 0.
    private static string Render(object? value) =>
        value switch
        {
            Markup markup => markup.ToString(),
            FormattableString template => string.Format(
                CultureInfo.InvariantCulture,
                template.Format,
                [.. template.GetArguments().Select(Render)]
            ),
            double number => (Math.Round(number, 1) + 0.0).ToString(CultureInfo.InvariantCulture),
            _ => Escape(Convert.ToString(value, CultureInfo.InvariantCulture) ?? ""),
        };
}
