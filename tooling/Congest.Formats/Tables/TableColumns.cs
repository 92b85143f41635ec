namespace Congest.Graphs;

/// <summary>Which columns hold an edge's ends and its weight. The names are those of the header, if any.</summary>
sealed record TableColumns(EndColumns Ends, int? Weight, string[] Names)
{
    const int MostShown = 12;

    public string Key(int column) => column < Names.Length && Names[column] != "" ? Names[column] : $"{column + 1}";

    /// <summary>Whether neither an option nor a name says that <see cref="Weight"/> holds weights.</summary>
    public bool WeightIsUnnamed { get; init; }

    /// <summary>The column that would be the weight, if the user asked for none.</summary>
    public IgnoredWeights? Ignored { get; init; }

    public static TableColumns Choose(Reading file, Table table, List<SampleRow> body, EndColumns? given)
    {
        var names = table.Head.Names;
        var named = WeightColumn.Named(file.Options, names, body);
        int? weight = named.Count > 0 ? named[0] : null;
        var ends = given ?? EndColumns.Choose(file, names, body, weight);
        if (weight == ends.From || weight == ends.To)
        {
            weight = file.Options.Weight is null && ends.AreCertain ? null
                : throw file.Error(0, $"column {weight + 1} holds an end of the edge", "Give --weight another");
        }

        if (named.Count > 1 && weight is not null && !file.Options.Unweighted)
            file.Objection ??= WeightNames.Several(file, "column", named.Select(other => EndColumns.Key(names, other)));
        var chooser = new WeightColumn(file, names, ends, body);
        weight ??= chooser.Dictionary();
        var isUnnamed = weight is null && file.Options.Weight is null;
        if (isUnnamed) weight = chooser.Unnamed(formatSettlesIt: table.Comments.IsKonect);
        file.OtherFields.AddRange(names.Where((name, column) => !ends.Holds(column) && column != weight &&
            name.Length > 0).Take(MostShown).Select(name => Excerpt.Shorten(name)));
        if (weight is not { } found) return WithoutWeights(file, ends, names);
        if (file.Options.Unweighted) return new(ends, null, names) { Ignored = new IgnoredWeights(found) };

        var columns = new TableColumns(ends, found, names) { WeightIsUnnamed = isUnnamed };
        var description = (found < names.Length ? "the column " : "column ") + columns.Show(found);
        file.WeightSource = new WeightSource(EndColumns.Key(names, found), description);
        return columns;
    }

    static TableColumns WithoutWeights(Reading file, EndColumns ends, string[] names)
    {
        if (file.Options.Weight is null) return new(ends, null, names);
        throw names.Length > 0
            ? file.NoSuchWeight()
            : file.Error(0, $"there is no header, so no column is named \"{file.Options.Weight}\"",
                "Give --weight the number of a column, or add a header");
    }

    /// <summary>Accounts for every column of a table whose widest row had so many.</summary>
    public void Describe(Reading file, int width)
    {
        var all = Enumerable.Range(0, Math.Max(width, Names.Length)).ToList();
        file.Columns = [.. all.Select(column => (Key(column), RoleOf(column)))];
        file.EndColumns = Ends;
        file.EndNames = (EndColumns.Key(Names, Ends.From), EndColumns.Key(Names, Ends.To));
        if (Ends.HasRival)
        {
            file.Guess($"The columns {Show(Ends.From)} and {Show(Ends.To)} were taken as the ends",
                $"Confirm that with {EndColumns.Option(Names, Ends.From, Ends.To)}, or name others");
        }

        var unused = all.FindAll(column => RoleOf(column) == "unused");
        if (unused.Count == 0 && (Ends is (0, 1, _) || Ends.AreCertain)) return;
        file.Note($"The ends are in the columns {Show(Ends.From)} and {Show(Ends.To)}." + (unused.Count == 0 ? ""
            : $" Left out: {string.Join(", ", unused.Take(MostShown).Select(Show))}" +
                (unused.Count > MostShown ? $" and {unused.Count - MostShown} more." : ".")));
    }

    string RoleOf(int column) =>
        column == Ends.From ? "source" : column == Ends.To ? "target" : column == Weight ? "weight" : "unused";

    string Show(int column) => column < Names.Length && Names[column] != "" ? Excerpt.Of(Names[column]) : Key(column);
}
