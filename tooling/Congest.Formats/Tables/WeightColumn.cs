namespace Congest.Graphs;

/// <summary>Chooses the column of weights where no name or option does, and says how sure that is.</summary>
sealed class WeightColumn(Reading file, string[] names, EndColumns ends, List<SampleRow> body)
{
    // Weights of 1, 2, 3 and so on are typed into small examples, and occur nowhere else.
    const int MostRowsByChance = 15;

    readonly int lastEnd = Math.Max(ends.From, ends.To);

    /// <summary>The columns that the user or the header calls the weight, if several do so equally well.</summary>
    public static List<int> Named(ReadOptions options, string[] names, List<SampleRow> body)
    {
        var ranks = names.Select((name, column) => WeightNames.Rank(name, body.FirstValue(column), options)).ToList();
        var best = ranks.DefaultIfEmpty(WeightNames.NotAWeight).Min();
        if (best == WeightNames.NotAWeight) return EndColumns.Numbered(options.Weight) is { } asked ? [asked] : [];
        if (best != WeightNames.Mention) return [ranks.IndexOf(best)];
        return [.. Enumerable.Range(0, names.Length).Where(column => ranks[column] == best)];
    }

    /// <summary>The column of NetworkX's dictionaries, which have the names that a header would.</summary>
    public int? Dictionary()
    {
        if (lastEnd > 1) return null;
        if (body.Exists(row => row[2].StartsWith('{'))) return 2;
        // In a multigraph each edge's key stands before its dictionary, and the first key is 0.
        var hasKeys = body.TrueForAll(row => row[3].StartsWith('{')) && body.Exists(row => row[2] == "0" ||
            row[3].Contains("'weight'", StringComparison.Ordinal));
        return hasKeys ? 3 : null;
    }

    /// <summary>The third column, or the one in its place, unless its name or its cells say otherwise.</summary>
    public int? Unnamed(bool formatSettlesIt)
    {
        var candidates = names.Length == 0 ? Headless() : UnderHeader();
        var chosen = names.Length == 0 ? candidates[0] : ChooseUnderHeader(candidates);
        if (file.Options.Unweighted || formatSettlesIt) return chosen;
        if (chosen is { } column) Judge(column, candidates);
        else file.PossibleWeights.AddRange(candidates.Select(Key));
        return chosen;
    }

    /// <summary>A column of flags or codes passes for weights, of which most are 0.</summary>
    public static void CheckZeros(Reading file, bool hasHeader)
    {
        if (file.WeightSource is not { Name: var key }) return;
        if (file.Edges.WeighNothing) file.Objection ??= Doubt(file, 0, key, "a code: it is 0 on every edge");
        var areMostZero = file.Edges.UnweightedCount == 0 && 2L * file.Edges.Digits.Count(0UL) > file.Edges.Count;
        if (hasHeader || !areMostZero) return;
        file.Guess($"Column {key} was taken as the weight, though it is 0 on most edges",
            "Settle it with " + WeightNames.Options([key]));
    }

    static GraphFileException Doubt(Reading file, int line, string key, string other) => file.Error(line,
        $"{Excerpt.OfColumn(key)} may hold weights or {other}",
        $"If they are weights, use --weight {Excerpt.AsArgument(key)}. " +
        "If not, use --unweighted, or name another column");

    string Name(int column) => column < names.Length ? names[column] : "";

    string Key(int column) => EndColumns.Key(names, column);

    bool IsEnd(int column) => column == ends.From || column == ends.To;

    List<int> Headless()
    {
        var before = Enumerable.Range(0, lastEnd).Where(column => !IsEnd(column) && body.IsNumeric(column) &&
            !body.CountsRows(column) && !body.IsMoments(column)).ToList();
        var width = body.Count == 0 ? 0 : body.Max(row => row.Fields.Length);
        if (before.Count == 0 || file.Options.Unweighted)
        {
            var further = Enumerable.Range(0, width).Skip(lastEnd + 2);
            return [lastEnd + 1, .. further.Where(column => body.IsNumeric(column) && !body.IsMoments(column))];
        }

        if (before.Count == 1 && width <= lastEnd + 1) return before;
        throw WeightNames.Several(file, "column", before.Append(lastEnd + 1).Take(2).Select(Key));
    }

