// Usage: driver CALLS. Reads "n m" and then m lines of "from to weight".
// For each call, prints LEMON's minimum cut and the CPU seconds that it took.
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <lemon/nagamochi_ibaraki.h>
#include <lemon/smart_graph.h>

int main(int argc, char** argv) {
    using Graph = lemon::SmartGraph;
    using Weights = Graph::EdgeMap<long long>;

    int nodes, edges;
    if (argc != 2 || std::scanf("%d %d", &nodes, &edges) != 2) return 2;
    Graph graph;
    Weights weights(graph);
    for (int node = 0; node < nodes; node++) graph.addNode();
    for (int edge = 0; edge < edges; edge++) {
        int from, to;
        long long weight;
        if (std::scanf("%d %d %lld", &from, &to, &weight) != 3) return 2;
        auto added = graph.addEdge(graph.nodeFromId(from), graph.nodeFromId(to));
        weights[added] = weight;
    }

    for (int call = 0; call < std::atoi(argv[1]); call++) {
        auto start = std::clock();
        lemon::NagamochiIbaraki<Graph, Weights> solver(graph, weights);
        solver.run();
        std::printf("%lld %f\n", solver.minCutValue(), double(std::clock() - start) / CLOCKS_PER_SEC);
    }
}
