namespace Congest.Formats.Tests;

/// <summary>One weighted graph in every format.</summary>
static class Samples
{
    public const string Spelled = "1-2:3 1-3:2.5 2-3:4 3-4:1";

    public static readonly Dictionary<GraphFormat, string> ByFormat = new()
    {
        [GraphFormat.EdgeList] = "# Nodes: 4 Edges: 4\n1 2 {'weight': 3}\n1 3 2.5\n2 3 4e0\n3 4 1\n",
        [GraphFormat.Csv] =
            "Roads\n\"Source\",\"Target\",Weight,note\n1,2,3,\"a, \"\"b\"\"\nc\"\n1,3,2.5,\n2,3,4,\n3,4,1,\n",
        [GraphFormat.Tsv] = "from\tto\tcapacity\n1\t2\t3\n1\t3\t2,5\n2\t3\t4\n3\t4\t1\n",
        [GraphFormat.Metis] = "% a comment\n4 4 011 2\n7 7 2 3 3 2.5\n7 7 1 3 3 4\n7 7 1 2.5 2 4 4 1\n7 7 3 1\n",
        [GraphFormat.Dimacs] = "c a comment\np max 4 4\nn 1 s\nn 4 t\na 1 2 3\na 1 3 2.5\na 2 3 4\na 3 4 1\n",
        [GraphFormat.MatrixMarket] =
            "%%MatrixMarket matrix coordinate real symmetric\n% a comment\n4 4 5\n" +
            "1 1 9\n2 1 3\n3 1 2.5\n3 2 4\n4 3 1\n",
        [GraphFormat.GraphML] = """
            <?xml version="1.0" encoding="UTF-8"?>
            <graphml xmlns="http://graphml.graphdrawing.org/xmlns">
              <key id="d0" for="edge" attr.name="Weight" attr.type="double"><default>4</default></key>
              <graph edgedefault="undirected">
                <edge source="1" target="2"><data key="d0"> 3 </data></edge>
                <node id="1"/><node id="2"><graph><node id="3"/><edge source="2" target="3"/></graph></node>
                <node id="4"></node>
                <edge source="1" target="3"><data key="d0">2.5</data></edge>
                <edge source="3" target="4"><data key="d0"><![CDATA[1]]></data></edge>
              </graph>
            </graphml>
            """,
        [GraphFormat.Gexf] = """
            <?xml version="1.0" encoding="UTF-8"?>
            <gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><meta><creator>x</creator></meta>
              <graph><nodes><node id="1" label="a"><viz:size value="2"/></node><node id="2"/><node id="3"/>
                <node id="4"/></nodes>
                <edges><edge source="1" target="2" weight="3.0"/><edge source="1" target="3" weight="2.5"/>
                  <edge source="2" target="3" weight="4"/><edge source="3" target="4"/></edges></graph>
            </gexf>
            """,
        [GraphFormat.Matrix] = ",1,2,3,4\n1,0,3,2.5,0\n2,3,0,4,0\n3,2.5,4,0,1\n4,0,0,1,0\n",
        [GraphFormat.CountedEdgeList] = "4 4\n1 2 3\n1 3 2.5\n2 3 4\n3 4 1\n",
        [GraphFormat.Tgf] = "1 one\n2 two\n3\n4 the last\n#\n1 2 3\n1 3 2.5\n2 3 4\n3 4 a label\n",
        [GraphFormat.Gml] = """
            Creator "a [ test"
            graph [
              # a comment
              node [ id 1 label "x" graphics [ id 9 ] ] node [ id 2 ] node [ id 3 ] node [ id 4 ]
              edge [ value 3 source 1 target 2 ] edge [ source 1 target 3 value 2.5 ]
              edge [ source 2 target 3 value "4" ] edge [ source 3 target 4 ]
            ]
            """,
        [GraphFormat.Pajek] =
            "*Network n\n*Vertices 4\n1 \"a b\" 0.1 0.2\n" +
            "*Arcs\n1 2 3 c Blue\n1 3 2.5\n*Edges\n2 3 4\n*Edgeslist\n3 4\n",
        [GraphFormat.Dot] = """
            /* a comment */ graph "G" {
              rankdir = LR; node [shape=box]
              1:n -- "2" [weight=3, label=<<b>x</b>>]
              subgraph s { edge [weight=4] 2 -- 3 }
              1 -- { 3 } [color=red] [weight="2" + ".5"]; 3 -- 4 // a comment
            }
            """,
        [GraphFormat.NodeLinkJson] = """
            {"directed": false, "graph": {"nodes": 7},
             "links": [{"source": 1, "target": 2, "weight": 3}, {"weight": 2.5, "source": 1, "target": 3},
                       {"source": 2, "target": 3, "weight": 4, "x": NaN}, {"source": 3, "target": 4}],
             "nodes": [{"id": 1, "at": [0, 1]}, {"id": 2}, {"id": 3}, {"id": 4}]}
            """,
    };

    /// <summary>The formats that have no weights.</summary>
    public static readonly Dictionary<GraphFormat, string> Unweighted = new()
    {
        [GraphFormat.AdjacencyList] = "1: 2, 3\n2: [3]\n3: 4\n4:\n",
        [GraphFormat.Sif] = "1 pp 2\n1 pd 3\n2 pp 3\n3 pp 4\n4\n",
    };

    public static TheoryData<GraphFormat> Formats => [.. ByFormat.Keys];

    public static TheoryData<GraphFormat> AllFormats => [.. ByFormat.Keys, .. Unweighted.Keys];
}
