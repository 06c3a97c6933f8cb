using System.Globalization;

namespace Roap;

/// <summary>The work asked for is past a stated limit. It is thrown before that work starts.</summary>
public sealed class LimitException : InvalidOperationException
{
    internal LimitException(string message)
        : base(message) { }

    internal static void ThrowIfOver(long size, long limit, string work, string unit, string mend)
    {
        if (size <= limit)
            return;
        throw new LimitException(
            string.Create(
                CultureInfo.InvariantCulture,
                $"{work} is limited to {limit:N0} {unit}, and this has {size:N0}. {mend}"
            )
        );
    }
}
