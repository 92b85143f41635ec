using System.Collections.Immutable;
using Congest;

namespace Classics;

/// <summary>
/// Every node learns the edges of all nodes within r hops, in r rounds of LOCAL. Whatever r rounds can compute there is
/// a function of this view (Linial, 1992).
/// </summary>
/// <remarks><code>
/// at first, this node's own edges are known, and are news
/// r times:
///     send the news to the neighbours
///     the news is now what they sent that was not known
/// </code></remarks>
[Protocol(Model = Model.Local)]
public partial class Ball
{
    [Message] readonly record struct News(ImmutableArray<(NodeId, NodeId)> Edges);

    [Input] readonly long radius;
    [Output] readonly HashSet<(NodeId Low, NodeId High)> edges = [];

    [NodeProgram]
    async NodeTask Look()
    {
        var news = Learn(Ports.Select(port => Id < port.Neighbour ? (Id, port.Neighbour) : (port.Neighbour, Id)));
        while (Round < radius)
        {
            if (!news.IsEmpty) SendAll(new News(news));
            await AnyMessage(orRound: radius);
            news = Learn(Inbox<News>().SelectMany(heard => heard.Message.Edges));
        }
    }

    ImmutableArray<(NodeId, NodeId)> Learn(IEnumerable<(NodeId, NodeId)> heard)
    {
        ImmutableArray<(NodeId, NodeId)> news = [.. heard.Distinct().Where(edge => !edges.Contains(edge))];
        edges.UnionWith(news);
        return news;
    }
}
