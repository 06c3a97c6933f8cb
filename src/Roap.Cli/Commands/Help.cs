using System.CommandLine;

namespace Roap.Cli;

/// <summary>A command's help, with its flags by topic.</summary>
internal static class Help
{
    private const int Width = 100,
        Indent = 28;

    public static void Write(RoapCommand command, TextWriter text)
    {
        IEnumerable<string> words = command.Arguments.Select(argument =>
            argument.Arity.MinimumNumberOfValues == 0 ? $"[{argument.Name}]" : argument.Name
        );
        text.WriteLine($"{command.Description}\n\nUsage: roap {command.Name} {string.Join(' ', words)} [flags]\n");
        foreach (Argument argument in command.Arguments)
            WriteEntry(text, argument.Name, argument.Description);
        foreach (Topic topic in command.Topics)
        {
            text.WriteLine($"\n{topic.Title}:");
            foreach (Option flag in topic.Flags)
                WriteEntry(
                    text,
                    $"{string.Join(", ", [.. flag.Aliases, flag.Name])} {flag.HelpName}",
                    flag.Description
                );
        }
    }

    private static void WriteEntry(TextWriter text, string term, string? description)
    {
        string line = $"  {term.TrimEnd()}";
        if (line.Length > Indent - 2)
        {
            text.WriteLine(line);
            line = "";
        }

        foreach (string word in description?.Split(' ') ?? [])
        {
            if (line.Length + 1 + word.Length > Width)
            {
                text.WriteLine(line);
                line = "";
            }

            line = $"{line,-(Indent - 1)} {word}";
        }

        text.WriteLine(line);
    }
}
