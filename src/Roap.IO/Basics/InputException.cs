namespace Roap.IO;

/// <summary>The input cannot be used. The message gives the cause, the place and the mend.</summary>
public sealed class InputException : Exception
{
    internal InputException(string message)
        : base(message) { }

    internal InputException(string message, Exception? innerException)
        : base(message, innerException) { }

    internal Refusal Kind { get; init; }
}

/// <summary>The refusals after which a reader can try something else.</summary>
internal enum Refusal
{
    Other,

    /// <summary>Lines that are each sound do not fit together.</summary>
    LinesDoNotJoin,

    /// <summary>A table has neither coordinates nor distances.</summary>
    NoStops,
}
