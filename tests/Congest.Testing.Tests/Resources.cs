namespace Congest.Testing.Tests;

/// <summary>The docs and sources that the project file embeds.</summary>
static class Resources
{
    public static List<string> In(string prefix) =>
    [
        .. typeof(Resources).Assembly.GetManifestResourceNames()
            .Where(name => name.StartsWith(prefix, StringComparison.Ordinal))
            .Select(name => new StreamReader(typeof(Resources).Assembly.GetManifestResourceStream(name)!).ReadToEnd()),
    ];

    /// <summary>Text without its indentation, by which a snippet in the docs may differ from its source.</summary>
    public static string Flattened(string text) =>
        string.Join('\n', text.Trim().Split('\n').Select(line => line.Trim()));

    public static void AssertDocsShow(string output) =>
        Assert.True(
            Flattened(string.Concat(In("docs/"))).Contains(Flattened(output)), $"The docs must show:\n{output}");
}
