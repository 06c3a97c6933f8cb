namespace Roap.IO;

/// <summary>Makes one leg of the least length of each pair that is listed several times, in linear time.</summary>
/// <param name="First">A stop at a leg that was repeated, or -1.</param>
/// <param name="Unequal">How many pairs have another length one way than the other.</param>
/// <param name="OneWay">How many pairs can be traveled only one way.</param>
internal readonly record struct RepeatedLegs(int First, int Unequal, int OneWay)
{
    public static RepeatedLegs Remove(LegGraph graph)
    {
        var legs = graph.Legs;
        legs.RemoveVoid();
        var adjacency = new Adjacency(graph.Count, legs);
        var pairs = new List<Pair>();
        var pairOf = new int[graph.Count];
        int first = -1,
            unequal = 0,
            oneWay = 0;
        for (var stop = 0; stop < graph.Count; stop++)
        {
            pairs.Clear();
            foreach (var leg in adjacency.LegsAt(stop))
            {
                var other = legs[leg].From + legs[leg].To - stop;
                if (other < stop || legs[leg].From < 0)
                    continue;
                if (pairOf[other] >= pairs.Count || pairs[pairOf[other]].Other != other)
                {
                    pairOf[other] = pairs.Count;
                    pairs.Add(new Pair(other, leg).With(legs[leg]));
                    continue;
                }

                var pair = pairs[pairOf[other]];
                pairs[pairOf[other]] = pair.With(legs[leg]);
                if (graph.LengthOf(legs[leg]) < graph.LengthOf(legs[pair.Leg]))
                    legs[pair.Leg] = legs[leg];
                legs[leg] = new DraftLeg(-1, -1);
                if (first < 0)
                    first = other;
            }

            foreach (var pair in pairs)
            {
                oneWay += pair.OpenOut && pair.OpenBack ? 0 : 1;
                unequal += pair.IsUnequal ? 1 : 0;
            }
        }

        legs.RemoveVoid();
        return new RepeatedLegs(first, unequal, oneWay);
    }

    /// <summary>The one warning that directions are not modeled, or null if they make no difference.</summary>
    public string? Warning()
    {
        List<string> causes = [];
        if (OneWay > 0)
            causes.Add($"{Wording.Count(OneWay, "leg")} {(OneWay == 1 ? "is" : "are")} one-way");
        if (Unequal > 0)
            causes.Add(
                $"{Wording.Count(Unequal, "leg")} {(Unequal == 1 ? "is" : "are")} longer one way than the other"
            );
        return causes.Count == 0
            ? null
            : $"{string.Join(", and ", causes)}. Directions are not modeled: every leg runs both ways"
                + (Unequal > 0 ? ", at its least length." : ".");
    }

    /// <summary>The legs between a stop and a later one: the leg that is kept, and what is known of each way.</summary>
    private readonly record struct Pair(int Other, int Leg)
    {
        public bool OpenOut { get; init; }

        public bool OpenBack { get; init; }

        private double Out { get; init; } = double.NaN;

        private double Back { get; init; } = double.NaN;

        // The two ways of one street are often summed in opposite orders, or rounded apart.
        public bool IsUnequal => Math.Abs(Out - Back) > 1e-6 * Math.Max(Out, Back);

        public Pair With(in DraftLeg leg) =>
            leg.To == Other
                ? this with
                {
                    Out = double.MinNumber(Out, leg.Length),
                    OpenOut = true,
                    OpenBack = OpenBack || !leg.IsOneWay,
                }
                : this with
                {
                    Back = double.MinNumber(Back, leg.Length),
                    OpenBack = true,
                    OpenOut = OpenOut || !leg.IsOneWay,
                };
    }
}
