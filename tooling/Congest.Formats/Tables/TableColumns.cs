namespace Congest.Graphs;

/// <summary>Which columns hold an edge's ends and its weight. The names are those of the header, if any.</summary>
sealed record TableColumns(EndColumns Ends, int? Weight, string[] Names)
{
    const int MostShown = 12;

    public string Key(int column) => column < Names.Length && Names[column] != "" ? Names[column] : $"{column + 1}";

    public static string[] NamesOf(TableHead head) => head.Header is not { } header ? []
        : HasRowNames(header, head.Body) ? ["", .. header.Fields]
        : header.Fields;

    public static TableColumns Choose(Reading file, TableHead head, List<SampleRow> body, EndColumns? given)
    {
        var names = NamesOf(head);
        var weight = WeightColumn.Named(file.Options, names);
        var ends = given ?? EndColumns.Choose(file, names, body, weight);
        if (weight == ends.From || weight == ends.To)
        {
            weight = file.Options.Weight is null && ends.AreCertain ? null
                : throw file.Error(0, $"column {weight + 1} holds an end of the edge", "Give --weight another");
        }

        // NetworkX's dictionary of attributes has the names that a header would.
        if (Math.Max(ends.From, ends.To) < 2 && body.Exists(row => row[2].StartsWith('{'))) weight ??= 2;
        if (file.Options.Weight is null) weight ??= WeightColumn.Unnamed(file, names, ends, body);
        file.OtherFields.AddRange(names.Where((name, column) => column != ends.From && column != ends.To &&
            column != weight && name.Length > 0).Take(MostShown).Select(name => Excerpt.Shorten(name)));
        if (weight is null && file.Options.Weight is not null)
        {
            throw names.Length > 0
                ? file.NoSuchWeight()
                : file.Error(0, $"there is no header, so no column is named \"{file.Options.Weight}\"",
                    "Give --weight the number of a column, or add a header");
        }

        var columns = new TableColumns(ends, file.Options.Unweighted ? null : weight, names);
        if (weight is { } source)
            file.WeightSource = (source < names.Length ? "the column " : "column ") + columns.Show(source);
        return columns;
    }

    /// <summary>Accounts for every column of a table whose widest row had so many.</summary>
    public void Describe(Reading file, int width)
    {
        var all = Enumerable.Range(0, Math.Max(width, Names.Length)).ToList();
        file.Columns = [.. all.Select(column => (Key(column), RoleOf(column)))];
        var unused = all.FindAll(column => RoleOf(column) == "unused");
        if (unused.Count == 0 && (Ends is (0, 1, _) || Ends.AreCertain)) return;
        file.Note($"The ends are in the columns {Show(Ends.From)} and {Show(Ends.To)}." + (unused.Count == 0 ? ""
            : $" Left out: {string.Join(", ", unused.Take(MostShown).Select(Show))}" +
                (unused.Count > MostShown ? $" and {unused.Count - MostShown} more." : ".")));
    }

    string RoleOf(int column) =>
        column == Ends.From ? "source" : column == Ends.To ? "target" : column == Weight ? "weight" : "unused";

    string Show(int column) => column < Names.Length && Names[column] != "" ? Excerpt.Of(Names[column]) : Key(column);

    // R's write.table numbers the rows, in a column that the header leaves out.
    static bool HasRowNames(SampleRow header, List<SampleRow> body) => body.Count > 1 &&
        body.TrueForAll(row => row.Fields.Length == header.Fields.Length + 1 && row.CountAt(0) > 0) &&
        body.IsDistinct(0) && (body.Exists(row => !row.HasNumberAt(1)) ? body[0][0] == "1" || body.Count > 2
            : header.IsQuoted && body[0].IsQuoted && body.CountsRows(0));
}
