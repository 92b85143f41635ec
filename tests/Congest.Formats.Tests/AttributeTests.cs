namespace Congest.Formats.Tests;

public class AttributeTests
{
    static readonly ReadOptions Keep = new() { KeepAttributes = true };

    /// <summary>An arc of weight 3 and 7 lanes from 2 to 1, where node 1 is Bonn and has the size 5.</summary>
    public static TheoryData<string> Arcs =>
    [
        """
        <graphml><key id="n" for="node" attr.name="label"/><key id="w" for="edge" attr.name="weight"/>
        <key id="s" for="node" attr.name="Size"><default>5</default></key><key id="l" attr.name="lanes"/>
        <graph edgedefault="directed"><node id="1"><data key="n">Bonn</data></node><node id="2"/>
        <edge source="2" target="1"><data key="w">3</data><data key="l">7</data></edge></graph></graphml>
        """,
        """
        <gexf><graph defaultedgetype="directed"><attributes class="node"><attribute id="0" title="size"/></attributes>
        <attributes class="edge"><attribute id="0" title="lanes"><default>7</default></attribute></attributes>
        <nodes><node id="1" label="Bonn"><attvalues><attvalue for="0" value="5"/></attvalues></node>
        <node id="2" label="2"/></nodes><edges><edge source="2" target="1" weight="3"/></edges></graph></gexf>
        """,
        """
        graph [ node [ label "Bonn" size 5 id 1 ] node [ id 2 ]
        edge [ source 2 target 1 weight 3 lanes 7 ] directed 1 ]
        """,
        "*Vertices 2\n1 \"Bonn\" 0.1 0.2 box size 5\n*Arcs\n2 1 3 lanes 7\n",
        "digraph { node [size=5]; edge [lanes=7]; 1 [label=Bonn]; 2 [label=\"\\N\"]; 2 -> 1 [weight=3] }",
        """
        {"nodes": [{"id": 1, "name": "Bonn", "size": 5}, {"id": 2}],
         "links": [{"source": 2, "target": 1, "weight": 3, "lanes": 7}], "directed": true}
        """,
        """
        {"options": {"type": "directed"}, "nodes": [{"key": "1", "attributes": {"label": "Bonn", "size": 5}},
         {"key": "2"}], "edges": [{"attributes": {"source": "survey", "weight": 3, "lanes": 7}, "source": "2",
         "target": "1"}]}
        """,
    ];

    [Theory]
    [MemberData(nameof(Arcs))]
    public void Names_attributes_and_directions_come_from_every_format_that_has_them(string text)
    {
        var file = Files.Read(text, Keep);
        var attributes = file.Attributes!;
        Assert.Equal(("1", "Bonn", null), (file.Graph.Label(0), file.Graph.Name(0), file.Graph.Name(1)));
        Assert.Equal(("5", null), (attributes.OfNode(0, "size"), attributes.OfNode(0, "height")));
        var arc = Assert.Single(attributes.Between(0, 1));
        Assert.Equal((1, 0, true, 3, "7"), (arc.From, arc.To, arc.IsDirected, arc.Weight, arc["LANES"]));
        Assert.Contains("lanes", attributes.EdgeKeys);

        var plain = Files.Read(text);
        Assert.Equal((null, "Bonn"), (plain.Attributes, plain.Graph.Name(0)));
    }

    [Fact]
    public void Each_listing_keeps_its_own_direction_and_weight_within_a_part()
    {
        var file = Files.Read("lanes,to,from,weight\n9,y,x,1\n1,a,b,2.5\n2,b,a,4\n3,c,a,1.5\n4,a,a,1\n",
            Keep with { LargestComponent = true, Duplicates = Duplicates.Once });
        Assert.Equal("a-b:4 a-c:1.5", file.Spelled());
        string Show(ListedEdge edge) => $"{file.Graph.Label(edge.From)}>{file.Graph.Label(edge.To)} " +
            $"{file.Scale.Format(edge.Weight)} {edge["lanes"]} {edge.IsDirected}";
        Assert.Equal(["b>a 2.5 1 ", "a>b 4 2 "], file.Attributes!.Between(0, 1).Select(Show));
        Assert.Empty(file.Attributes.Between(0, 2));
    }

    [Theory]
    [InlineData("p sp 2 1\na 2 1 3\n", true)]
    [InlineData("p edge 2 1\ne 2 1\n", false)]
    [InlineData("*Vertices 2\n*Edges\n2 1\n", false)]
    [InlineData("2 1\n2\n1\n", false)]
    [InlineData("%%MatrixMarket matrix coordinate pattern general\n2 2 1\n2 1\n", true)]
    [InlineData("Source,Target,Type\na,b,Directed\n", true)]
    [InlineData("a b\n", null)]
    public void An_edge_is_directed_where_the_file_says_so(string text, bool? isDirected) =>
        Assert.Equal(isDirected, Assert.Single(Files.Read(text, Keep).Attributes!.Between(1, 0)).IsDirected);

    [Fact]
    public void A_yEd_drawing_gives_its_labels_as_names_and_its_groups_are_no_nodes()
    {
        var file = Files.Read("""
            <graphml xmlns:y="http://www.yworks.com/xml/graphml"><key id="d6" for="node" yfiles.type="nodegraphics"/>
            <key id="d9" for="edge" yfiles.type="edgegraphics"/><graph>
            <node id="n0" yfiles.foldertype="group"><data key="d6"><y:NodeLabel>West</y:NodeLabel></data><graph>
            <node id="n0::n0"><data key="d6"><y:ShapeNode><y:NodeLabel>Bonn<y:LabelModel/></y:NodeLabel>
            <y:NodeLabel>more</y:NodeLabel></y:ShapeNode></data></node></graph></node><node id="n1"/>
            <edge source="n1" target="n0::n0"><data key="d9"><y:EdgeLabel>4</y:EdgeLabel></data></edge>
            </graph></graphml>
            """, new() { Weight = "label" });
        Assert.Equal(("n0::n0-n1:4", "Bonn"), (file.Spelled(), file.Graph.Name(0)));
        file.HasNote("1 left out");
    }
}
