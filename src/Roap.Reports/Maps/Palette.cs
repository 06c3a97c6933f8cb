namespace Roap.Reports;

/// <summary>
/// The colors of the figure and the GIS layers. The trips differ along the blue-yellow axis, and everything else by
/// lightness and shape, so that color-blind readers lose nothing.
/// </summary>
internal static class Palette
{
    public const string Paper = "#ffffff",
        Ground = "#f7f6f2",
        Rule = "#dde2e8",
        Muted = "#5d6875",
        Ink = "#1b2430";
    public const string Route = "#46525f",
        Link = "#c93c16",
        Before = "#aab3be",
        Farthest = "#0b6aa8";
    public const string Street = "#98a1ac",
        Demand = "#7080b8",
        Warning = "#fdf5dc";

    public static string Of(Cover cover) =>
        cover switch
        {
            Cover.Sea or Cover.Lakes => "#d9e7f0",
            Cover.Land => Ground,
            Cover.Background => "#b4bda0",
            Cover.Barrier => "#4f8799",
        };

    public static string Of(Tone tone) =>
        tone switch
        {
            Tone.Plain or Tone.Gap => Route,
            Tone.SmallGain => "#82c982",
            Tone.Gain => "#2e9e57",
            Tone.LargeGain => "#075c38",
            Tone.Loss => "#b991c9",
        };

    public static string Trip(int index) => index == 0 ? "#9fd0f2" : "#f8d77e";
}
