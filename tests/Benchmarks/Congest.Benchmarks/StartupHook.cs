/// <summary>
/// Has any .NET program write down how much it has allocated when it exits. The runtime looks for this name outside
/// every namespace.
/// </summary>
static class StartupHook
{
    public const string FileVariable = "CONGEST_ALLOCATED_BYTES_FILE";

    public static void Initialize()
    {
        var file = Environment.GetEnvironmentVariable(FileVariable)!;
        AppDomain.CurrentDomain.ProcessExit += (_, _) => File.WriteAllText(file, $"{GC.GetTotalAllocatedBytes()}");
    }
}
