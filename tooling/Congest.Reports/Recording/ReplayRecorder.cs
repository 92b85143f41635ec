using Congest.Graphs;

namespace Congest.Reports;

/// <summary>The messages of the first rounds, or of all if they fit.</summary>
/// <param name="Rounds">The rounds of the whole run.</param>
/// <param name="IsComplete">Whether every message is here.</param>
/// <param name="Texts">Each distinct step name and message, once.</param>
/// <param name="Frames">The rounds that carried messages.</param>
sealed record Replay(long Rounds, bool IsComplete, IReadOnlyList<string> Texts, IReadOnlyList<Frame> Frames);

/// <summary>
/// One round. Each message is three numbers: its sender, its receiver and the index of its text. Those that were lost
/// are listed by their place in the round.
/// </summary>
sealed record Frame(long Round, int Step, List<int> Messages, List<int> Lost);

/// <summary>Keeps whole rounds of messages until they would make the page heavy.</summary>
sealed class ReplayRecorder : IMessageListener
{
    const int MaxNodes = 300, MaxEdges = 3_000;

    // Sizes in the page, in bytes.
    const int Budget = 2_000_000, PerMessage = 12, PerLoss = 5, PerFrame = 50;

    readonly OrderedDictionary<string, int> texts = [];
    readonly List<Frame> frames = [];
    int size;

    public static string Limit => FormattableString.Invariant(
        $"Messages are replayed on graphs of up to {MaxNodes} nodes and {MaxEdges:N0} edges.");

    public bool IsListening { get; private set; } = true;

    public static bool Suits(Graph graph) => graph.NodeCount <= MaxNodes && graph.EdgeCount <= MaxEdges;

    public void OnMessage(SentMessage message)
    {
        if (frames.Count == 0 || frames[^1].Round != message.Round)
        {
            if (size > Budget) IsListening = false;
            if (!IsListening) return;
            frames.Add(new Frame(message.Round, IndexOf(message.Step), [], []));
            size += PerFrame;
        }

        if (message.IsLost) frames[^1].Lost.Add(frames[^1].Messages.Count / 3);
        var text = message.Text.Replace(" { }", "", StringComparison.Ordinal);
        frames[^1].Messages.AddRange(message.From, message.To, IndexOf(text));
        size += PerMessage + (message.IsLost ? PerLoss : 0);
    }

    public Replay? ToReplay(long rounds) =>
        frames.Count == 0 ? null : new(Math.Max(rounds, frames[^1].Round), IsListening, texts.Keys, frames);

    int IndexOf(string text)
    {
        if (texts.TryAdd(text, texts.Count)) size += text.Length;
        return texts[text];
    }
}
