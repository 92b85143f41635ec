namespace Congest.Formats.Tests;

public class TableTests
{
    [Theory]
    [InlineData("a b 2\nb c 1.5")]
    [InlineData("  a \t b   2 # why\n\n% x\n// y\nb\tc 1.50\n")]
    [InlineData("a\tb 2\nb\tc 1.5\n")]
    [InlineData("a b\t2\nb c\t1.5\n")]
    [InlineData("a\t\tb\t\t2\nb\t\tc\t\t1.5\n")]
    [InlineData("a b 2\nb c 1,5\n")]
    [InlineData("a,b,2\n,,\nb,c,15e-1,,\n")]
    [InlineData("a, b, 2\nb, c, +1.5\n")]
    [InlineData("a,\tb,\t2\nb,\tc,\t1.5\n")]
    [InlineData("a;b;2,0\nb;c;1,5\n")]
    [InlineData("a|b|2\nb|c|1.5\n")]
    [InlineData("sep=;\na;b;2\nb;c;1,5\n")]
    [InlineData("\"a\", \"b\" ,2\n# it's 5\" long\n\"b\",\"c\",\"1,5\"\n")]
    [InlineData("a\u00A0,b,2\nb,\u200Bc,1.5\n")]
    [InlineData("a b 2 1999\nb c 1.5 2000\n")]
    [InlineData("a b 2 a remark\nb c 1.5\n")]
    [InlineData("a b {'weight': 2, 'name': 'x, y: z'}\nb c {'capacity': 9, 'weight': np.float64(1.5)}\n")]
    [InlineData("a,b,{'weight': 2, 'k': (1, 2)}\nb,c,{'weight': 1.5}\n")]
    [InlineData("WEIGHT,Target,source\n2,b,a\n1.5,c,b\n")]
    [InlineData("weight,left,right\n2,b,a\n1.5,c,b\n")]
    [InlineData(",source,target,weight\n0,a,b,2\n1,b,c,1.5\n")]
    [InlineData("\"from\" \"to\" \"weight\"\n\"1\" \"a\" \"b\" 2\n\"2\" \"b\" \"c\" 1.5\n")]
    [InlineData("Source,Target,Type,Id,Weight\na,b,Undirected,0,2\nb,c,Undirected,1,1.5\n")]
    [InlineData("source,target,capacity,value\na,b,7,2\nb,c,7,1.5\n")]
    [InlineData("source,target,id,length\na,b,7,2\nb,c,8,1.5\n")]
    [InlineData("Stadt;Nachbar;Gewicht\na;b;2\nb;c;1,5\n")]
    [InlineData("Roads, as of 2024\n\nsource;target;weight\na;b;2\nb;c;1,5\n")]
    [InlineData("Roads from here to there\nsource target weight\na b 2\nb c 1.5\n")]
    [InlineData("Roads\na,b,2\nb,c,1.5\n")]
    [InlineData("My little road map\na b 2\nb c 1.5\n")]
    [InlineData("# source target time weight\na b 7 2\nb c 8 1.5\n")]
    [InlineData("source,target,weight\na,b,2\nsource,target,weight\nb,c,1.5\n")]
    public void A_table_reads_the_same_however_it_was_saved(string text) =>
        Assert.Equal("a-b:2 b-c:1.5", Files.Read(text).Spelled());

    [Theory]
    [InlineData("007 7\n7 +7\n", "+7-7:1 007-7:1")]
    [InlineData("u v\nv w\n", "u-v:1 v-w:1")]
    [InlineData("node1 node2\nnode3 node4\n", "node1-node2:1 node3-node4:1")]
    [InlineData("source a\na target\nsource target\n", "a-source:1 a-target:1 source-target:1")]
    [InlineData("source target 5\nsource a 1\n", "a-source:1 source-target:5")]
    [InlineData("gene_a,gene_b\nx,y\n", "x-y:1")]
    [InlineData("Left,Right\n1,2\n2,3\n", "1-2:1 2-3:1")]
    [InlineData("source,target,type\na,b,x\n", "a-b:1")]
    [InlineData("New York\tSt. Louis, MO\nSt. Louis, MO\tReno\n", "New York-St. Louis, MO:1 Reno-St. Louis, MO:1")]
    [InlineData("hub\tGate 1\nhub\tGate 2\n", "Gate 1-hub:1 Gate 2-hub:1")]
    [InlineData("Gate 1,Gate 2\nGate 2,Gate 3\n", "Gate 1-Gate 2:1 Gate 2-Gate 3:1")]
    [InlineData("\"a, b\" \"c \"\"d\"\"\" 2\n", "a, b-c \"d\":2")]
    [InlineData("(0, 0) (0, 1) {}\n(0, 1) (1, 1) {}\n", "(0, 0)-(0, 1):1 (0, 1)-(1, 1):1")]
    [InlineData("a b {'capacity': 9}\nb c {'weight': 2}\n", "a-b:1 b-c:2")]
    [InlineData("5\" pipe,b\nb,6\" pipe\n", "5\" pipe-b:1 6\" pipe-b:1")]
    [InlineData("<script> [b]\n[b] graph\n", "<script>-[b]:1 [b]-graph:1")]
    [InlineData("a b 0\nb c\nd d\n", "a-b:0 b-c:1 d")]
    [InlineData("3 2\n1 2 5\n2 3 6\n", "1-2:5 2-3:6")]
    [InlineData("4 4\n1 2\n2 3\n3 4\n4 1\n", "1-2:1 1-4:1 2-3:1 3-4:1")]
    [InlineData("500 900\n100 500\n", "100-500:1 500-900:1")]
    [InlineData("1 2\n2 3\n3 1\n", "1-2:1 1-3:1 2-3:1")]
    public void Labels_are_text_and_headers_are_told_from_edges(string text, string expected) =>
        Assert.Equal(expected, Files.Read(text).Spelled());

