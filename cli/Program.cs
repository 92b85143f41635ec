using System.Runtime.InteropServices;
using System.Text;
using Congest.Cli;

const int Terminated = 143;

WarmUp.Start(args);
if (OperatingSystem.IsWindows()) Console.OutputEncoding = Encoding.UTF8;
using var terminal = new Terminal(
    Console.OpenStandardInput(), Console.OpenStandardOutput(), Console.OpenStandardError())
{
    OutputIsLive = !Console.IsOutputRedirected,
    ErrorIsLive = !Console.IsErrorRedirected,
};

// Environment.Exit, unlike the signals' own handling, lets temporary files be removed.
using var onInterrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, signal =>
{
    signal.Cancel = true;
    if (!terminal.Interrupt()) Environment.Exit((int)ExitStatus.Interrupted);
});
using var onTerminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => Environment.Exit(Terminated));
return (int)Tool.Run(args, terminal);
