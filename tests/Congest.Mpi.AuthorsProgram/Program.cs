using Congest;
using Congest.Graphs;
using Congest.Mpi;

// A program as an author would write it, for the tests to start under mpirun: PROGRAM alone|mpi [MISHAP], or
// PROGRAM host, or else the command line of its application.
if (args is ["host"]) return MpiHost.Run();
if (args[0] is not ("alone" or "mpi")) return AuthorsApp.Create().WithMishaps().Run(args);

var mishap = args is [_, var name] ? Enum.Parse<Mishap>(name) : Mishap.None;
var network = new Network(
    GraphFamilies.Torus(12, 12), new NetworkOptions { Cluster = args[0] == "mpi" ? MpiCluster.Join() : null });
if (mishap == Mishap.Death && MpiCluster.Join().Rank == 1) Observer.Listen(network, new Killer());
if (mishap == Mishap.Desertion && MpiCluster.Join().Rank == 1) return 0;
if (mishap == Mishap.Crash && MpiCluster.Join().Rank == 1) throw new InvalidOperationException("Out of patience.");

// The rest runs on another thread than the one that joined.
await Task.Yield();

var result = Gossip.Run(network, mishap);
var sums = Observer.Read(result.Heard).Select(heard => heard.Keys.Sum(key => heard[key] * key.Round));
Console.WriteLine(string.Join(' ', sums));
Console.WriteLine(Observer.Counts(network).Steps.Single());
return 0;

enum Mishap { None, Violation, Exception, Death, Desertion, Crash }

/// <summary>
/// For ten rounds each node tells a random neighbour a random number. The farthest node may misbehave.
/// </summary>
[Protocol]
partial class Gossip
{
    const int Farthest = 78;

    [Message] readonly record struct Rumour(Count Value);

    [Input] Mishap mishap;
    [Output] Dictionary<(long Round, NodeId From), long> heard = [];

    [OnStart]
    void Start() => Tell();

    [OnWake]
    void Tell()
    {
        var misbehaves = Id == Farthest && Round == 5;

        // The processor reports this with a signal, which MPI must have left to .NET.
        if (misbehaves && mishap == Mishap.Exception) heard[default] = NodeCount / (Round - 5);
        var rumour = new Rumour(misbehaves && mishap == Mishap.Violation ? -1 : Random.Next(NodeCount));
        Send(Ports[Random.Next(Ports.Count)], rumour);
        if (Round < 9) WakeAt(Round + 1);
    }

    [OnMessage]
    void On(Rumour rumour, Port from) => heard[(Round, from.Neighbour)] = rumour.Value;
}

/// <summary>Kills its own process in the middle of the run.</summary>
sealed class Killer : IMessageListener
{
    public void OnMessage(SentMessage message)
    {
        if (message.Round == 5) System.Diagnostics.Process.GetCurrentProcess().Kill();
    }
}
