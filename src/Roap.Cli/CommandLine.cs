using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Parsing;
using Roap.Reports;

namespace Roap.Cli;

/// <summary>Parses a call, runs its command, and turns every failure into a message and an exit status.</summary>
internal static class CommandLine
{
    private const int Answered = 0,
        UnusableInput = 1,
        WrongCall = 2,
        Interrupted = 130;

    private const string Description = """
        Finds the new link, and the site for a facility, that make the trips on a network shortest.

        Examples:
          roap solve towns.csv -o map.svg
          roap solve legs.csv --stops stations.csv --facility Bank --avoid river.geojson
          roap solve city.osm.pbf --objective mean --facilities clinics.csv --max-link 0.5 --top 5
          roap query towns.csv Umeå Vaasa --trips
          roap tradeoff towns.csv -o report.html

        Exit status: 0 for an answer, 1 for input that cannot be used, 2 for a wrong call.
        """;

    /// <summary>All the commands, with their flags.</summary>
    public static Command Root() =>
        new("roap", Description.ReplaceLineEndings("\n"))
        {
            new HelpOption(),
            new VersionOption(),
            new DescribeOption(),
            new SolveCommand(),
            new QueryCommand(),
            new TradeoffCommand(),
            new InfoCommand(),
        };

    public static int Run(string[] args, Shell shell)
    {
        Command root = Root();
        if (args is ["help", .. var topic])
            args = [.. topic, "--help"];

        // No response files: a stop's name may start with "@".
        ParseResult call = root.Parse(args, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (WantsJson(call))
            shell.SpeakJson();
        try
        {
            if (
                call.Action is { ClearsParseErrors: true }
                || (call.Errors.Count == 0 && call.CommandResult.Command == root)
            )
            {
                using StreamWriter output = Utf8Text.Open(shell.Output);
                if (call.CommandResult.Command is not RoapCommand topical)
                    return call.Invoke(new InvocationConfiguration { Output = output });
                Help.Write(topical, output);
                return Answered;
            }

            RefuseMistakes(call, args);
            ((RoapCommand)call.CommandResult.Command).Run(call, shell);
            return Answered;
        }
        catch (OperationCanceledException)
        {
            return Interrupted;
        }
        catch (Exception error)
        {
            // The library refuses, with its reason, a question that only the network shows not to be offered.
            bool isWrongCall = error is UsageException || error.GetType() == typeof(ArgumentException);
            string command = call.CommandResult.Command == root ? "" : $" {call.CommandResult.Command.Name}";
            Diagnostic refusal = Diagnostic.Of(error) ?? Explain(error, isWrongCall);
            shell.Tell("error", refusal.Reword(AsUsersCallIt), isWrongCall ? $"\nSee: roap{command} --help" : "");
            return isWrongCall ? WrongCall : UnusableInput;
        }

        // The library counts stops from 0, and does not know that --explain asks for the paper's method.
        MessagePart AsUsersCallIt(MessagePart part) =>
            part switch
            {
                { Stop: { } stop } => part with { Text = $"stop {shell.StopIds?[stop] ?? $"{stop + 1}"}" },
                { Setting: { Name: "method", Value: "paper" } } when call.Gives("--explain") =>
                    new("--explain") { Setting = Flag.LeftOut("--explain") },
                _ => part,
            };
    }

    // A wrong call may have asked for JSON too, and then its flags cannot be relied on to have values.
    private static bool WantsJson(ParseResult call) =>
        call.CommandResult.Command is RoapCommand command
        && call.GetResult(command.Messages)?.Tokens is [{ Value: var form }, ..]
        && form.Equals("json", StringComparison.OrdinalIgnoreCase);

    private static Diagnostic Explain(Exception error, bool isWrongCall) =>
        error switch
        {
            _ when isWrongCall => new("wrong-call", $"{error.Message}"),
            IOException => new("file-system", $"{error.Message}"),
            InvalidDataException or NotSupportedException => new("not-offered", $"{error.Message}"),
            OutOfMemoryException => new(
                "limit",
                $"There is not enough memory for this input. Simplify it, or use a larger machine."
            ),
            _ => new(
                "failure",
                $"Roap failed unexpectedly ({error.GetType().Name}: {error.Message}). Please report it, with the file "
                    + $"and the command."
            ),
        };

    private static void RefuseMistakes(ParseResult call, string[] args)
    {
        // The parser takes a mistyped flag for a file or a stop, and then blames some other word.
        Command command = call.CommandResult.Command;
        if (command is not RoapCommand)
            throw new UsageException(
                $"{(args.Length == 0 ? "A command is missing" : $"There is no command {args[0]}")}. "
                    + $"Use solve, query, tradeoff or info."
            );
        IEnumerable<string> loose = call
            .CommandResult.Children.OfType<ArgumentResult>()
            .SelectMany(argument => argument.Tokens)
            .Select(token => token.Value)
            .Concat(call.UnmatchedTokens);
        if (
            !args.Contains("--")
            && loose.FirstOrDefault(word => word is ['-', '-', ..] or ['-', >= 'A' and <= 'z']) is { } flag
        )
        {
            throw new UsageException($"roap {command.Name} has no flag {flag}.{Hint(call, flag.Split('=')[0])}");
        }

        if (call.Errors.Count > 0)
            throw new UsageException(Flag.WithMend(call.Errors[0]));
    }

    private static Message Hint(ParseResult call, string flag)
    {
        IEnumerable<Command> all = call.RootCommandResult.Command.Subcommands;
        Command[] owners = [.. all.Where(other => other.Options.Any(option => option.Name == flag))];
        if (owners.Length > 0)
            return $" It belongs to {string.Join(" and ", owners.Select(owner => $"roap {owner.Name}"))}.";
        IEnumerable<string> flags = call.CommandResult.Command.Options.Select(option => option.Name);
        string? near = flags.MaxBy(name => name.AsSpan().CommonPrefixLength(flag));
        return near.AsSpan().CommonPrefixLength(flag) >= 5 ? (Message)$" Did you mean {Flag.Of(near!)}?" : $"";
    }
}
