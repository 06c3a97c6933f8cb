namespace Roap;

/// <summary>The work asked for is past a stated limit. It is thrown before that work starts.</summary>
public sealed class LimitException : InvalidOperationException
{
    internal LimitException(string message)
        : base(message) { }
}
