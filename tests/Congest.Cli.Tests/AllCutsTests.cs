using System.Text.Json.Nodes;
using static Congest.Cli.Tests.Invocation;

namespace Congest.Cli.Tests;

public class AllCutsTests
{
    // A ring of four places, of which one is a heavy triangle, and a leaf.
    const string Ring = "a b 5\nb c 5\nc a 5\nc x 1\nx y 1\ny z 1\nz a 1\nz leaf 2\n";

    [Theory]
    [InlineData("", "auto")]
    [InlineData("--algorithm nanongkai-su", "auto")]
    [InlineData("--algorithm gather", "gather")]
    [InlineData("--algorithm nagamochi-ibaraki", "nagamochi-ibaraki")]
    public void The_json_has_the_count_the_critical_edges_the_classes_and_the_cuts(string option, string algorithm)
    {
        var json = JsonOf($"mincut - --all --verify {option}", Ring);
        Assert.Equal((algorithm, 2, 7), ((string?)json["algorithm"], (int)json["value"]!, (int)json["cutCount"]!));
        Assert.Equal(["a z 1", "c x 1", "x y 1", "y z 1", "z leaf 2"],
            json["criticalEdges"]!.AsArray().Select(edge => $"{edge!["from"]} {edge["to"]} {edge["weight"]}").Order());
        Assert.Equal(["a b c", "leaf", "x", "y", "z"], Lists(json["classes"]));
        Assert.Equal(["a b c", "leaf", "x", "x y", "y", "y z leaf", "z leaf"], Lists(json["cuts"]));
        Assert.Equal(3, json["side"]!.AsArray().Count);
        Assert.True((bool)json["tiesCertain"]!);
    }

    [Fact]
    public void The_list_has_100_cuts_unless_told()
    {
        var cycle = Of("generate cycle -n 30").Output;
        Assert.Equal(100, JsonOf("mincut - --all", cycle)["cuts"]!.AsArray().Count);
        Assert.Empty(JsonOf("mincut - --all --list 0", cycle)["cuts"]!.AsArray());
        Assert.Equal(435, Lists(JsonOf("mincut - --all --list 99999999999", cycle)["cuts"]).Distinct().Count());
    }

    [Fact]
    public void The_summary_the_rows_and_the_report_show_them()
    {
        using var folder = new Folder();
        var run = Of($"mincut - --all --output {folder["rows.csv"]} --report {folder["page.html"]}", Ring);
        Assert.Matches(@"Minimum cuts +7\r?\n", run.Output);
        foreach (var part in new[] { "5 edges in some minimum cut", "z -- leaf  (2)", "3 of 7 nodes on one side" })
            Assert.Contains(part, run.Output, StringComparison.Ordinal);

        var rows = File.ReadAllLines(folder["rows.csv"]);
        Assert.Equal("node,name,side,class", rows[0].TrimStart('\uFEFF'));
        Assert.Equal("0001234", string.Concat(rows.Skip(1).Select(row => row[^1])));
        var page = File.ReadAllText(folder["page.html"]);
        Assert.Contains("\"markedName\":\"Critical edges\",\"markedEdges\":5", page, StringComparison.Ordinal);
        Assert.Contains("{\"name\":\"Class 0\",\"nodes\":3}", page, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("auto")]
    [InlineData("nagamochi-ibaraki")]
    public void A_disconnected_graph_has_its_components_as_classes_and_no_count(string algorithm)
    {
        var json = JsonOf($"mincut - --all --verify --algorithm {algorithm}", "a b\nb c\nx y\np q\n");
        Assert.Equal(["a b c", "p q", "x y"], Lists(json["classes"]));
        Assert.Empty(json["criticalEdges"]!.AsArray());
        Assert.False(json.ContainsKey("cutCount"));
    }

    [Fact]
    public void Rounded_weights_make_ties_uncertain()
    {
        const string graph = "a b 1.00000000000000000000001\nb c 1.00000000000000000000002\nc a 1\n";
        var json = JsonOf("mincut - --all --verify", graph);
        Assert.False((bool)json["tiesCertain"]!);
        Assert.Contains("ties are not certain", json["notes"]!.ToJsonString(), StringComparison.Ordinal);
        Assert.Contains("ties are not certain", Of("mincut - --all", graph).Output, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("--all --epsilon 0.1", "cannot take --epsilon")]
    [InlineData("--all --algorithm thorup", "thorup finds one cut")]
    [InlineData("--list 5", "needs --all")]
    [InlineData("--all --list -1", "--list needs a whole number")]
    public void Options_that_clash_are_refused(string options, string cause) =>
        Of($"mincut - {options}").IsRefusal(cause);

    [Fact]
    public void Without_the_option_there_are_none_of_its_fields()
    {
        var json = JsonOf("mincut - --algorithm auto", Ring);
        Assert.DoesNotContain(["cutCount", "criticalEdges", "classes", "cuts", "tiesCertain"], json.ContainsKey);
    }

    static IEnumerable<string> Lists(JsonNode? lists) =>
        lists!.AsArray().Select(list => string.Join(' ', list!.AsArray())).Order(StringComparer.Ordinal);
}
