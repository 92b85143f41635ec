namespace Congest.Graphs;

/// <summary>The file formats that <see cref="GraphFile"/> reads.</summary>
public enum GraphFormat
{
    /// <summary>An edge a line, with any separator.</summary>
    EdgeList,

    /// <summary>An edge a line, separated by commas or semicolons.</summary>
    Csv,

    /// <summary>An edge a line, separated by tabs.</summary>
    Tsv,

    /// <summary>The adjacency lists of METIS and Chaco.</summary>
    Metis,

    /// <summary>The DIMACS problems edge, col, sp, max and cut, and PACE's graphs.</summary>
    Dimacs,

    /// <summary>A square Matrix Market matrix.</summary>
    MatrixMarket,

    /// <summary>GraphML.</summary>
    GraphML,

    /// <summary>The Graph Modelling Language.</summary>
    Gml,

    /// <summary>A Pajek network.</summary>
    Pajek,

    /// <summary>The DOT language of Graphviz.</summary>
    Dot,

    /// <summary>JSON with a list of edges, as NetworkX, D3, Cytoscape, vis and graphology write it.</summary>
    NodeLinkJson,

    /// <summary>Gephi's GEXF.</summary>
    Gexf,

    /// <summary>A row for each node: the node, with or without a colon, and then its neighbours.</summary>
    AdjacencyList,

    /// <summary>A square adjacency matrix, with or without names for its rows and columns.</summary>
    Matrix,

    /// <summary>An edge a line, below a line that counts the nodes and the edges.</summary>
    CountedEdgeList,

    /// <summary>Cytoscape's Simple Interaction Format.</summary>
    Sif,

    /// <summary>The Trivial Graph Format.</summary>
    Tgf,

    /// <summary>A sheet of an Excel workbook, which needs <see cref="ReadOptions.Workbooks"/>.</summary>
    Workbook,
}
