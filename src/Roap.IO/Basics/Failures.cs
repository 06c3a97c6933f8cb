namespace Roap.IO;

/// <summary>Restates the failures of disks, archives and memory as <see cref="InputException"/>.</summary>
internal static class Failures
{
    public static InputException? Explain(Exception error) =>
        error switch
        {
            InvalidDataException or EndOfStreamException => new(
                $"The file is damaged or cut short ({Reason(error)}). Download or export it again.",
                error
            ),
            IOException or UnauthorizedAccessException => new(
                $"The input cannot be read ({Reason(error)}). Check the path and its permissions.",
                error
            ),
            OutOfMemoryException => new(
                "There is not enough memory for this input. Simplify the route, or use a larger machine.",
                error
            ),
            AggregateException { InnerException: { } first } => first as InputException ?? Explain(first),
            _ => null,
        };

    public static string Reason(Exception error) => Wording.Tame(error.Message, 300).TrimEnd('.');
}