    List<int> UnderHeader() => [.. OpenColumns().Where(column => body.Exists(row => MayBeAmount(row, column)))];

    /// <summary>The columns whose names do not rule them out.</summary>
    IEnumerable<int> OpenColumns() => Enumerable.Range(0, names.Length).Where(column => !IsEnd(column) &&
        !ColumnNames.IsNoWeight(names[column]) && !ColumnNames.NumbersRows(names[column], body, column));

    // An amount that is badly typed, as "5 km" or "$5", is a fault to report and no reason to pass its column over.
    bool MayBeAmount(SampleRow row, int column)
    {
        var cell = row[column];
        if (row.HasNumberAt(column) || cell.StartsWith(UnsavedFormulas.Mark, StringComparison.Ordinal)) return true;
        if (!cell.Any(char.IsAsciiDigit)) return false;
        if (ColumnNames.IsMeasure(names[column])) return !char.IsLetter(cell[0]);
        return !cell.Any(char.IsLetter) && !row.HasDateAt(column);
    }

    int? ChooseUnderHeader(List<int> candidates)
    {
        if (candidates is not [var first, ..]) return null;
        // Tables that number their ends from 0, as PyPSA's do, begin with the edge's name.
        var beginsWithName = Name(ends.From).EndsWith('0');
        var followsText = OpenColumns().Any(column => column < first && !(beginsWithName && column < ends.From));
        if (!followsText && (candidates.Count == 1 || first > lastEnd)) return first;
        var measures = candidates.FindAll(column => ColumnNames.IsMeasure(names[column]));
        // Past a column of text, numbers are weights only if their name says so.
        if (measures.Count == 0 && followsText) return null;
        if (measures.Count == 1 || file.Options.Unweighted) return measures.FirstOrDefault(first);
        throw WeightNames.Several(file, "column", candidates.Select(Key));
    }

    void Judge(int column, List<int> candidates)
    {
        var isMeasure = ColumnNames.IsMeasure(Name(column));
        if (!isMeasure && OtherMeaning(column) is { } meaning) throw Doubt(file, body[0].Line, Key(column), meaning);
        if (!isMeasure && (ColumnNames.EndsInId(Name(column)) || HoldsIds(column)))
            file.Objection ??= Doubt(file, body[0].Line, Key(column), "ids");

        var rivals = candidates.FindAll(other => other != column);
        var amounts = rivals.FindAll(other =>
            isMeasure ? ColumnNames.IsMeasure(Name(other)) : ColumnNames.SuggestsAmount(Name(other)));
        var keys = amounts.Prepend(column).Union(rivals).Select(Key);
        if (amounts.Count > 0) file.Objection ??= WeightNames.Several(file, "column", keys);

        // With no header, a third column that stands alone is the weight by the format's own rule.
        var isSettled = names.Length == 0 ? body.Count <= MostRowsByChance || !body.CountsRows(column) : isMeasure;
        if (isSettled && rivals.Count == 0) return;
        file.Guess($"{Excerpt.Capitalised(Excerpt.OfColumn(Key(column)))} was taken as the weight",
            "Settle it with " + WeightNames.Options(keys));
    }

    string? OtherMeaning(int column)
    {
        if (body.IsMoments(column)) return "times";
        var isUnlikelyWeight = column < lastEnd || (names.Length > 0 && body.Count > MostRowsByChance);
        return isUnlikelyWeight && body.CountsRows(column) ? "the rows' numbers" : null;
    }

    // Serial numbers go up by one from some large number. The keys of a multigraph count the repeats of each pair.
    bool HoldsIds(int column)
    {
        if (body.Count >= 5 && body[0].CountAt(column) >= 100 && body.GoesUpByOne(column)) return true;
        return body.Exists(row => row[column] == "1") && body.GroupBy(row => (row[ends.From], row[ends.To]))
            .All(repeats => repeats.Index().All(repeat => repeat.Item.CountAt(column) == repeat.Index));
    }
}
