namespace Congest.Formats.Tests;

public class FormatTests
{
    const string Banner = "%%MatrixMarket matrix ";
    const string TwoNodes = "<graphml><graph><node id='a'/><node id='b'/>";

    [Theory]
    [MemberData(nameof(Samples.Formats), MemberType = typeof(Samples))]
    public void Every_format_is_told_from_its_content(GraphFormat format)
    {
        foreach (var name in new[] { "input", "input.txt", "input.net" })
        {
            var file = Files.Read(Samples.ByFormat[format], name: name);
            Assert.Equal((format, Samples.Spelled), (file.Format, file.Spelled()));
            Assert.Equal([0, 1, 2, 3], Enumerable.Range(0, 4).Select(file.Graph.Id));
        }

        Assert.Equal(Samples.Spelled, Files.Read(Samples.ByFormat[format], new() { Format = format }).Spelled());
    }

    [Theory]
    [InlineData("4 1\n\n3\n% not a node\n2\n\n", "2-3:1 1 4")]
    [InlineData("3 3\n2 3\n1 3\n1 2\n\n\n", "1-2:1 1-3:1 2-3:1")]
    [InlineData("2 1 100\n9 2\n9 1\n", "1-2:1")]
    [InlineData("2 1 111 2\n9 8 7 2 5\n9 8 7 1 5\n", "1-2:5")]
    [InlineData("p edge 3 2\ne 1 2\ne 2 1\n", "1-2:1 3")]
    [InlineData("p col 2 1\ne 1 2\ne 2 1\n", "1-2:1")]
    [InlineData("p sp 2 2\na 1 2 3\na 2 1 4\n", "1-2:7")]
    [InlineData("p cut 2 1\na 1 2 3\n", "1-2:3")]
    [InlineData(Banner + "coordinate pattern general\n3 3 1\n1 2\n", "1-2:1 3")]
    [InlineData(Banner + "array real general\n3 3\n0\n2\n0\n2\n0\n0.5\n0\n0.5\n0\n", "1-2:2 2-3:0.5")]
    [InlineData(Banner + "ARRAY integer symmetric\n3 3\n0\n2\n3\n0\n4\n0\n", "1-2:2 1-3:3 2-3:4")]
    [InlineData("*vertices 3\n*matrix\n0 2 0\n2 0 1\n0 1 0\n", "1-2:2 2-3:1")]
    [InlineData("*Vertices 3 1\n*Matrix\n4 5\n", "1-2:4 1-3:5")]
    [InlineData("*Vertices 2\n*Edges :1 \"r\"\n1 2 c Red\n*Partition p\n*Vertices 2\n1\n1\n", "1-2:1")]
    [InlineData("graph[node[id \"a&amp;b\"]node[id 2]edge[source 2 target \"a&amp;b\"]]", "2-a&b:1")]
    [InlineData("digraph { {a b} -> subgraph { c; d } -> e; f }", "a-c:1 a-d:1 b-c:1 b-d:1 c-e:1 d-e:1 f")]
    [InlineData("strict graph { a -- b [weight=2]; b -- a [weight=5]; a -- b }", "a-b:5")]
    [InlineData("graph { a -- b; edge [weight=2]; b -- \"c \\\"d\\\"\" }", "a-b:1 b-c \"d\":2")]
    [InlineData("graph { a -- b [capacity=x]; b -- c [weight=3]; c -- d [value=9] }", "a-b:1 b-c:3 c-d:1")]
    [InlineData("<!DOCTYPE graphml SYSTEM 'absent.dtd'>" + TwoNodes + "</graph></graphml>", "a b")]
    [InlineData("""{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0,"target":1,"value":2}]}""", "a-b:2")]
    [InlineData("""{"nodes":[{"id":[0, 1]},{"id":"\u00e9"}],"edges":[{"source":[0,1],"target":"é"}]}""", "[0,1]-é:1")]
    [InlineData("p tw 3 2\n1 2\nc x\n2 3\n", "1-2:1 2-3:1")]
    [InlineData("p edge 3 1\ne 1 0\n", "0-1:1 2")]
    [InlineData("p sp 2 1\na 1 2 0\n", "1-2:0")]
    [InlineData("A survey\n*Vertices 2\n1 \"a\" 0 0 ic Red\n*Edges\n1 2 fos 12\n", "1-2:1")]
    [InlineData(Banner + "coordinate real symmetric\n2 2 2\n1 1 -4\n2 1 4\n", "1-2:4")]
    [InlineData("graph[multigraph 1 node[id 1]node[id 2]edge[source 1 target 2]edge[source 2 target 1]]", "1-2:2")]
    [InlineData("graph[node[id 1]node[id 2]node[id 3 isGroup 1]edge[source 1 target 2]]", "1-2:1")]
    [InlineData("<gexf><graph><nodes><node id='g'/><node id='a' pid='g'/><node id='b'/></nodes></graph></gexf>", "a b")]
    [InlineData("""{"multigraph":true,"links":[{"source":1,"target":2},{"source":2,"target":1}]}""", "1-2:2")]
    [InlineData("""{"options":{"multi":true,"type":"undirected"},"edges":[[1,2],[2,1,{"value":2}]]}""", "1-2:3")]
    [InlineData("""{"nodes":[{"id":1},{"id":2}],"edges":[{"id":9,"from":1,"to":2,"value":3}]}""", "1-2:3")]
    [InlineData("""[{"Source":"a","Target":"b","Weight":2,"id":1}]""", "a-b:2")]
    [InlineData("""{"graph":{"nodes":{"a":{"label":"A"},"b":{}},"edges":[{"source":"a","target":"b"}]}}""", "a-b:1")]
    [InlineData("""{"data":{},"elements":{"edges":[{"data":{"source":"a","target":"b","weight":2}}]}}""", "a-b:2")]
    [InlineData("""{"elements":[{"data":{"id":"g"}},{"data":{"id":"a","parent":"g"}},{"data":{"id":"b"}}]}""", "a b")]
    [InlineData("""{"nodes":[{"name":1},{"name":2},{"name":3}],"links":[{"source":0,"target":1}]}""", "1-2:1 3")]
    [InlineData("""{"nodes":[{"name":1},{"name":2},{"name":3}],"links":[{"source":3,"target":1}]}""", "1-3:1 2")]
    [InlineData("strict graph { a -- b [weight=2]; a -- b [key=k, weight=3] }", "a-b:2")]
    [InlineData("graph { edge [key=k]; a -- b; a -- b; a -- b [key=j] }", "a-b:3")]
    [InlineData("digraph { a -> b [key=k, weight=2]; b -> a [key=k, weight=3] }", "a-b:5")]
    [InlineData("/*\n*Vertices 2\n*/ graph { a -- b }", "a-b:1")]
    [InlineData("<!-- <gexf> -->" + TwoNodes + "</graph></graphml>", "a b")]
    [InlineData("graph[node[id 01]node[id \"001\"]edge[source 1 target \"001\"]]", "001-01:1")]
    [InlineData("""[{"source":1,"target":2.0},{"source":2,"target":"2.00"}]""", "1-2.0:1 2.0-2.00:1")]
    [InlineData("""{"nodes":[{"name":"a"},{"name":"b"}],"links":[{"source":0.0,"target":1.0}]}""", "a-b:1")]
    public void Each_format_follows_its_specification(string text, string expected) =>
        Assert.Equal(expected, Files.Read(text).Spelled());

