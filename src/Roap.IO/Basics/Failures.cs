namespace Roap.IO;

/// <summary>Restates the failures of disks, archives and memory as <see cref="InputException"/>.</summary>
internal static class Failures
{
    public static T Guard<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (Explain(error) is { } explained)
        {
            throw explained;
        }
    }

    /// <summary>What some reading gives, or the default if it is refused.</summary>
    public static T? OrDefault<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (InputException)
        {
            return default;
        }
    }

    /// <summary>Reads, and puts a refusal in more words under the same code. With null, it stays as it is.</summary>
    public static T Restating<T>(Func<T> read, Func<Diagnostic, Message?> words)
    {
        try
        {
            return read();
        }
        catch (InputException error) when (words(error.Diagnostic) is { } longer)
        {
            throw error.Restated(longer);
        }
    }

    private static InputException? Explain(Exception error) =>
        error switch
        {
            InvalidDataException or EndOfStreamException => Refuse.Damaged(
                $"The file is damaged or cut short ({Reason(error)}). Download or export it again.",
                error
            ),
            IOException or UnauthorizedAccessException => Refuse.Unreadable(
                $"The input cannot be read ({Reason(error)}). Check the path and its permissions.",
                error
            ),
            OutOfMemoryException => Refuse.Limit(
                $"There is not enough memory for this input. Simplify the route, or use a larger machine.",
                error
            ),
            AggregateException { InnerException: { } first } => first as InputException ?? Explain(first),
            _ => null,
        };

    public static string Reason(Exception error) => Wording.Tame(error.Message, 300).TrimEnd('.');
}
