using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;

namespace Roap.Cli;

/// <summary>The kinds of flags, each with its own check and its own message.</summary>
internal static class Flag
{
    public static Option<bool> Switch(string name, string description) =>
        new(name) { Description = description, Arity = ArgumentArity.Zero };

    public static Option<string?> Text(string name, string value, string description) =>
        new(name) { HelpName = value, Description = description };

    public static Option<string[]> Repeated(string name, string value, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = value, Description = description };

    public static Option<T?> Choice<T>(string name, string description, params (string Word, T Value)[] choices)
        where T : struct
    {
        string words = string.Join('|', Array.ConvertAll(choices, choice => choice.Word));
        return new(name)
        {
            HelpName = words,
            Description = description,
            CustomParser = result =>
                Array.FindIndex(choices, each =>
                    each.Word.Equals(result.Tokens[0].Value, StringComparison.OrdinalIgnoreCase)
                )
                    is var index
                        and >= 0
                    ? choices[index].Value
                    : Refuse<T>(result, name, $"Use one of {words}. {description}"),
        };
    }

    public static Option<double?> Length(string name, string description) =>
        new(name)
        {
            HelpName = "LENGTH",
            Description = description,
            CustomParser = result =>
                double.TryParse(
                    result.Tokens[0].Value,
                    NumberStyles.Float,
                    CultureInfo.InvariantCulture,
                    out double length
                ) && length is >= 0 and <= 1e150
                    ? Math.Abs(length)
                    : Refuse<double>(
                        result,
                        name,
                        "Give a number of 0 or more, with a decimal point and no unit, such as 12.5. On the Earth, --unit sets the unit."
                    ),
        };

    private static T? Refuse<T>(ArgumentResult result, string name, string mend)
        where T : struct
    {
        result.AddError($"{name} cannot be \"{result.Tokens[0].Value}\". {mend}");
        return null;
    }
}
