using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Roap.Cli;

/// <summary>The kinds of flags, each with its own check and its own message.</summary>
internal static class Flag
{
    /// <summary>What every flag that names a file to read calls its value. No output may replace such a file.</summary>
    public const string File = "FILE";

    private const string UnitHint = " On the Earth, --unit sets the unit.";

    /// <summary>The parser carries only an error's text, so its mend waits here, under that very string.</summary>
    private static readonly ConditionalWeakTable<string, Message> Refusals = [];

    /// <summary>The parser's error, with its mend if it is one of ours.</summary>
    public static Message WithMend(ParseError error) =>
        Refusals.TryGetValue(error.Message, out Message? refusal) ? refusal : (Message)$"{error.Message}";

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
            {
                int index = Array.FindIndex(choices, each =>
                    each.Word.Equals(result.Tokens[0].Value, StringComparison.OrdinalIgnoreCase)
                );
                return index >= 0
                    ? choices[index].Value
                    : Refuse<T>(result, Of(name).Pick("", words.Split('|')), $"Use one of {words}. {description}");
            },
        };
    }

    public static Option<double?> Length(string name, string description) =>
        Number(name, "LENGTH", description, UnitHint);

    public static Option<double[]> Lengths(string name, string description) =>
        new(name)
        {
            HelpName = "LENGTH",
            Description = description,
            CustomParser = result => [.. result.Tokens.Select(token => Parse(result, token, name, UnitHint) ?? 0)],
        };

    public static Option<double?> Number(string name, string value, string description, string hint = "") =>
        new(name)
        {
            HelpName = value,
            Description = description,
            CustomParser = result => Parse(result, result.Tokens[0], name, hint),
        };

    public static Option<int?> Count(string name, string value, string description) =>
        new(name)
        {
            HelpName = value,
            Description = description,
            CustomParser = result =>
                int.TryParse(result.Tokens[0].Value, CultureInfo.InvariantCulture, out int count) && count >= 1
                    ? count
                    : Refuse<int>(result, Of(name), "Give a whole number of 1 or more."),
        };

    /// <summary>Whether the call gives a flag, which its command need not have.</summary>
    public static bool Gives(this ParseResult call, string flag) =>
        call.GetResult(flag) is OptionResult { Implicit: false };

    /// <summary>The name of the first of these flags that the call gives; null if it gives none.</summary>
    public static string? FirstGiven(this ParseResult call, params Option[] flags) =>
        Array.Find(flags, flag => call.GetResult(flag) is { Implicit: false })?.Name;

    /// <summary>Under a condition, refuses the first of these flags that the call gives.</summary>
    public static void Forbid(this ParseResult call, bool condition, Option[] flags, Func<Setting, Message> reason)
    {
        if (condition && call.FirstGiven(flags) is { } flag)
            throw new UsageException(reason(LeftOut(flag)));
    }

    /// <summary>Refuses a flag that says something of a file that the call does not give.</summary>
    public static void Needs(this ParseResult call, Option flag, Option file) =>
        call.Forbid(call.FirstGiven(file) is null, [flag], given =>
            $"{given} goes with {Of(file.Name).Pick(File)}. Add that, or leave it out."
        );

    /// <summary>A flag by its name, as one that a message asks to give.</summary>
    public static Setting Of(string flag) => new(flag[2..]);

    /// <summary>A flag by its name, as one that a message asks to leave out.</summary>
    public static Setting LeftOut(string flag) => Of(flag).LeftOut();

    /// <summary>The files that the call's flags name for reading, each with its flag.</summary>
    public static IEnumerable<(string Flag, string Path)> InputFiles(this ParseResult call) =>
        call
            .CommandResult.Children.OfType<OptionResult>()
            .Where(given => given.Option.HelpName == File)
            .SelectMany(given => given.Tokens.Select(token => (given.Option.Name, token.Value)));

    private static double? Parse(ArgumentResult result, Token token, string name, string hint) =>
        double.TryParse(token.Value, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
        && number is >= 0 and <= 1e150
            ? Math.Abs(number)
            : Refuse<double>(
                result,
                Of(name),
                $"Give a number of 0 or more, with a decimal point and no unit, such as 12.5.{hint}",
                token
            );

    private static T? Refuse<T>(ArgumentResult result, Setting flag, string mend, Token? token = null)
        where T : struct
    {
        Message refusal = $"{flag} cannot be \"{(token ?? result.Tokens[0]).Value}\". {mend}";
        string text = refusal.ToString();
        Refusals.Add(text, refusal);
        result.AddError(text);
        return null;
    }
}
