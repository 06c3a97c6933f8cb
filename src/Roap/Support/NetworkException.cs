using System.Globalization;

namespace Roap;

/// <summary>Stops or legs that cannot be used. The message gives the cause, the stop's number and the mend.</summary>
public sealed class NetworkException : ArgumentException
{
    private readonly FormattableString text;

    internal NetworkException(FormattableString text)
        : base(text.ToString(CultureInfo.InvariantCulture))
    {
        this.text = text;
        Stops = [.. text.GetArguments().OfType<StopNumber>().Select(stop => stop.Value)];
    }

    /// <summary>The stops that the message names, counted from 0.</summary>
    public IReadOnlyList<int> Stops { get; }

    /// <summary>The message, with each stop called as you choose.</summary>
    public string Describe(Func<int, string> nameOf)
    {
        ArgumentNullException.ThrowIfNull(nameOf);
        object?[] parts = Array.ConvertAll(text.GetArguments(), part =>
            part is StopNumber stop ? nameOf(stop.Value) : part
        );
        return string.Format(CultureInfo.InvariantCulture, text.Format, parts);
    }
}

/// <summary>Marks a stop in a message, so that a caller can name it another way.</summary>
internal readonly record struct StopNumber(int Value)
{
    public override string ToString() => string.Create(CultureInfo.InvariantCulture, $"stop {Value}");
}
