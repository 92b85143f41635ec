using System.Runtime.CompilerServices;
using Congest.Graphs;

// A library that was compiled against 0.2.0 looks for these types in this assembly.
[assembly: TypeForwardedTo(typeof(Binomial))]
#pragma warning disable RS0041 // The compiler writes a record struct's ToString and Equals without nullable annotations.
[assembly: TypeForwardedTo(typeof(Edge))]
#pragma warning restore RS0041
[assembly: TypeForwardedTo(typeof(Graph))]
[assembly: TypeForwardedTo(typeof(GraphFamilies))]
[assembly: TypeForwardedTo(typeof(GraphParts))]
