namespace Roap.Cli;

/// <summary>The warnings that only the whole question, or its answer, can give.</summary>
internal static class QuestionWarnings
{
    /// <summary>A limit of so many kilometers is beyond any link between the streets of a town.</summary>
    private const double UnlikelyKilometers = 20;

    /// <summary>Legs in minutes do not add up with links in kilometers.</summary>
    public static void WarnOfUnits(this Question question)
    {
        // Legs that seem to be distances in another unit have a warning of their own, with another mend.
        bool isExplained = question.Dataset.Diagnostics.Any(warning => warning.Code == "length-unit");
        if (question.Network.Space.IsGeographic && question.Dataset.Unit is not ("km" or "m" or "mi") && !isExplained)
        {
            question.Warn(
                "mixed-units",
                $"The legs are not distances, but a link still counts as its straight distance. Turn that into the "
                    + $"legs' unit with {Settings.LinkFactor}, and perhaps {Settings.LinkExtra}."
            );
        }
    }

    /// <summary>Answers speak of meters, so a limit is easily typed in meters too.</summary>
    public static void WarnOfMeters(this Question question, string flag, double? limit)
    {
        bool isUnlikely = limit is >= UnlikelyKilometers and < double.PositiveInfinity;
        if (isUnlikely && question.Dataset is { Travel: not null, Unit: "km" })
        {
            question.Warn(
                "limit-unit",
                $"{Flag.Of(flag).Named()} is {limit:G6} km. For meters, give {Flag.Of(flag).To(limit! / 1000)}."
            );
        }
    }

    /// <summary>Costs under another header, such as price, would pass unseen.</summary>
    public static void WarnOfCosts(this Question question)
    {
        Buildable buildable = question.Buildable;
        if (buildable.Rules.Candidates is not { } links || links.Any(link => link.Cost is not null))
            return;
        static bool IsAmount(string cell) => cell.Any(char.IsAsciiDigit) && !cell.Any(char.IsLetter);
        string[] numeric =
        [
            .. buildable
                .Columns.Where((_, k) => buildable.Cells.Any(row => IsAmount(row[k])))
                .Where(column => column.ToUpperInvariant() is not ("ID" or "FID" or "OBJECTID"))
                .Select(column => $"\"{column}\""),
        ];
        if (numeric.Length > 0)
        {
            question.Warn(
                "unused-costs",
                $"The candidates have no column of costs, so each costs its length. If the costs are in "
                    + $"{string.Join(" or ", numeric.Take(5))}, call that column cost."
            );
        }
    }

    /// <summary>A layer of land, or of districts, bars nearly every link.</summary>
    public static void WarnOfBarriers(this Question question)
    {
        const int Sample = 50;
        var stops = Enumerable.Range(0, Sample).Select(k => (int)((long)k * question.Network.Count / Sample));
        if (question.Rules.Barrier is { } barrier && stops.Count(stop => barrier.Blocks(stop, stop)) > Sample / 2)
        {
            question.Warn(
                "stops-in-barriers",
                $"Most stops lie within the areas of {Settings.Avoid.Named()}, where no link may start. Check "
                    + $"that these areas are what to avoid."
            );
        }
    }

    /// <summary>A facility that is one point is reached at one stop, which may be a corner of its car park.</summary>
    public static void WarnOfEntrances(this Question question, Solution answer)
    {
        IReadOnlyList<int> facilities = answer.Objective.Facilities;
        bool IsOnlyEntrance(int stop) =>
            facilities.Contains(stop)
            && !facilities.Any(other => other != stop && question.Network.LegBetween(stop, other) >= 0);
        bool endsAtOne = answer.Links.Any(each => IsOnlyEntrance(each.Link.From) || IsOnlyEntrance(each.Link.To));
        if (endsAtOne && question.Dataset is { Travel: not null, Map: not null })
        {
            question.Warn(
                "link-at-facility",
                $"A link ends at the one junction where a facility is reached, so it may only stand in for an entrance "
                    + $"that exists. If so, give the facility's grounds as an area to {Settings.Facilities}."
            );
        }
    }

    /// <summary>Where a line touches itself, a link of no length offers a gain that the network may have.</summary>
    public static void WarnOfTouchingEnds(this Question question, Solution answer)
    {
        Space space = question.Network.Space;
        if (space.Dimensions == 0 || question.Dataset.Diagnostics.Any(each => each.Mends.Contains(Settings.Junctions)))
            return;
        IEnumerable<Link> touching = answer
            .Links.Where(link => link.Start.On == CenterPlace.Stop && link.End.On == CenterPlace.Stop)
            .Select(link => link.Link)
            .Where(link => link.From != link.To && space.Distance(link.From, link.To) == 0);
        foreach (Link link in touching.Take(1))
        {
            question.Warn(
                "link-of-no-length",
                $"The link joins {question.EndsOf(link)}, which are at the very same place. If the lines meet there "
                    + $"already, give {Settings.Junctions}."
            );
        }
    }
}