    [Theory]
    [InlineData("a.graph", "3 2\n2\n1 3\n", 1, "promises 3 nodes")]
    [InlineData("a.graph", "3 3\n2\n1 3\n2\n", 1, "promises 3 edges")]
    [InlineData("a.graph", "3 2\n2\n1 3\n1\n", 4, "nodes 1 and 3 disagree")]
    [InlineData("a.graph", "2 1 1\n2 5\n1 6\n", 3, "nodes 1 and 2 disagree")]
    [InlineData("a.graph", "2 1 1\n2 5\n1\n", 3, "no weight")]
    [InlineData("a.graph", "2 1\n1\n0\n", 3, "from 1 to 2")]
    [InlineData("a.graph", "2 1\n2\n1\n1\n", 4, "one more")]
    [InlineData("a.csv", "3 3\n2 3\n1 3\n1 2\n", 1, "--format")]
    [InlineData("input", "6 5\n2 3 4 5 6\n1\n1\n", 1, "promises 6 nodes")]
    [InlineData("input", "p edge 3 2\ne 1 2\n", 1, "promises 2 edges")]
    [InlineData("input", "p edge 3 1\ne 1 4\n", 2, "from 1 to 3")]
    [InlineData("input", "p min 2 1\na 1 2 0 5 1\n", 1, "\"min\"")]
    [InlineData("input", Banner + "coordinate real general\n2 2 2\n1 2 1\n", 2, "promises 2 entries")]
    [InlineData("input", Banner + "coordinate real general\n2 2 1\n1 2\n", 3, "has 0")]
    [InlineData("input", Banner + "coordinate real general\n2 3 1\n1 2 1\n", 2, "square")]
    [InlineData("input", Banner + "coordinate complex general\n2 2 1\n1 2 1 1\n", 1, "--unweighted")]
    [InlineData("input", "*Vertices 2\n*Matrix\n0 1\n1\n", 2, "promises 4")]
    [InlineData("input", "*Vertices 2\n1 a\n", 1, "no *Edges")]
    [InlineData("input", "graph [\nnode [ id 1 ]\nnode [ id 2", 3, "never closes")]
    [InlineData("input", "graph [\nnode [ id 1 ]\nnode [ id 1 ] ]", 3, "second node")]
    [InlineData("input", "graph [ node [ id 1 ]\nedge [ source 1 target 2 ] ]", 2, "no node's id")]
    [InlineData("input", "graph { a -- b\n", 2, "ends")]
    [InlineData("input", "graph { a -- b }\ngraph { c }", 2, "one graph")]
    [InlineData("input", "graph { a -- 2b }", 1, "double quotes")]
    [InlineData("input", "graph { a -- b-1 }", 1, "double quotes")]
    [InlineData("input", "\n" + TwoNodes + "\n<edge source='a'", 3, "malformed")]
    [InlineData("input", TwoNodes + "<hyperedge/></graph></graphml>", 1, "hyperedge")]
    [InlineData("input", TwoNodes + "</graph><graph/></graphml>", 1, "second graph")]
    [InlineData("input", "<!DOCTYPE g [<!ENTITY e 'x'>]><graphml><graph><node id='&e;'/></graph></graphml>", 1,
        "entity")]
    [InlineData("input", "<?xml version='1.0'?><gxl/>", 1, "GXL, not GraphML")]
    [InlineData("input", "p edge 2 2\ne 0 1\ne 1 2\n", 3, "from 0 to 1")]
    [InlineData("input", """{"nodes":[{"name":2},{"name":0},{"name":1}],"links":[{"source":0,"target":1}]}""", null,
        "names or their places")]
    [InlineData("input", "{\"nodes\": [],\n\"links\": [{\"source\"", 2, "malformed")]
    [InlineData("input", "{\"links\": [\n{\"source\":1,\"target\":2,\"weight\":NaN}]}", 2, "--unweighted")]
    [InlineData("input", """[{"source":"1","target":"2.0"},{"source":"2","target":"3"}]""", null, "one number")]
    [InlineData("input", "{\"nodes\": [], \"adjacency\": []}", null, "\"links\"")]
    public void A_faulty_file_is_refused_with_its_line_and_cause(string name, string text, int? line, string cause)
    {
        var refusal = Files.Refusal(text, name: name);
        refusal.Says(line, cause);
        Assert.StartsWith(name, refusal.Message, StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("a.graph")]
    [InlineData("a.gml")]
    [InlineData("a.net")]
    [InlineData("a.dot")]
    [InlineData("a.gr")]
    public void A_plain_edge_list_outweighs_its_extension(string name) =>
        Assert.Equal("1-2:1 2-3:1", Files.Read("# A map [*] of a graph\n1 2\n2 3\n", name: name).Spelled());

    [Theory]
    [InlineData("2000000000 1\n2\n1\n")]
    [InlineData("p edge 2000000000 1\ne 1 2\n")]
    [InlineData("p edge 2 2000000000\ne 1 2\n")]
    [InlineData("*Vertices 90000000\n")]
    [InlineData(Banner + "array real general\n2000000000 2000000000\n")]
    public void A_small_file_cannot_claim_much_memory(string text)
    {
        var before = GC.GetAllocatedBytesForCurrentThread();
        Files.Refusal(text, name: "a.graph");
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1_000_000);
    }

