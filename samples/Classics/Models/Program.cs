using Classics;
using Congest;
using Congest.Graphs;

// The samples of docs/models.md, each on a network of its own model.
var source = Option.Node("--root", "Where it starts. Default: the first node.");
var radius = Option.Whole("--radius", 2, least: 0, description: "The hops that a node sees.");
return new CongestApp { Name = "classics", Description = "One algorithm for each model." }
    .Add("bellman-ford", (network, inputs) => BellmanFord.Run(network, inputs.Is(source)), algorithm => algorithm
        .Summary("Weighted distances, in Broadcast CONGEST.").In(Model.BroadcastCongest).Takes(source))
    .Add("triangles", network => TriangleListing.Of(network).Map(static own => own.Count), algorithm => algorithm
        .Summary("Lists the triangles in the clique, and shows how many each node has.").In(Model.CongestedClique)
        .Figure("triangles", run => run.Outputs().Sum(count => (long)count))
        .Check(run => run.Expect(run.Outputs().Sum(count => (long)count) == CountTriangles(run.Graph)))
        .Bound("n^(1/3)", run => Math.Cbrt(run.Graph.NodeCount)))
    .Add("ball", (network, inputs) => Ball.Run(network, inputs.Get(radius)).Edges.Map(static seen => seen.Count),
        algorithm => algorithm.Summary("Counts the edges that each node sees, in LOCAL.").In(Model.Local).Takes(radius))
    .Add("tree", (network, inputs) => BlindTree.Run(network, inputs.Is(source)).Parent, algorithm => algorithm
        .Summary("A spanning tree, in KT0.").In(Model.Congest, knowsNeighbours: false).Takes(source))
    .Add("broadcast", (network, inputs) => StubbornBroadcast
        .Run(network, inputs.Is(source).Map(static isSource => isSource ? 42 : (Count?)null)).Known,
        algorithm => algorithm.Summary("A broadcast that survives --loss and --crash.").Takes(source)
            .Figure("reached", run => run.Outputs().Count(value => value is not null)))
    .Run(args);

// Each of a triangle's three edges sees its third corner as a common neighbour.
static long CountTriangles(Graph graph) => graph.Edges.Sum(edge =>
    graph.Neighbours(edge.From).ToArray().Intersect(graph.Neighbours(edge.To).ToArray()).LongCount()) / 3;
