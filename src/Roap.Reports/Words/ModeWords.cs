namespace Roap.Reports;

/// <summary>What a mode of travel is called: one trip, those who travel, and the mode at the head of a map.</summary>
internal sealed record ModeWords(string Trip, string Travelers, string? Heading)
{
    public static ModeWords Of(Dataset dataset) =>
        dataset.Travel switch
        {
            TravelMode.Walk => new("walk", "walkers", "On foot"),
            TravelMode.Bike => new("ride", "bikes", "By bike"),
            TravelMode.Drive => new("drive", "cars", "By car"),
            null => new("trip", "traffic", null),
        };
}
