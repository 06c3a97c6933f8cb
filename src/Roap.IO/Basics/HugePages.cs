using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Roap.IO;

/// <summary>
/// Asks Linux to back large fresh arrays with 2 MiB pages. Faulting them in 4 KiB at a time can take longer than
/// parsing what goes into them, above all in a virtual machine. It is only a hint, and changes no result.
/// </summary>
internal static unsafe partial class HugePages
{
    public const int Size = 2 << 20;
    private const int Advice = 14;

    public static void Suggest<T>(Span<T> values)
    {
        var bytes = (nuint)values.Length * (nuint)Unsafe.SizeOf<T>();
        if (!OperatingSystem.IsLinux() || bytes < Size)
            return;
        fixed (byte* first = &Unsafe.As<T, byte>(ref values[0]))
        {
            var start = ((nuint)first + Size - 1) / Size * Size;
            var end = ((nuint)first + bytes) / Size * Size;
            try
            {
                if (end > start)
                    _ = Advise(start, end - start, Advice);
            }
            catch (TypeLoadException)
            {
                // A system without this call gets small pages.
            }
        }
    }

    [LibraryImport("libc", EntryPoint = "madvise")]
    private static partial int Advise(nuint start, nuint length, int advice);
}
