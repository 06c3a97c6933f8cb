namespace Roap;

/// <summary>The work asked for is past a stated limit. It is thrown before that work starts.</summary>
public sealed class LimitException : InvalidOperationException
{
    internal LimitException(Message message)
        : base(message.ToString())
    {
        Diagnostic = new("limit", message);
        Diagnostic.AttachTo(this);
    }

    /// <summary>The refusal as data.</summary>
    public Diagnostic Diagnostic { get; }

    internal static void ThrowIfOver(long size, long limit, string work, string unit, Message mend)
    {
        if (size > limit)
            throw new LimitException($"{work} is limited to {limit:N0} {unit}, and this has {size:N0}. {mend}");
    }
}
