using static System.FormattableString;

namespace Roap.Reports;

/// <summary>
/// Words an objective's values for people, by its unit. Trips are shown as they are. A weight that is out of reach
/// is shown as the rest, which is within reach; and where it is a product of two weights, for the average person.
/// </summary>
internal sealed class ObjectiveValues
{
    private readonly Solution answer;
    private readonly ObjectiveWords words;
    private readonly double? total;
    private readonly double people = 1;

    public ObjectiveValues(Solution answer, ObjectiveWords words, Quantity trips)
    {
        this.answer = answer;
        this.words = words;
        Objective objective = answer.Objective;
        IsAverage = objective is { Unit: ObjectiveUnit.Weight, Origin: TripOrigin.EveryStop, Journeys: null };
        (Quantity, total) = objective.Unit switch
        {
            ObjectiveUnit.Trip => (trips, (double?)null),
            ObjectiveUnit.Weight => (new(IsAverage ? words.Destinations : words.People, true), answer.TotalWeight),
        };
        if (IsAverage)
            people = objective.Weights?.Sum() ?? answer.Network.Count;

        // A trip over a closed leg must not take the digits of the others.
        bool bridges = total is null && answer.After > 0 && answer.Before > 1000 * answer.After;
        double largest = bridges ? answer.After : Math.Max(Shown(answer.Before), Shown(answer.After));
        Column = Quantity.Column(largest, step: (answer.Before - answer.After) / people);
    }

    public Quantity Quantity { get; }

    /// <summary>Whether the values shown are what the average person reaches.</summary>
    public bool IsAverage { get; }

    /// <summary>For the values that are shown, and for gains.</summary>
    public NumberColumn Column { get; }

    /// <summary>The value that no answer can beat, as precise as it takes to tell it from the answer's.</summary>
    public string Bound => Quantity.Pair(Shown(answer.After), Shown(answer.Bound)).Second;

    /// <summary>The number that stands for a value of the objective.</summary>
    public double Shown(double value) => total is { } all ? Math.Max(0, all - value) / people : value;

    /// <summary>A value, as precise as it takes to tell it from that with no link.</summary>
    public string Text(double value) =>
        value == answer.Before
            ? Quantity.Pair(Shown(value), Shown(answer.After)).First
            : Quantity.Pair(Shown(answer.Before), Shown(value)).Second;

    /// <summary>A difference between two values. Those of one list share the unit of the largest.</summary>
    public string Gain(double gain, double? largest = null) => Quantity.Text(gain / people, largest / people);

    /// <summary>What one stop gains, in the unit of the largest gain. Of its journeys, it reaches a share.</summary>
    public string OfAStop(double gain, double largest) =>
        total is null || IsAverage ? Quantity.Text(gain, largest) : Numbers.Percent(gain);

    /// <summary>The length of a value's bar, where the longer of a result's two bars has 1.</summary>
    public double Share(double value, Solution result) =>
        Shown(value) > 0 ? Shown(value) / Math.Max(Shown(result.Before), Shown(result.After)) : 0;

    public string Cell(double value) => Column.Cell(Shown(value));

    public string GainCell(double gain) => Column.Cell(gain / people);

    /// <summary>The change that some links make, such as "−41%" or "+50"; empty if it is too small to show.</summary>
    public string Change(Solution result)
    {
        double percent = 100 * (1 - result.After / result.Before);
        return !(percent > 0) ? ""
            : total is not null ? $"+{Gain(result.Before - result.After).Split(' ')[0]}"
            : percent >= 9.95 ? Invariant($"−{percent:0}%")
            : percent >= 0.05 ? Invariant($"−{percent:0.0}%")
            : "";
    }

    /// <summary>The same in a column, with the digits that the best of its results needs.</summary>
    public string ChangeCell(Solution result, Solution best)
    {
        double percent = 100 * (1 - result.After / result.Before);
        return total is not null ? Change(result)
            : percent < 0.01 ? "<0.01%"
            : best.After > 0.98 * best.Before || percent < 0.1 ? Invariant($"{percent:F2}%")
            : Invariant($"{percent:F1}%");
    }

