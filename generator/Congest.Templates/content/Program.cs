using Congest;
using Congest.Graphs;

var network = new Network(GraphFamilies.Grid(rows: 3, columns: 4));
var tree = Bfs.Run(network, isRoot: network.Ids.Map(static id => id == 0));

var counts = Observer.Counts(network);
Console.WriteLine($"Depths: {string.Join(' ', Observer.Read(tree.Depth))}");
Console.WriteLine($"{counts.Rounds} rounds, {counts.Messages} messages, {counts.Bits} bits");
