namespace Roap.Reports;

internal static class CsvReport
{
    public static void Write(Report report, Stream stream, CancellationToken cancellationToken)
    {
        using StreamWriter text = Utf8Text.Open(stream);
        if (report.ListTrips)
        {
            text.WriteLine("stop,name,before,after,unit");
            double[] before = report.Solution.WithoutLink().TripLengths(),
                after = report.Solution.TripLengths();
            for (int stop = 0; stop < after.Length; stop++)
            {
                cancellationToken.ThrowIfCancellationRequested();
                new CsvRow(text)
                    .Number(stop + 1)
                    .Text(report.Dataset.NameOf(stop))
                    .Number(before[stop])
                    .Number(after[stop])
                    .Text(report.Dataset.Unit)
                    .End();
            }

            return;
        }

        WriteHeader(text, report.Dataset);
        foreach (Solution solution in report.Steps ?? [report.Solution])
        {
            cancellationToken.ThrowIfCancellationRequested();
            WriteRow(text, report.Dataset, solution);
        }
    }

    public static void WriteHeader(TextWriter text, Dataset dataset)
    {
        Space space = dataset.Network.Space;
        text.Write("from,to,from_name,to_name,length,before,after,unit,center_on,center_from,center_to,center_offset");
        for (int axis = 0; axis < space.Dimensions; axis++)
            text.Write(
                $",center_{(space.IsGeographic ? (axis == 0 ? "lon" : "lat") : axis < 3 ? "xyz"[axis..(axis + 1)] : $"x{axis + 1}")}"
            );
        text.WriteLine();
    }

    public static void WriteRow(TextWriter text, Dataset dataset, Solution solution)
    {
        var row = new CsvRow(text);
        row = solution.Link is { } link
            ? row.Number(link.From + 1)
                .Number(link.To + 1)
                .Text(dataset.NameOf(link.From))
                .Text(dataset.NameOf(link.To))
                .Number(link.Length)
            : row.Empty(5);
        row = row.Number(solution.Before).Number(solution.After).Text(dataset.Unit);
        if (solution.Objective.Kind == ObjectiveKind.Diameter)
        {
            row.Empty(4 + dataset.Network.Space.Dimensions).End();
            return;
        }

        Center center = solution.Center;
        row = row.Text(center.On.Word()).Number(center.From + 1).Number(center.To + 1).Number(center.Offset);
        IReadOnlyList<double> position = dataset.PositionOf(center) ?? [];
        for (int axis = 0; axis < position.Count; axis++)
            row = row.Number(position[axis]);
        row.End();
    }
}
