using System.Runtime.InteropServices;
using System.Text;
using Roap.Cli;

if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
    Console.OutputEncoding = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);

var interruption = new CancellationTokenSource();
var unwound = new ManualResetEventSlim();
using var shell = new Shell(
    Console.OpenStandardInput,
    Console.OpenStandardOutput(),
    Console.OpenStandardError(),
    interruption.Token
)
{
    ShowsProgress = !Console.IsErrorRedirected && Environment.GetEnvironmentVariable("TERM") != "dumb",
    OutputIsTerminal = !Console.IsOutputRedirected,
};

// The work gets a moment to remove a half-written file. Then the signal ends the process, whatever it is doing.
void Interrupt(PosixSignalContext context)
{
    interruption.Cancel();
    shell.EndProgress();
    unwound.Wait(TimeSpan.FromMilliseconds(200));
}

using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Interrupt);
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Interrupt);
int status = CommandLine.Run(args, shell);
unwound.Set();
return status;
