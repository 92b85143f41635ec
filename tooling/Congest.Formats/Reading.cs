namespace Congest.Graphs;

/// <summary>
/// One file being read: its text, and the nodes, edges and notes that a reader has found in it so far.
/// </summary>
sealed class Reading(string name, ReadOptions options)
{
    public const string CutShort = "The file may have been cut short: fetch or export it again";

    LabelTable? labels;

    public string Name => name;

    public ReadOptions Options => options;

    /// <summary>Valid UTF-8, whose lines end in a line feed alone.</summary>
    public ArraySegment<byte> Text { get; set; }

    /// <summary>What parts the fields, in a text that we made ourselves from cells or from brackets.</summary>
    public byte? Separator { get; set; }

    /// <summary>In a text that we made from a sheet, where its cells were.</summary>
    public SheetPlaces? Sheet { get; set; }

    /// <summary>Below this line a row that begins with a comment mark is a row like any other.</summary>
    public int LastLineWithComments { get; set; } = int.MaxValue;

    public List<string> Notes { get; } = [];

    public List<string> Guesses { get; } = [];

    /// <summary>
    /// What the file says against its weights. It is held until the shape is chosen, so that it favours no other shape.
    /// </summary>
    public GraphFileException? Objection { get; set; }

    public EdgeListing Edges { get; } = new();

    /// <summary>The format that the file turned out to have.</summary>
    public GraphFormat Format { get; set; }

    /// <summary>For a workbook, what its sheet turned out to hold.</summary>
    public GraphFormat? Shape { get; set; }

    public NodeAttributes Nodes { get; } = new(options.KeepAttributes);

    /// <summary>Null unless attributes were asked for.</summary>
    public KeptEdges? Kept { get; } = options.KeepAttributes ? new() : null;

    /// <summary>What the file says of edges that do not say themselves whether they are directed.</summary>
    public bool? IsDirected { get; set; }

    public bool IsMultigraph { get; set; }

    /// <summary>Whether some edge that is no loop was declared undirected.</summary>
    public bool HasUndirectedEdge { get; private set; }

    public bool HasDirectedEdge { get; private set; }

    /// <summary>The nodes of a format that names them.</summary>
    public LabelTable Labels => labels ??= new LabelTable(Text.Count);

    /// <summary>The node count of a format that numbers its nodes.</summary>
    public int? NumberedNodes { get; private set; }

    public int NodeCount => NumberedNodes ?? Labels.Count;

    /// <summary>For a list of edges, the columns of the ends.</summary>
    public EndColumns? EndColumns { get; set; }

    /// <summary>The columns or attributes that hold the ends, in a format that has such.</summary>
    public (string Source, string Target)? EndNames { get; set; }

    public IReadOnlyList<(string Name, string Role)> Columns { get; set; } = [];

    public int FirstNumber { get; set; } = 1;

    /// <summary>Null if the file has no place for weights.</summary>
    public WeightSource? WeightSource { get; set; }

    /// <summary>The other columns or attributes, any of which the user may have meant as the weight.</summary>
    public List<string> OtherFields { get; } = [];

    /// <summary>Those that hold numbers which may be weights, though no name says so.</summary>
    public List<string> PossibleWeights { get; } = [];

    public string OtherFieldsHint =>
        OtherFields.Count == 0 ? "" : $" (this file has: {string.Join(", ", OtherFields)})";

    string LineWord => Sheet is null ? "line" : "row";

    /// <summary>A fresh reading of the same text, for trying one way to read it.</summary>
    public Reading Fork(ReadOptions? other = null)
    {
        var fork = new Reading(name, other ?? options)
        {
            Text = Text,
            Separator = Separator,
            Sheet = Sheet,
            LastLineWithComments = LastLineWithComments,
            IsDirected = IsDirected,
        };
        fork.Notes.AddRange(Notes);
        fork.Guesses.AddRange(Guesses);
        return fork;
    }

    public void Note(string note) => Notes.Add(Excerpt.Printable(note));

    /// <summary>Records a choice that had another candidate, with the way to settle it.</summary>
    public void Guess(string choice, string remedy)
    {
        Note($"{choice}. {remedy}.");
        Guesses.Add(Notes[^1]);
    }

    /// <summary>Such as "line 3", or "row 3" in a sheet.</summary>
    public string Place(int line) => $"{LineWord} {line}";

    public GraphFileException Error(int line, string cause, string remedy) => new(name, line, cause, remedy, LineWord);

    public GraphFileException OverLimit(int line, string what, int limit) =>
        Error(line, $"{what} is over the limit of {limit}",
            "Check that this is the file you meant, or take a part of it");