    /// <summary>What a link achieves, such as "gives 792.5 km (−31%)" or "brings 50 buildings".</summary>
    public string Offer(Solution result) =>
        total is not null
            ? $"brings {Gain(result.Before - result.After)}"
            : $"gives {Text(result.After)}{(Change(result) is { Length: > 0 } change ? $" ({change})" : "")}";

    /// <summary>The answer in a sentence, given the words for its links.</summary>
    public string Headline(string links) => total is null ? Shortens(links) : Brings(links);

    /// <summary>What becomes of the trips that are too long; empty if there is nothing to say.</summary>
    public string Beyond() =>
        total is not null ? (IsAverage || answer.After == 0 ? "" : $"That leaves {Gain(answer.After)} out of reach.")
        : double.IsFinite(answer.Objective.Limit)
            ? $"A longer {words.Trip} than {Quantity.Given(answer.Objective.Limit)} counts as that long."
        : "";

    /// <summary>How many gain, and by how much; empty where the headline is that very count.</summary>
    public string Benefit(SlowFacts facts)
    {
        if ((total is not null && !IsAverage) || facts.Benefit is not { People: > 0 } benefit)
            return "";
        string who =
                $"{Numbers.Amount(benefit.People)} of {Numbers.Amount(benefit.AllPeople)} {words.People} "
                + $"({Numbers.Percent(benefit.People / benefit.AllPeople)})",
            mean = Quantity.Text(benefit.MeanSaving),
            most = Quantity.Text(benefit.MostSaving),
            what = IsAverage ? $"More comes within reach for {who},"
            : answer.Objective.Journeys is not null
                ? $"{who} start at a place that gains. From such a place, the mean journey gets shorter"
            : answer.Objective.Origin == TripOrigin.EveryStop ? $"The mean {words.Trip} gets shorter for {who},"
            : $"The {words.Trip} gets shorter for {who},";
        return $"{what} by {mean}{(mean == most ? "" : $" on average and {most} at most")}.";
    }

    private string Shortens(string links)
    {
        string s = answer.Links.Count > 1 ? "" : "s",
            stays = $"{words.Subject}, which stays {Text(answer.Before)}.",
            change = $"{words.Subject} {Quantity.Change(answer.Before, answer.After)}.";

        // The points of the link count for the continuous diameter, and may be the farthest.
        return answer.Links.Count == 0 ? $"{links} {(answer.IsExact ? "shortens" : "was found to shorten")} {stays}"
            : answer.After > answer.Before ? $"{links} lengthen{s} {change}"
            : answer.After == answer.Before ? $"{links} {(s == "" ? "do" : "does")} not shorten {stays}"
            : $"{links} cut{s} {change}";
    }

    private string Brings(string links)
    {
        string[] gain = Gain(answer.Before - answer.After).Split(' ', 2);
        string number = answer.After < answer.Before ? $"{gain[0]} "
            : answer.Links.Count > 0 ? "no "
            : "",
            more = $"{number}more {gain[1]} {words.Within}",
            limit = double.IsFinite(answer.Objective.Limit) ? $" {words.Within}" : "",
            of = answer.Objective.Origin == TripOrigin.EveryStop ? "" : $" of {words.AFacility}",
            brings = answer.Links.Count > 1 ? "bring"
            : answer is { Links: [], IsExact: false } ? "was found to bring"
            : "brings";
        return answer.Before == 0 && !IsAverage ? $"all {words.People} are {words.Within}{of} already."
            : !IsAverage ? $"{links} {brings} {more}{of} ({Shares()})."
            : answer.Links.Count == 0 ? $"{links} {brings} {more} of the average {words.Person} ({Shares()})."
            : $"with {links.TrimEnd(',')}, the average {words.Person} reaches {number}more {gain[1]}{limit} "
                + $"({Shares()}).";
    }

    /// <summary>Such as "87.8% to 87.9%", or what the average person reaches before and after.</summary>
    private string Shares()
    {
        double scale = IsAverage ? 1 : 100 / total.GetValueOrDefault();
        var (before, after) = new Quantity(null, isCount: IsAverage).Pair(
            Shown(answer.Before) * scale,
            Shown(answer.After) * scale,
            digits: 3
        );
        string sign = IsAverage ? "" : "%";
        return before == after ? before + sign : $"{before}{sign} to {after}{sign}";
    }
}
