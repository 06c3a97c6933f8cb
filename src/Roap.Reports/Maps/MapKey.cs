namespace Roap.Reports;

/// <summary>A symbol of the map's key. The page's styles know these by their names.</summary>
internal enum Symbol
{
    Legs,
    Shade,
    Existing,
    Former,
    Demand,
    Barrier,
}

/// <summary>One entry of the key. Demand has the radius of its circle.</summary>
internal sealed record KeyEntry(Symbol Symbol, string Text, Tone Tone = Tone.Plain, double Radius = 0);

/// <summary>The key under a map: the symbols that the answer's own figures do not explain.</summary>
internal static class MapKey
{
    public static IEnumerable<KeyEntry> Of(AnswerMap map, Backdrop backdrop, Crowd[] demand, Captions captions)
    {
        ObjectiveWords words = captions.Say.Words;
        yield return new(Symbol.Legs, captions.NetworkName);
        if (map.HasGaps)
            yield return new(Symbol.Legs, "Gap in the file, bridged", Tone.Gap);
        string facilities = map.FacilityPoints.Length > 1 ? English.Plural(words.Facility) : words.Facility;
        if (map.Facilities.Count > 0)
            yield return new(Symbol.Existing, $"Existing {facilities}");
        if (map.FormerSite is not null)
            yield return new(Symbol.Former, "Best site before");
        if (backdrop.Has(Cover.Barrier))
            yield return new(Symbol.Barrier, "No link may cross");
        if (demand is [var largest, ..])
        {
            double people = Numbers.RoundDown(
                largest.People * Math.Min(1, Math.Pow(9 / Crowd.Radius(largest.People, demand), 2))
            );
            yield return new(
                Symbol.Demand,
                new Quantity(words.People, isCount: true).Given(people),
                Radius: Crowd.Radius(people, demand)
            );
        }

        if (Array.Exists(demand, crowd => crowd.Gains))
            yield return new(Symbol.Demand, "who gain", Tone.Gain, Radius: 7);
        if (map.Drawing.Network.PieceCount is > 1 and var pieces)
        {
            string others = Numbers.Count(pieces - 1, "other piece");
            yield return new(Symbol.Legs, pieces > 2 ? $"{others}, in three colors" : others, Tone.PieceA);
        }

        if (map.Gains is not { } gains)
            yield break;
        if (gains.IsJoining)
        {
            yield return new(Symbol.Shade, "Newly joined", Tone.Gain);
        }
        else if (gains.IsWithinOrNot)
        {
            yield return new(Symbol.Shade, $"Already {words.Within}", Tone.Covered);
            yield return new(Symbol.Shade, $"Newly {words.Within}", Tone.Gain);
        }
        else if (gains.Step > 0)
        {
            string Text(double gain) => captions.Say.Values.OfAStop(gain, gains.Most);
            yield return new(Symbol.Shade, $"{words.StopsGain} by up to {Text(gains.Step)}", Tone.SmallGain);
            yield return new(Symbol.Shade, $"to {Text(2 * gains.Step)}", Tone.Gain);
            yield return new(Symbol.Shade, $"to {Text(gains.Most)}", Tone.LargeGain);
        }

        if (gains.HasLoss)
            yield return new(Symbol.Shade, words.StopsLose, Tone.Loss);
    }
}
