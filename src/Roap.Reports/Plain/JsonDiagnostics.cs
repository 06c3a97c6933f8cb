using System.Text.Json;

namespace Roap.Reports;

/// <summary>Writes warnings and refusals as JSON, with their options worded as flags.</summary>
internal static class JsonDiagnostics
{
    /// <summary>The warnings as texts, and again as data.</summary>
    public static void WriteWarnings(this Utf8JsonWriter json, IReadOnlyList<Diagnostic> warnings)
    {
        json.WriteTexts("warnings", warnings.Select(warning => warning.Text));
        json.WriteObjects("diagnostics", warnings, json.WriteDiagnostic);
    }

    public static void WriteDiagnostic(this Utf8JsonWriter json, Diagnostic diagnostic)
    {
        json.WriteString("code", diagnostic.Code);
        json.WriteString("text", diagnostic.Text);
        json.WriteString("place", diagnostic.Place);
        json.WriteObjects("mends", diagnostic.Mends, mend => WriteMend(json, mend));
    }

    /// <summary>The text in runs, so that a host can word the flags in its own way.</summary>
    public static void WriteParts(this Utf8JsonWriter json, Diagnostic diagnostic) =>
        json.WriteObjects("parts", diagnostic.Parts.Where(part => part.Text.Length > 0), part =>
        {
            json.WriteString("text", part.Text);
            if (part.Setting is { } setting)
                WriteSetting(json, setting);
        });

    private static void WriteMend(Utf8JsonWriter json, Setting mend)
    {
        WriteSetting(json, mend);
        if (mend.Advice == Advice.LeaveOut)
            json.WriteBoolean("leaveOut", true);
        if (mend.Choices.Count > 0)
            json.WriteTexts("choices", mend.Choices);
    }

    private static void WriteSetting(Utf8JsonWriter json, Setting setting)
    {
        json.WriteString("flag", $"--{setting.Name}");
        json.WriteString("value", setting.Value);
        if (setting.Next is { } next)
            json.WriteObject("and", () => WriteSetting(json, next));
    }
}
