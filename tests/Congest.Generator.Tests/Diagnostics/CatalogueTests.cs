using System.Text.RegularExpressions;
using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;

namespace Congest.Generator.Tests;

public class CatalogueTests
{
    static readonly DiagnosticDescriptor[] All =
        [.. typeof(Rules).GetFields().Select(field => field.GetValue(null)).OfType<DiagnosticDescriptor>()];

    static readonly string Manual =
        new StreamReader(typeof(CatalogueTests).Assembly.GetManifestResourceStream("diagnostics.md")!).ReadToEnd();

    public static TheoryData<string> Ids => [.. All.Select(rule => rule.Id)];

    [Fact]
    public void The_manual_has_a_section_for_each_rule_and_no_other() =>
        Assert.Equal(All.Select(rule => rule.Id), Regex.Matches(Manual, @"^## (CG\d+)$", RegexOptions.Multiline).Select(
            match => match.Groups[1].Value));

    [Fact]
    public void Each_help_link_leads_to_its_section() =>
        Assert.All(All, rule => Assert.EndsWith($"diagnostics.md#{rule.Id.ToLowerInvariant()}", rule.HelpLinkUri));

    [Theory]
    [InlineData("https://example.org/group/congest", "https://example.org/group/congest/blob/HEAD/")]
    [InlineData("http://me:token@example.org:8080/a/b.git/", "http://example.org:8080/a/b/blob/HEAD/")]
    [InlineData("git@example.org:a/b.git", "https://example.org/a/b/blob/HEAD/")]
    [InlineData("ssh://git@example.org:22/a/b", "https://example.org/a/b/blob/HEAD/")]
    [InlineData("../congest", "")]
    [InlineData(null, "")]
    public void A_help_link_is_built_from_the_repository(string? repository, string start) =>
        Assert.Equal(start + "docs/diagnostics.md", Generator.Diagnostics.Manual.In(repository));

    [Theory]
    [MemberData(nameof(Ids))]
    public async Task The_example_in_each_section_gives_that_diagnostic(string id)
    {
        var example = Regex.Match(Manual, $"## {id}\n.*?```csharp\n(.*?)```", RegexOptions.Singleline).Groups[1].Value;
        var found = (await new Build(Check.Usings + example).Diagnostics(DiagnosticSeverity.Info))
            .Where(each => each.Severity == DiagnosticSeverity.Error || each.Id is not ['C', 'S', ..]);
        Assert.Equal([id], found.Select(each => each.Id).Where(other => other != "CS0523"));
    }
}
