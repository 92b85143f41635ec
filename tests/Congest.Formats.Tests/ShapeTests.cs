using Congest.Formats.Tests.Dialects;

namespace Congest.Formats.Tests;

/// <summary>Files with no signature, whose shape must be told from their rows.</summary>
public class ShapeTests
{
    const string Path = "a-b:1 b-c:1 c-d:1", Weighted = "a-b:2 b-c:5";

    [Theory]
    [InlineData("a: b\nb: c\nc: d\n", Path)]
    [InlineData("Friends\na: [b]\nb: ['a', 'c']\nc: [b, d]\nd: [c]\n", Path)]
    [InlineData("#x.py\n# \na b\nb c\nc d\nd\n", Path)]
    [InlineData("node,neighbours\na,b\nb,a;c\nc,b;d\nd,c\n", Path)]
    [InlineData("New York: Boston\nBoston: New York\n", "Boston-New York:1")]
    [InlineData("1 2 3 4\n2 1 3 4\n3 1 2 4\n4 1 2 3\n", "1-2:1 1-3:1 1-4:1 2-3:1 2-4:1 3-4:1")]
    [InlineData("""{"\u0061": ["b"], "b": ["c"], "c": ["d"], "d": []}""", Path)]
    [InlineData(",source,a,target\nsource,0,2,0\na,2,0,5\ntarget,0,5,0\n", "a-source:2 a-target:5")]
    [InlineData("| from | to |\n|:---|---|\n| a | b |\n| b | c |\n| c | d |\n", Path)]
    [InlineData("a->b\nb -> c\nc --> d\n", Path)]
    [InlineData("Bad Ems -- Bad Orb\nBad Orb -- Ulm\n", "Bad Ems-Bad Orb:1 Bad Orb-Ulm:1")]
    [InlineData("a knows b\nb likes c\nc knows d\n", Path)]
    [InlineData("a,->,b,2\nb,->,c,5\n", Weighted)]
    [InlineData("[('a', 'b', {'weight': 2}), ('b', 'c', {'weight': 5})]", Weighted)]
    [InlineData("1 2 0 0\n2.0 1 5 0\n0 5e0 1 1\n0 0 1 1\n", "1-2:2 2-3:5 3-4:1")]
    [InlineData("[[0, 2, 0], [2, 0, 5], [0, 5, 0]]", "1-2:2 2-3:5")]
    [InlineData("Distances\n;c;a;b\na;;;2\nb;5;2;\nc;;;5\n", Weighted)]
    [InlineData("\"a\" \"b\" \"c\"\n\"a\" 9 2 0\n\"b\" 2 9 5\n\"c\" 0 5 9\n", Weighted)]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,2,0\n\"2\",1,0,5\n\"3\",0,0,0\n", "1-2:3 2-3:5")]
    [InlineData("\ta\tb\tc\na\t\t2\t\nb\t\t\t5\nc\n", Weighted)]
    [InlineData(",a,b,c\na,NA,TRUE,FALSE\nb,TRUE,NA,TRUE\nc,FALSE,TRUE,NA\n", "a-b:1 b-c:1")]
    [InlineData("3 3 3\n1 2 2\n2 3 5\n1 3 1\n", "1-2:2 1-3:1 2-3:5")]
    [InlineData("line,from_bus,to_bus,capacity_mw\n7,a,b,2\n8,b,c,5\n", Weighted)]
    [InlineData("start_time,end_time,start_station,end_station,km\n5,6,a,b,2\n6,7,b,c,5\n", Weighted)]
    [InlineData("src_port,dst_port,src_ip,dst_ip,bytes\n80,81,a,b,2\n81,82,b,c,5\n", Weighted)]
    [InlineData("from,to,source\na,b,x\nb,c,y\nc,d,x\n", Path)]
    [InlineData("user_id,friend_id,since,strength\na,b,2001,2\nb,c,2002,5\n", Weighted)]
    [InlineData("source,target,time\na,b,3\nb,c,4\nc,d,9\n", Path)]
    [InlineData("source,target,road,length\na,b,A1,2\nb,c,A2,5\n", Weighted)]
    [InlineData(",0,1,2\n0,a,b,2\n1,b,c,5\n", Weighted)]
    [InlineData("0,a,b,2\n1,b,c,5\n", Weighted)]
    [InlineData("a\u00A0b 2\nb c 5\n", Weighted)]
    [InlineData("a\u00A0x b 2\nb c 5\n", "a\u00A0x-b:2 b-c:5")]
    public void Each_shape_is_told_from_a_list_of_edges(string text, string expected) =>
        Assert.Equal(expected, Files.Read(text).Spelled());

    /// <summary>Small lists that people type, each of which has something of another shape.</summary>
    [Theory]
    [InlineData("1 2 3\n2 3 4\n3 4 5\n")]
    [InlineData("1 2 3\n2 3 4\n3 4 1\n4 1 2\n")]
    [InlineData("1 2 1\n2 3 2\n3 4 3\n4 1 4\n")]
    [InlineData("1 2 3\n1 3 4\n1 4 5\n")]
    [InlineData("1 2 5 1999\n2 3 7 2000\n3 4 1 2001\n4 1 9 2002\n")]
    [InlineData("1 apple 3\n2 apple 1\n3 pear 2\n1 fig 2\n")]
    [InlineData("a b\nc d\nd e\ne c\n")]
    [InlineData("a b\nb c\nc a\nx y\n")]
    [InlineData("1 2 3\n3 4 5\n4 5 2\n5 3 2\n")]
    [InlineData("c a\na b\na 7\nb 7\n")]
    [InlineData("x--y z\nz w\n")]
    [InlineData("Rocky: II,Stallone\nRocky: III,Stallone\n")]
    public void A_list_of_edges_stays_one(string text) =>
        Assert.Equal(Files.Read(text, new() { Format = GraphFormat.EdgeList }).Spelled(), Files.Read(text).Spelled());

    [Theory]
    [InlineData("1 2 3\n2 1 3\n3 1 2\n")]
    [InlineData("4 5\n1 2\n2 3\n3 4\n4 1\n1 3\n")]
    [InlineData("1 7 6\n7 1 8\n6 8 1\n")]
    [InlineData("0 1 2 7\n1 1 3 6\n2 2 3 8\n3 3 4 2\n")]
    [InlineData("n,p,q\n7,a,b\n9,b,c\n8,c,d\n")]
    [InlineData("left,right\nash,birch\nbirch,cedar\n")]
    [InlineData("alice bob\ncarol dave\ndave erin\nerin carol\n")]
    [InlineData("1 2\n2 3\n3 4\n4 1\n#\n1 3\n")]
    public void Two_readings_are_refused_with_an_option_for_each_that_works(string text)
    {
        var choices = Advice.In(Files.Refusal(text).Message, new()).Select(advice => advice.Options).ToList();
        Assert.InRange(choices.Count, 2, 4);
        Assert.Distinct(choices.Select(options => Files.Read(text, options).Spelled()));
    }

    [Theory]
    [InlineData("4 6\n1 2 3\n3 4 5\n4 5 6\n1 2 6\n", "hypergraph")]
    [InlineData("2 3 4\n1 3 4\n1 2 4\n1 2 3\n", "without the node")]
    [InlineData("5 4\n1 2\n2 3\n3 4\n4 1\n1 3\n", "counts")]
    [InlineData("a: b 3 c 4\nb: c 2\n", "weights or degrees")]
    [InlineData("1: 2:7 3:6\n2: 3:1\n", "weights or degrees")]
    [InlineData("1 2 2 3\n2 2 1 3\n3 3 1 2 4\n4 1 3\n", "adjlist")]
    [InlineData("a 1\nb {}\nb 0\n", "multiline")]
    [InlineData(",x,y\na,0,1\nb,1,1\nc,1,0\n", "not square")]
    [InlineData(",a,b,c\na,0,NA,1\nb,NA,0,1\nc,1,1,0\n", "\"NA\"")]
    [InlineData(",a,b,c\na,2,-1,-1\nb,-1,2,-1\nc,-1,-1,2\n", "negative")]
    [InlineData("1 2;\n2 3;\n3 1;\n", "more than a node")]
    [InlineData("a-b 3\nb-c 4\n", "more than a node")]
    [InlineData("""{"source": ["a", "b"], "target": ["b", "c"]}""", "links")]
    [InlineData("a b\n--- ---\nb c\n", "ruled line")]
    [InlineData(",a,b,c\na,0,about 2,3\nb,2,0,5\nc,3,5,0\n", "no number")]
    [InlineData("c,b,a,\n3,2,0,a\n5,0,2,b\n0,5,3,c\n", "not square")]
    [InlineData("id,from,to\n1,a,b\n#REF!,b,c\n", "spreadsheet's error")]
    [InlineData("a -> b -> c\n", "second arrow")]
    [InlineData("a 0.5\nb 0.25\n", "fractions")]
    [InlineData("Id,Label,size\n1,ash,20\n2,birch,30\n3,cedar,25\n", "table of nodes")]
    [InlineData("a b 1\nb c 2\nc a 3\nTotal 6\n", "footer")]
    [InlineData("a b 1700000001\nb c 1700000007\n", "weights or times")]
    [InlineData("n,from_city,to_city,from_bus,to_bus\n1,x,x,a,b\n", "--source from_bus")]
    [InlineData("a b,c\nc,a\u00A0b\n", "no-break space")]
    [InlineData("nodedef>name VARCHAR\n1\n2\nedgedef>node1 VARCHAR,node2 VARCHAR\n1,2\n", "GDF")]
    [InlineData("DL n=2\nformat=edgelist1\ndata:\n1 2\n", "UCINET")]
    [InlineData("# a\nb 2\nc 1\n# b\nc 4\n", "LGL")]
    [InlineData("NAME : x\nTYPE : TSP\nNODE_COORD_SECTION\n1 2 3\n", "TSPLIB")]
    [InlineData("graph TD\na --> b\n", "Mermaid")]
    [InlineData("<a> <p> <b> .\n<b> <p> <c> .\n", "RDF")]
    public void What_is_not_a_list_of_edges_is_never_read_as_one(string text, string cause) =>
        Assert.Contains(cause, Files.Refusal(text).Message, StringComparison.Ordinal);

    [Theory]
    [InlineData(5, "#DIV/0!", true)]
    [InlineData(5, "about 2", false)]
    [InlineData(150, "n/a", true)]
    [InlineData(150, "n/a", false)]
    public void A_faulty_matrix_is_refused_at_its_faulty_cell(int size, string cell, bool hasNames)
    {
        var nodes = Enumerable.Range(0, size).ToList();
        var rows = nodes.ConvertAll(row => (hasNames ? $"n{row}," : "") + string.Join(',', nodes.Select(column =>
            (row, column) == (size - 1, 2) ? cell : Math.Abs(row - column) == 1 ? "4" : "0")));
        if (hasNames) rows.Insert(0, string.Concat(nodes.Select(node => $",n{node}")));
        Files.Refusal(string.Join('\n', rows)).Says(rows.Count, cell);
    }

    [Fact]
    public void A_matrix_that_is_not_square_is_refused_with_its_size() =>
        Files.Refusal(",a,b,c\na,0,2,3\nb,2,0,5\nc,3,5,0\nTotal,5,7,8\n").Says(2, "4 rows of up to 4 fields");

    [Fact]
    public void An_extension_chooses_between_readings()
    {
        const string Triangle = "1 2 3\n2 1 3\n3 1 2\n";
        Assert.Equal("1-2:1 1-3:1 2-3:1", Files.Read(Triangle, name: "a.adjlist").Spelled());
        Assert.Equal("1-2:6 1-3:2", Files.Read(Triangle, name: "a.edgelist.gz").Spelled());
        Assert.Equal("1-2:1 1-3:1 4", Files.Read("1 x 2 3\n4\n", name: "a.sif").Spelled());
    }

    [Fact]
    public void The_ends_can_be_chosen_by_name_or_number()
    {
        const string Roads = "A title\nkm,there,here\n2,b,a\n5,c,b\n";
        Assert.Equal(Weighted, Files.Read(Roads, new() { Source = "HERE", Target = "there" }).Spelled());
        Assert.Equal(Weighted, Files.Read(Roads, new() { Source = "3", Target = "2" }).Spelled());
        Assert.Equal(Weighted, Files.Read("2 a b\n5 b c\n", new() { Source = "2", Target = "3" }).Spelled());
        Assert.Equal("a-b:1", Files.Read("""[{"p": "a", "q": "b"}]""", new() { Source = "p", Target = "q" }).Spelled());
        Files.Refusal(Roads, new() { Source = "here", Target = "yonder" }).Says(null, "no column is named");
        Files.Refusal(Roads, new() { Source = "here", Target = "3" }).Says(null, "same column");
        Files.Refusal("graph { a -- b }", new() { Source = "1", Target = "2" }).Says(null, "no columns");
    }

    [Fact]
    public void Shapes_are_told_in_files_longer_than_the_sample()
    {
        const int Nodes = 300;
        string Lines(Func<int, string> line) => string.Join('\n', Enumerable.Range(0, Nodes).Select(line));
        var cycle = Files.Read(Lines(node => $"{node} {(node + 1) % Nodes}")).Spelled();
        Assert.Equal(cycle, Files.Read(Lines(node => $"{node}: {(node + 1) % Nodes}")).Spelled());
        Assert.Equal(cycle, Files.Read(string.Join(',', Enumerable.Range(0, Nodes)) + "\n" +
            Lines(row => string.Join(',',
            Enumerable.Range(0, Nodes).Select(column => Math.Abs(row - column) is 1 or Nodes - 1 ? 1 : 0)))).Spelled());
        Files.Refusal(Lines(row => $"{row},{7 * row % 50},{(7 * row + 1 + row / 50) % 50}")).Says(1, "--source 2");
    }
}