    public GraphFileException NoSuchWeight() => Error(0, $"no edge has a column or attribute \"{options.Weight}\"",
        OtherFields.Count == 0 ? "Leave out --weight" : "Give --weight another name" + OtherFieldsHint);

    public GraphFileException WrongCount(int line, long promised, long found, string things) =>
        Error(line, $"the header promises {promised} {things}, but the file holds {found}",
            found < promised ? CutShort + ", or correct the header" : "Correct the header");

    /// <summary>For a format whose edges have one number and no names.</summary>
    public void UseUnnamedWeights(string description)
    {
        if (options.Weight is not null && !options.Weight.Equals("weight", StringComparison.OrdinalIgnoreCase))
            throw NoSuchWeight();
        WeightSource = new WeightSource("weight", description);
    }

    public int NumberNodes(long count, int line) => (NumberedNodes = CheckedNodeCount(count, line)).Value;

    public int CheckedNodeCount(long count, int line)
    {
        var limit = (int)Math.Min(Limits.Nodes, (long)Text.Count + Limits.UnlistedNodes);
        if (count > limit) throw OverLimit(line, $"for a file of this size, a count of {count} nodes", limit);
        return (int)count;
    }

    public int NumberedNode(ReadOnlySpan<byte> word, int line) =>
        Words.TryCount(word, out var number) && number >= FirstNumber && number - FirstNumber < NumberedNodes
            ? (int)number - FirstNumber
            : throw NotANode(word, line);

    public int NamedNode(ReadOnlySpan<byte> label, int line)
    {
        CheckLabelLength(label.Length, line);
        var node = Labels.Intern(label);
        CheckNodeCount(line);
        return node;
    }

    public void CheckLabelLength(int bytes, int line)
    {
        if (bytes > Limits.LabelBytes) throw OverLimit(line, "a label's length in bytes", Limits.LabelBytes);
    }

    public void CheckNodeCount(int line)
    {
        if (Labels.Count > Limits.Nodes) throw OverLimit(line, "the number of nodes", Limits.Nodes);
    }

    public void AddEdge(int from, int to, DecimalWeight? weight, int line, bool? isDirected = null)
    {
        if (Edges.Count == Limits.Edges) throw OverLimit(line, "the number of edges", Limits.Edges);
        Edges.Add(from, to, weight);
        Kept?.Add(isDirected);
        if (from == to) return;
        HasUndirectedEdge |= (isDirected ?? IsDirected) == false;
        HasDirectedEdge |= (isDirected ?? IsDirected) == true;
    }

    /// <summary>An edge whose weight may be negative if it is a loop, since loops are dropped.</summary>
    public void AddMatrixEntry(int row, int column, ReadOnlySpan<byte> value, int line) =>
        AddEdge(row, column, row == column && value is [(byte)'-', ..] ? Weight(value[1..], line) : Weight(value, line),
            line);

    /// <summary>The weight that a word spells, or null if it is empty or weights are ignored.</summary>
    public DecimalWeight? Weight(ReadOnlySpan<byte> word, int line, byte point = (byte)'.')
    {
        if (word.IsEmpty || options.Unweighted) return null;
        var kind = DecimalWeight.Parse(word, point, out var weight);
        if (kind != NumberKind.Weight) throw BadWeight(word, kind, line);
        return weight.Tail == 0 ? weight : Edges.WithTail(weight, word);
    }

    public GraphFileException BadWeight(ReadOnlySpan<byte> word, NumberKind kind, int line)
    {
        var fault = kind switch
        {
            NumberKind.Negative => "is negative. Weights must be 0 or more",
            NumberKind.OutOfRange when word.Length > Limits.WeightBytes => $"has over {Limits.WeightBytes} digits",
            NumberKind.OutOfRange => $"is outside 1e-{DecimalWeight.MaxExponent} to 1e{DecimalWeight.MaxExponent}",
            _ => "is not a finite number such as 3, 2.5 or 1e3",
        };
        var others = OtherFields.Count == 0 ? "" : ", or --weight NAME to take others" + OtherFieldsHint;
        return Error(line, $"the weight {Excerpt.Of(word)} {fault}",
            "Correct it, or use --unweighted to ignore the weights" + others);
    }

    GraphFileException NotANode(ReadOnlySpan<byte> word, int line) => word.IsEmpty
        ? Error(line, "the line ends where a node's number should be", CutShort)
        : Error(line, $"{Excerpt.Of(word)} is not a node: they are numbered from {FirstNumber} to " +
            $"{NumberedNodes + FirstNumber - 1}", "Correct the number or the header");
}