    [Theory]
    [InlineData("graph ", "{")]
    [InlineData("graph [ ", "a [ ")]
    [InlineData("<graphml>", "<graph>")]
    [InlineData("<graphml>", "<other>")]
    [InlineData("{\"a\": ", "[")]
    public void Deep_nesting_is_refused(string start, string level) =>
        Files.Refusal(start + string.Concat(Enumerable.Repeat(level, 100_000))).Says(1, "200");

    [Fact]
    public void Long_rows_long_labels_and_products_of_subgraphs_are_refused()
    {
        Files.Refusal("a b\nb " + new string('c', 2_000_000)).Says(2, "row's length");
        Files.Refusal("a b\nb " + new string('c', 70_000)).Says(2, "label's length");
        var group = "{" + string.Join(' ', Enumerable.Range(0, 5000)) + "}";
        Files.Refusal($"graph {{ {group} -- {group} }}").Says(1, "number of edges");
    }

    [Fact]
    public void A_flow_problem_says_that_its_terminals_do_not_count() =>
        Files.Read(Samples.ByFormat[GraphFormat.Dimacs]).HasNote("the source 1 and the sink 4. A minimum cut here");

    [Fact]
    public void A_missing_file_or_a_folder_is_named()
    {
        Assert.Throws<GraphFileException>(() => GraphFile.Read("absent.csv"))
            .Says(null, "absent.csv: there is no such");
        Assert.Throws<GraphFileException>(() => GraphFile.Read(AppContext.BaseDirectory)).Says(null, "folder");
    }

    [Fact]
    public void A_message_carries_no_control_characters() =>
        Files.Refusal("a b 1\nb c \u001b[2J\n").Says(2, "\\x1b[2J");
}