    [Theory]
    [InlineData("a b 1\nb c -3\n", 2, "--unweighted")]
    [InlineData("a b NaN\nc d 1\nd e 1\n", 1, "--unweighted")]
    [InlineData("a b x\nb c 1\n", 1, "\"x\"")]
    [InlineData("a b {'weight': -1}\n", 1, "negative")]
    [InlineData("a b 1e999\n", 1, "outside")]
    [InlineData("a b\nc\nd e\n", 2, "two ends")]
    [InlineData("a b\nb,c\nc,a\n", 1, "two ends")]
    [InlineData("source,target,weight\na,b,1\nTotal,,1\n", 3, "two ends")]
    [InlineData("source,target,weight\na,b,1,5\n", 2, "4 fields")]
    [InlineData("a,b,2\nb,c,1,5\n", 2, "4 fields")]
    [InlineData("0 1 2 3\n1 2\n2 3\n", 2, "2 fields")]
    [InlineData("a,b,\"1,234\"\nb,c,7\n", 1, "thousands")]
    [InlineData("a;b;1.234\nb;c;7\n", 1, "thousands")]
    [InlineData("a;b;1,5\nb;c;1.234\n", 2, "thousands")]
    [InlineData("source,target\n\"a,b\nb,c\n", 2, "quote")]
    [InlineData("\"a\",b,1,5\" pipe\nb,c,1,6\" pipe\n", 1, "quote")]
    [InlineData("# Nodes: 3 Edges: 3\n1 2\n2 3\n", 1, "promises 3 edges")]
    [InlineData("% sym unweighted\n% 3 3 3\n1 2\n2 3\n", 2, "promises 3 edges")]
    [InlineData("% bip unweighted\n1 1\n1 2\n", 1, "bipartite")]
    [InlineData("5 9\n1 2\n2 3\n", 1, "promise 5 nodes and 9 edges")]
    [InlineData("a #b\n#b c\n", 2, "also a node")]
    [InlineData("Person,Friend\na,b\nb,c\n", 1, "use --source Person --target Friend")]
    [InlineData("e 1 2\ne 2 3\ne 3 1\n", 1, "DIMACS")]
    [InlineData("Target,Weight\na,2\nb,3\n", 1, "no other end")]
    [InlineData("a a\n", null, "fewer than two nodes")]
    [InlineData("source,target\n", null, "fewer than two nodes")]
    [InlineData("\n \n", null, "empty")]
    public void A_doubtful_table_is_refused_with_its_line_and_cause(string text, int? line, string cause) =>
        Files.Refusal(text).Says(line, cause);

    [Fact]
    public void The_weight_can_be_chosen_by_name_or_number_or_ignored()
    {
        const string Roads = "source,target,length,lanes\na,b,-3,2\n";
        Files.Refusal(Roads).Says(2, "(this file has: lanes)");
        Files.Refusal(Roads, new() { Weight = "width" }).Says(null, "(this file has: length, lanes)");
        Files.Refusal("a b 1\n", new() { Weight = "4" }).Says(null, "no edge has");
        Assert.Equal("a-b:2", Files.Read(Roads, new() { Weight = "LANES" }).Spelled());
        Assert.Equal("a-b:2", Files.Read(Roads, new() { Weight = "4" }).Spelled());
        Assert.Equal("a-b:1", Files.Read(Roads, new() { Unweighted = true }).Spelled());
        Assert.Equal("a-b:5", Files.Read("a b {'weight': 1, 'km': 5}", new() { Weight = "km" }).Spelled());
    }

    [Theory]
    [InlineData("Bonn Ulm\nBONN Ulm\n", "two nodes")]
    [InlineData("K\u00F6ln Ulm\nKo\u0308ln Ulm\n", "two nodes")]
    [InlineData("1 2E+00\n2 3\n", "two nodes")]
    [InlineData("1 2\n2 NaN\n", "missing value")]
    [InlineData("a b\n#b c\n", "Comment lines skipped")]
    [InlineData("a b 2\nb c\n", "none weigh 1: 1 of 2")]
    [InlineData("# Nodes: 9 Edges: 1\na b\n", "counts 9 nodes")]
    public void What_may_not_be_meant_gets_a_note(string text, string note) => Files.Read(text).HasNote(note);

    [Fact]
    public void A_table_keeps_its_order_and_weights_whatever_the_length_of_its_labels_and_rows()
    {
        const int Edges = 3000;
        static string Label(int node) => $"{node}".PadLeft(node % 40, 'n');
        var graph = Files.Read("source,target,weight,remark\n" + string.Concat(Enumerable.Range(0, Edges)
            .Select(edge => $"{Label(edge)},{Label(edge + 1)},{edge},{new string('x', edge % 7)}\n"))).Graph;
        Assert.Equal(Enumerable.Range(0, Edges + 1).Select(Label), Enumerable.Range(0, Edges + 1).Select(graph.Label));
        Assert.Equal(Enumerable.Range(0, Edges).Select(edge => new Edge(edge, edge + 1, edge)), graph.Edges);
    }

    [Fact]
    public void A_guessed_header_that_names_a_node_far_below_is_refused()
    {
        var path = string.Concat(Enumerable.Range(0, 500).Select(node => $"{node} {node + 1}\n"));
        Files.Refusal($"hub spoke\n{path}7 hub\n").Says(1, "names a node");
    }
}
