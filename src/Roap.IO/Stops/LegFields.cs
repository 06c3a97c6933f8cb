namespace Roap.IO;

/// <summary>
/// Finds a leg's length and direction among its cells. Lists of legs, lines and GraphML all go by these rules.
/// </summary>
internal sealed class LegFields
{
    private const string UnitWords =
            "km m mi ft meter meters metre metres kilometer kilometers kilometre kilometres mile miles feet in",
        LengthWords =
            "weight cost impedance dist len leng length distance km lange laenge longueur lunghezza lengte distancia "
            + "time times traveltime duration minutes mins seconds secs hours miles";

    private readonly Heading[] header;
    private readonly ReadOptions options;
    private readonly Func<long, string> place;

    // pgRouting's cost and reverse_cost, or the like, of which a negative one closes its way. Each is -1 if absent.
    private readonly int forward,
        backward,
        oneWay;

    // The rows that say neither yes nor no to being one-way, and whether that could be a slip.
    private (int Count, long First) unclear;
    private bool hasOtherAnswers;

    /// <param name="header">The columns or properties.</param>
    /// <param name="named">The column that the user named for the lengths, or -1.</param>
    /// <param name="findsLengths">Whether a column is taken for the lengths by its name alone.</param>
    /// <param name="options">The options.</param>
    /// <param name="place">Words for a line or feature number.</param>
    public LegFields(Heading[] header, int named, bool findsLengths, ReadOptions options, Func<long, string> place)
    {
        (this.header, this.options, this.place) = (header, options, place);
        var cost = Array.FindIndex(header, heading => heading.Is("cost"));
        cost = ReverseOf(cost) < 0 ? -1 : cost;
        Length = named >= 0 || !findsLengths ? named : Usual(header);
        if (Length < 0 && findsLengths && options.OneWay)
            Length = cost;
        forward = ReverseOf(Length) >= 0 ? Length : cost;
        backward = ReverseOf(forward);
        oneWay = Headers.Find(header, Headers.OneWay).FirstOrDefault(-1);
    }

    /// <summary>The column of lengths or times, or -1.</summary>
    public int Length { get; }

    public Heading[] Header => header;

    /// <summary>The column that is called a length or a distance, or -1. One that names its unit wins.</summary>
    public static int Usual(Heading[] header)
    {
        static bool IsLength(Heading heading) =>
            heading.Words is ["length" or "distance", .. var rest]
            && rest.TrueForAll(word => Headers.Rank(UnitWords, word) >= 0);
        var withUnit = Array.FindIndex(header, heading => IsLength(heading) && heading.Unit is not null);
        return withUnit >= 0 ? withUnit : Array.FindIndex(header, IsLength);
    }

    /// <summary>Whether a column may hold lengths or times, so that passing over it needs a warning.</summary>
    /// <param name="heading">Its name.</param>
    /// <param name="isDrawn">Whether the legs are measured along lines, whose own length a GIS writes unasked.</param>
    public static bool MayHoldLengths(Heading heading, bool isDrawn) =>
        !(isDrawn && heading.Mentions("shape"))
        && (
            heading.Mentions(LengthWords)
            || heading.Is(UnitWords + " min sec")
            || heading.Key.Contains("length", StringComparison.Ordinal)
            || heading.Key.Contains("distance", StringComparison.Ordinal)
        );

    /// <summary>Whether a column can matter here, given the name of that of the lengths.</summary>
    public static bool MayMatter(Heading heading, Heading? named) =>
        heading.Is(Headers.OneWay)
        || heading.Key.Contains("cost", StringComparison.Ordinal)
        || (named is not null && heading.Key.Contains(named.Key, StringComparison.Ordinal));

    public string Describe(int column) => Headers.Describe(header, column);

    /// <summary>One row's leg, as yet without its ends.</summary>
    /// <param name="line">Its line or feature number.</param>
    /// <param name="text">The text in a column, or null.</param>
    /// <param name="number">The number in a column, or NaN if it is blank.</param>
    /// <param name="isDirected">Whether it is one-way, if the format has its own way to say so.</param>
    public DraftLeg Read(long line, Func<int, string?> text, Func<int, double> number, bool? isDirected = null)
    {
        var length = Length < 0 ? double.NaN : number(Length);
        if (Length == forward && forward >= 0)
        {
            static double Trip(double cost) => cost < 0 ? double.PositiveInfinity : cost;
            var trips = new LegTrips(Trip(length), Trip(number(backward)));
            var least = double.MinNumber(trips.Forward, trips.Backward);
            return new(-1, -1, double.IsInfinity(least) ? double.NaN : least) { Trips = trips };
        }

        if (length < 0)
            throw Refuse.BadCell($"At {place(line):place}, {Describe(Length)} is negative. Correct it.");
        var (goes, returns) =
            forward >= 0
                ? (text(forward) is not ['-', ..], text(backward) is not ['-', ..])
                : Ways(line, oneWay < 0 ? null : text(oneWay), isDirected);
        return new(-1, -1, length)
        {
            Trips = new(goes ? double.NaN : double.PositiveInfinity, returns ? double.NaN : double.PositiveInfinity),
        };
    }

    /// <summary>Warns of rows that were taken as one-way, although the file may mean otherwise.</summary>
    public void WarnOfDirections(Draft draft)
    {
        if (unclear.Count == 0 || !hasOtherAnswers)
            return;
        draft.Warnings.Add(
            "unclear-direction",
            $"With neither yes nor no in {Describe(oneWay)}, {Wording.Count(unclear.Count, "row")} ran forward "
                + $"only, first at {place(unclear.First):place}. Write no where a leg runs both ways."
        );
    }

    private (bool Goes, bool Returns) Ways(long line, string? cell, bool? isDirected)
    {
        var said = cell?.ToLowerInvariant();
        if (!options.OneWay)
            return (true, !(isDirected ?? Headers.SaysYes(said)));
        if (said is "no" or "false" or "0" or "0.0" or "n" or "f")
            return (true, true);

        // A blank is the rule only in a column that has nothing but blanks and noes.
        hasOtherAnswers |= said is not null;
        if (said is "-1" or "-1.0" or "reverse" or "reversed")
            return (false, true);
        if (Headers.SaysYes(said) || said == "1.0")
            return (true, false);
        if (isDirected is null && unclear.Count++ == 0)
            unclear.First = line;
        return (true, isDirected == false);
    }

    private int ReverseOf(int column) =>
        header.ElementAtOrDefault(column)?.Key is { Length: > 0 } key
            ? Array.FindIndex(header, heading => heading.Is($"reverse{key} rev{key} {key}reverse"))
            : -1;
}
