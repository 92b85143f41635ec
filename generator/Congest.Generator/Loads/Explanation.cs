using Congest.Generator.Analyzers;
using Congest.Generator.Model;
using Congest.Generator.Parsing;
using static System.FormattableString;

namespace Congest.Generator.Loads;

/// <summary>Puts a load into words: its sum, and what would mend it.</summary>
sealed class Explanation(NodeCode code)
{
    string Allowance => $"'{code.Protocol.Type.Name}' allows {code.Protocol.Budget}";

    public string Sure(Excess excess)
    {
        var sum = Sum(excess.Load, message => message.LeastWidth);
        if (excess.Loop is { } loop)
        {
            var (when, total) = (Loops.IsOverAllPorts(loop), excess.Turns) switch
            {
                (true, _) => ("for every port of the node", "A node of degree Δ puts Δ times that on an edge"),
                (_, { } turns) =>
                    (Invariant($"in each of {turns} turns of a loop"), Invariant($"That is {turns} times as much")),
                _ => ("in every turn of a loop", "With k turns an edge carries k times that"),
            };
            return $"This sends {sum} on the same edge {when}, all in one round. {total}, but {Allowance}";
        }

        var what = code.SendAt(excess.Cause!) is null ? $"call of '{excess.Cause!.Target()!.Name}'" : "send";
        var verdict = excess.IsAlways ? "cannot succeed on any graph" : "fails once words are wide";
        if (!excess.IsAlways && excess.Load.LeastWidth.Exceeds(code.Protocol.Budget, Width.NarrowestWord))
            verdict = "fails on every edge that it uses";
        return $"This {what} {verdict}. With what has always been sent by then in the same round, "
            + $"the edge carries {sum}, but {Allowance}";
    }

    public string Doubt(Load load)
    {
        var doubt = $"The load on an edge is not proved to fit. With this send it may reach "
            + $"{Sum(load, message => message.Width)} in one round, but {Allowance}";
        return ReceiverBehind(load) is { } receiver
            ? $"{doubt}. The handler of '{receiver.Message.Name}' runs once for each such message, from any port"
            : doubt;
    }

    /// <param name="send">The send that does not fit.</param>
    /// <param name="load">What it shares the edge with.</param>
    /// <param name="hasBound">False if the load is only the start of one that goes on growing.</param>
    public string Mends(SendSite send, Load load, bool hasBound)
    {
        List<string> mends = [$"Use {send.Method.Replace("Send", "Enqueue")}, which waits for room on the edge"];
        if (ReceiverBehind(load) is not null)
        {
            mends.Add("note what arrived and send once from [OnRoundEnd]");
            mends.Add("declare [OnMessage(OnePerRound = true)] if only one can reach a node in a round");
        }
        else
        {
            mends.Add(IsIn(code.RoutineOf(code.Protocol.Hook(Known.NodeProgram)), send)
                ? "put 'await NextRound()' between the sends"
                : "send the rest in a later round, with WakeAt");
        }

        var words = load.Width.WordsNeeded(code.Protocol.Budget.Bits);
        if (hasBound && words <= Width.LargestBudget) mends.Add(Invariant($"declare [Protocol(Words = {words})]"));
        return $"{string.Join("; ", mends.Take(mends.Count - 1))}; or {mends[^1]}";
    }

    // Such as "2 × 'Lot' (3 words + 1 bit) + 'Joined' (1 bit) = 6 words + 3 bits".
    static string Sum(Load load, Func<MessageKind, Width> width)
    {
        var messages = load.Sends.Select(send => send.Message).ToList();
        var terms = messages.GroupBy(message => message).Select(same =>
            $"{(same.Count() > 1 ? Invariant($"{same.Count()} × ") : "")}'{same.Key.Name}' ({width(same.Key)})");
        var total = messages.Count > 1 ? $" = {Width.Sum(messages.Select(width))}" : "";
        return string.Join(" + ", terms) + total;
    }

    // The message handler that may have made one of these sends more than once.
    Receiver? ReceiverBehind(Load load)
    {
        var repeated = load.Sends.Where(send => load.Sends.Count(send.Equals) > 1).ToList();
        return code.Protocol.Receivers.Find(receiver =>
            !receiver.IsOnePerRound && repeated.Exists(send => IsIn(code.RoutineOf(receiver.Method), send)));
    }

    bool IsIn(Routine? routine, SendSite send) =>
        routine is not null && code.Reach(routine).Any(reached => reached.Sends.Contains(send));
}
