namespace Roap.Cli;

/// <summary>A wrong call. The message says what is wrong and how to mend it.</summary>
internal sealed class UsageException(string message) : Exception(message)
{
    public static void ThrowIf(bool condition, string message)
    {
        if (condition)
            throw new UsageException(message);
    }
}
