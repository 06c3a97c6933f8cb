using System.ComponentModel;
using System.Globalization;
using System.Runtime.CompilerServices;

namespace Roap;

/// <summary>A run of a message's text, with what it stands for, if it is more than words.</summary>
/// <param name="Text">The text.</param>
public readonly record struct MessagePart(string Text)
{
    /// <summary>The option that it names.</summary>
    public Setting? Setting { get; init; }

    /// <summary>The stop that it names, counted from 0.</summary>
    public int? Stop { get; init; }

    internal bool IsPlace { get; init; }
}

/// <summary>
/// The words of a <see cref="Diagnostic"/>, written as an interpolated string. A hole keeps its meaning if it holds a
/// <see cref="Setting"/>, another message or a diagnostic, or has the format <c>place</c>. Numbers are written the same
/// in every culture. A plain string does not convert to a message, since it would have lost its settings.
/// </summary>
[InterpolatedStringHandler]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Message
{
    /// <summary>Starts a message. The compiler calls it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Message(int literalLength, int formattedCount) { }

    /// <summary>Starts the refusal of a requirement, which gets its words only if that is not met.</summary>
    internal Message(int literalLength, int formattedCount, bool isMet, out bool needsWords) => needsWords = !isMet;

    internal List<MessagePart> Parts => field ??= [];

    /// <summary>Adds words. The compiler calls it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string text) => Parts.Add(new(text));

    /// <summary>Adds a clause, such as one of two that a condition picks. The compiler calls it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(Message? clause) => Parts.AddRange(clause?.Parts ?? []);

    /// <summary>Adds a value. The compiler calls it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(object? value, string? format = null) =>
        Parts.AddRange(
            value switch
            {
                Diagnostic inner => inner.Parts,
                Setting setting => [new($"{setting}") { Setting = setting }],
                StopNumber stop => [new($"{stop}") { Stop = stop.Value }],
                _ when format == "place" => [new($"{value}") { IsPlace = true }],
                IFormattable number => [new(number.ToString(format, CultureInfo.InvariantCulture))],
                _ => [new($"{value}")],
            }
        );

    /// <summary>The text, with options worded as flags.</summary>
    public override string ToString() => string.Concat(Parts.Select(part => part.Text));
}

/// <summary>Marks a stop in a message, so that a caller can name it another way.</summary>
internal readonly record struct StopNumber(int Value)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"stop {Value}");
}
