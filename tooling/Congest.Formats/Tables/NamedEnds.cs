namespace Congest.Graphs;

/// <summary>Finds the ends among the columns that a header names in pairs, if their cells agree.</summary>
sealed class NamedEnds(Reading file, string[] names, List<SampleRow> body, int? weight)
{
    /// <summary>Null if no pair is named. The ends that would then be taken are a rival to a doubtful name.</summary>
    public EndColumns? Find(EndColumns unnamed)
    {
        var named = ColumnNames.EndPairs(names);
        foreach (var (from, to, _) in named)
        {
            if (ColumnNames.AreUnmistakable(names[from], names[to])) return new(from, to, AreCertain: true);
        }

        var pairs = named.FindAll(pair => MayBeEnds(pair) && !(pair.IsSerial && IsMostlyLoops(pair)));
        if (pairs.Exists(pair => !pair.IsSerial)) return Choose(pairs);
        var weak = ColumnNames.WeakEndPairs(names).FindAll(pair => MayBeEnds(pair) && !IsMostlyLoops(pair));
        if (pairs.Count == 0) pairs = weak;
        if (pairs.Count == 0) return null;

        // rateA and rateB are named as well as node1 and node2, so the cells must bear such names out.
        var sound = pairs.FindAll(GivesGraph);
        var rivals = weak.Where(pair => !pairs.Exists(other => other.From == pair.From))
            .Where(pair => sound.Count == 0 ? GivesGraph(pair) || IsFirst(pair) : GivesGraph(pair) && IsFirst(pair))
            .ToList();
        if (rivals.Count > 0) return Choose([.. rivals, .. sound]);
        var first = new NamedPair(unnamed.From, unnamed.To, "");
        var isApart = pairs.TrueForAll(pair => !unnamed.Holds(pair.From) && !unnamed.Holds(pair.To));
        var isLikelier = GivesGraph(first) || (pairs.TrueForAll(IsScattered) && !IsScattered(first));
        if (!isApart || !isLikelier || sound.Count > 0) return Choose(pairs);
        // Of all such names, those that end in 0 and 1 say the least.
        if (pairs.TrueForAll(pair => names[pair.From].EndsWith('0'))) return unnamed with { HasRival = true };
        throw Undecided([first, .. pairs]);
    }

    static bool IsFirst(NamedPair pair) => pair.From + pair.To == 1;

    bool IsMostlyLoops(NamedPair pair) => 2 * body.Count(row => row[pair.From] == row[pair.To]) > body.Count;

    /// <summary>Whether no two rows share a label. The first rows of a long file may well not.</summary>
    bool IsScattered(NamedPair pair) =>
        body.Count < Rows.SampleSize - TableHead.MostTitleRows &&
        body.Values(pair.From).Union(body.Values(pair.To)).Count() == 2 * body.Count;

    bool GivesGraph(NamedPair pair) => body.GivesGraph(pair.From, pair.To);

    // An edge also has a start and an end in time, two ports, and the coordinates of both ends.
    bool MayBeEnds(NamedPair pair)
    {
        if (pair.Stem is "x" or "y" || body.IsMoments(pair.From)) return false;
        if (file.Options.Weight is not null && (pair.From == weight || pair.To == weight)) return false;
        return pair.Stem is "id" or "label" or "index" or "idx" or "code" or "no" or "nr" or "" ||
            !(ColumnNames.IsNoWeight(pair.Stem) || ColumnNames.IsMeasure(pair.Stem));
    }

    EndColumns? Choose(List<NamedPair> pairs)
    {
        var likeliest = Prefer(pairs, IsFirst);
        likeliest = Prefer(likeliest, pair => ColumnNames.IsNodeWord(pair.Stem));
        if (likeliest is not [var best, ..]) return null;
        var rivals = pairs.FindAll(pair => !Structure(pair).SequenceEqual(Structure(best)));
        if (rivals.Exists(likeliest.Contains)) throw Undecided(likeliest);
        return new(best.From, best.To, AreCertain: false) { HasRival = rivals.Exists(GivesGraph) };
    }

    static List<NamedPair> Prefer(List<NamedPair> pairs, Predicate<NamedPair> isBetter) =>
        pairs.Exists(isBetter) ? pairs.FindAll(isBetter) : pairs;

    /// <summary>The edges without their labels, which is the same for a node's id and for its name.</summary>
    IEnumerable<int> Structure(NamedPair pair)
    {
        List<string> ends = [.. body.SelectMany(row => (string[])[row[pair.From], row[pair.To]])];
        return ends.Select(end => ends.IndexOf(end));
    }

    GraphFileException Undecided(List<NamedPair> pairs) =>
        file.Error(0, "the header names more than one pair of ends, and they give different graphs", "Choose with " +
            string.Join(", or ", pairs.Take(4).Select(pair => EndColumns.Option(names, pair.From, pair.To))));
}
