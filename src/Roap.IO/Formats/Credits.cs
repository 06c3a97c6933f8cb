namespace Roap.IO;

/// <summary>What a map must say of the data that it shows.</summary>
internal static class Credits
{
    public const string OpenStreetMap = "© OpenStreetMap contributors";
}
