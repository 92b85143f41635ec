using System.Diagnostics;
using System.Text;
using System.Text.Json.Nodes;
using Congest.Hosting;

namespace Congest.Mpi.Tests;

/// <summary>A program that has run to its end, alone or under mpirun on this machine.</summary>
sealed record Job(int Status, string Output, string Errors)
{
    const int NoNamespaces = 77;

    static readonly TimeSpan Hang = TimeSpan.FromMinutes(2);

    // Shared memory and the loopback interface only.
    static readonly string[] OnThisMachine =
        ["--oversubscribe", "--mca", "pml", "ob1", "--mca", "btl", "self,vader", "--mca", "oob_tcp_if_include", "lo"];

    static readonly Lazy<string?> Launcher = new(() => (
        from folder in (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator)
        from name in new[] { "mpirun.openmpi", "mpirun" }
        let path = Path.Combine(folder, name)
        where File.Exists(path) && Run([path, "--version"]).Output.Contains("Open", StringComparison.Ordinal)
        select path).FirstOrDefault());

    public static Job Alone(string assembly, string[] arguments, string input = "", string? mpiLibrary = null) =>
        Run([.. Command(assembly), .. arguments], input, mpiLibrary);

    public static Job InProcess(CongestApp app, string[] arguments, string input = "", Ranks? ranks = null)
    {
        var (output, errors) = (new MemoryStream(), new MemoryStream());
        using var terminal = new Terminal(new MemoryStream(Encoding.UTF8.GetBytes(input)), output, errors)
        {
            Ranks = ranks ?? Ranks.One,
        };
        var status = app.Run(arguments, terminal);
        return new(status, Encoding.UTF8.GetString(output.ToArray()), Encoding.UTF8.GetString(errors.ToArray()));
    }

    /// <summary>Skips the test where Open MPI is absent.</summary>
    public static Job OnRanks(int ranks, string assembly, string[] arguments, string input = "")
    {
        Skip.If(Launcher.Value is null, "Open MPI is not installed.");
        string[] asRoot = Environment.IsPrivilegedProcess ? ["--allow-run-as-root"] : [];
        string[] launch = [Launcher.Value, .. asRoot, .. OnThisMachine, "-np", $"{ranks}"];
        return Run([.. launch, .. Command(assembly), .. arguments], input);
    }

    /// <summary>
    /// Two network namespaces stand for the hosts. Skips the test where they cannot be made. The last line of the
    /// errors is the number of packets that went from one to the other.
    /// </summary>
    public static Job OnTwoHosts(int ranksOnEach, string assembly, string[] arguments)
    {
        Skip.If(Launcher.Value is null, "Open MPI is not installed.");
        Skip.IfNot(OperatingSystem.IsLinux(), "Network namespaces need Linux.");
        var script = Path.Combine(AppContext.BaseDirectory, "two-hosts.sh");
        var job = Run(["sh", script, Launcher.Value, $"{ranksOnEach}", .. Command(assembly), .. arguments]);
        Skip.If(job.Status == NoNamespaces, $"Network namespaces cannot be made here. {job.Errors}");
        return job;
    }

    public Job WithoutSeconds()
    {
        Assert.True(Status == 0, Errors);
        var result = JsonNode.Parse(Output)!.AsObject();
        Assert.True(result.Remove("seconds"));
        return this with { Output = result.ToJsonString() };
    }

    public int Mentions(string text) => (Output + Errors).Split(text).Length - 1;

    static string[] Command(string assembly) => ["dotnet", Path.Combine(AppContext.BaseDirectory, $"{assembly}.dll")];

    static Job Run(string[] command, string input = "", string? mpiLibrary = null)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            Environment = { ["CONGEST_MPI_LIBRARY"] = mpiLibrary },
        };
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (input.Length > 0) process.StandardInput.Write(input);
        process.StandardInput.Close();
        if (process.WaitForExit(Hang)) return new Job(process.ExitCode, output.Result, errors.Result);
        process.Kill(entireProcessTree: true);
        throw new TimeoutException($"The job hangs: {string.Join(' ', command)}");
    }
}
