namespace Congest.Testing;

/// <summary>Ways to have fewer faults in a trial.</summary>
static class FaultShrinking
{
    /// <summary>Moves each fault to its nodes' new indices, or leaves it out if one of them is gone.</summary>
    public static NetworkOptions Renumbered(this NetworkOptions options, Func<int, int?> index) => options with
    {
        Crashes =
        [
            .. from crash in options.Crashes
               let node = index(crash.Node)
               where node is not null
               select crash with { Node = node.Value },
        ],
        Drops =
        [
            .. from drop in options.Drops
               let sender = index(drop.From)
               let receiver = index(drop.To)
               where sender is not null && receiver is not null
               select drop with { From = sender.Value, To = receiver.Value },
        ],
    };

    /// <summary>The largest steps come first.</summary>
    public static IEnumerable<NetworkOptions> Fewer(Setup setup, Action<Trial> check)
    {
        var options = setup.Options;
        if (options.Loss > 0)
        {
            // The same run, with its chance written out as a list that can be shortened.
            var lost = Messages(setup, check).Where(message => message.IsLost).Select(message => message.Drop);
            yield return options with { Loss = 0, Drops = [.. lost] };
            yield break;
        }

        foreach (var fewer in Subsets([.. options.Drops])) yield return options with { Drops = fewer };
        foreach (var fewer in Subsets([.. options.Crashes])) yield return options with { Crashes = fewer };
        if (options.Drops.Count + options.Crashes.Count < 2) yield break;

        // Each fault changes what is sent later, so one that does it alone need not be among those that happened.
        var reliable = options with { Drops = [], Crashes = [] };
        foreach (var crash in options.Crashes) yield return reliable with { Crashes = [crash with { Round = 0 }] };
        if (options.Drops.Count == 0) yield break;
        foreach (var (drop, _) in Messages(setup with { Options = reliable }, check).Take(Transcript.UsualLimit))
            yield return reliable with { Drops = [drop] };
    }

    static IEnumerable<T[]> Subsets<T>(T[] faults) => Shrinker.Slices(faults).SelectMany(slice =>
        2 * slice.Length < faults.Length ? [slice, [.. faults.Except(slice)]] : (T[][])[[.. faults.Except(slice)]]);

    static List<(Drop Drop, bool IsLost)> Messages(Setup setup, Action<Trial> check)
    {
        var trial = setup.NewTrial();
        var recorder = new Recorder();
        Observer.Listen(trial.Network, recorder);
        setup.Run(check, trial);
        return recorder.Messages;
    }

    sealed class Recorder : IMessageListener
    {
        public List<(Drop Drop, bool IsLost)> Messages { get; } = [];

        public void OnMessage(SentMessage message)
        {
            var drop = new Drop(message.From, message.To, message.Round);
            if (Messages is [.., var (last, _)] && last with { Position = 0 } == drop)
                drop = drop with { Position = last.Position + 1 };
            Messages.Add((drop, message.IsLost));
        }
    }
}
