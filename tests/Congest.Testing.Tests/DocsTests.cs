using System.Text.RegularExpressions;

namespace Congest.Testing.Tests;

public class DocsTests
{
    [Theory]
    [InlineData("guide.md")]
    [InlineData("dsl.md")]
    [InlineData("testing.md")]
    public void Every_snippet_is_code_that_is_compiled(string page)
    {
        var compiled = Resources.Flattened(string.Concat(Resources.In("guide/")));

        // A one-file program needs the packages, so .ci/packages compiles and runs that.
        var snippets = Regex.Matches(
            Resources.In($"docs/{page}").Single(), "```csharp\n(?!#:package)(.*?)```", RegexOptions.Singleline);
        Assert.NotEmpty(snippets);
        Assert.All(snippets, snippet => Assert.Contains(Resources.Flattened(snippet.Groups[1].Value), compiled));
    }

    [Fact]
    public void The_templates_Bfs_has_at_most_25_lines() =>
        Assert.InRange(Resources.In("guide/Bfs.cs").Single().Count('\n'), 1, 25);
}
