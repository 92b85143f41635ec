using System.Runtime.CompilerServices;
using Xunit;

public class GeneratedCodeTests
{
    // The generated code opens with each message's layout, so a change of bandwidth shows in this snapshot.
    // To accept a change, rename the .received.txt file over the .verified.txt one.
    [Fact]
    public Task Bfs_sends_what_it_did() => Verify(GeneratedCode("Bfs"));

    static string GeneratedCode(string protocol, [CallerFilePath] string thisFile = "")
    {
        var folder = Path.Combine(Path.GetDirectoryName(thisFile)!, "..", "obj", "Generated");
        var files = Directory.GetFiles(folder, $"{protocol}.*.g.cs", SearchOption.AllDirectories);

        // The compiler leaves old files behind when a protocol moves to another namespace.
        return File.ReadAllText(files.MaxBy(File.GetLastWriteTimeUtc)!);
    }
}
