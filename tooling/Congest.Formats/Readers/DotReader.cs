using System.Text;

namespace Congest.Graphs;

/// <summary>
/// DOT: chains of edges between nodes or subgraphs, with attributes that a scope can give defaults to.
/// </summary>
sealed class DotReader(Reading file)
{
    readonly DotLexer tokens = new(file);
    readonly EdgeAttributes attributes = new(file);
    readonly long edgeLimit = (long)file.Text.Count + Limits.UnlistedEdges;

    // The edges that a later statement can mention again: those with a key, and all in a strict graph.
    readonly Dictionary<(int From, int To, string? Key), int> knownEdges = [];
    bool isDirected, isStrict;
    long edgesMade;

    public static bool Matches(Reading file)
    {
        try
        {
            return new DotReader(file).ReadHeader();
        }
        catch (GraphFileException)
        {
            return false;
        }
    }

    public static void Read(Reading file) => new DotReader(file).ReadFile();

    void ReadFile()
    {
        if (!ReadHeader()) throw tokens.Unexpected("\"graph {\" or \"digraph {\"");
        file.IsDirected = isDirected;
        ReadBody(new Scope(null));
        tokens.Accept(';');
        if (tokens.Kind != DotToken.End)
            throw file.Error(tokens.Line, "more follows the graph's closing brace", "Keep one graph to a file");
        attributes.Finish();
    }

    bool ReadHeader()
    {
        tokens.Advance();
        isStrict = tokens.Accept("strict"u8);
        isDirected = tokens.Accept("digraph"u8);
        if (!isDirected && !tokens.Accept("graph"u8)) return false;
        tokens.AcceptIdentifier();
        return tokens.IsAt('{');
    }

    void ReadBody(Scope scope)
    {
        if (scope.Depth > Limits.Nesting) throw file.OverLimit(tokens.Line, "the depth of nesting", Limits.Nesting);
        tokens.Expect('{');
        while (!tokens.Accept('}'))
        {
            if (tokens.Kind == DotToken.End) throw tokens.Unexpected("\"}\"");
            if (tokens.Accept("edge"u8)) ReadAttributes().FindAll(MayBeWeight).ForEach(scope.SetEdgeDefault);
            else if (tokens.Accept("node"u8)) ReadAttributes().FindAll(IsKept).ForEach(scope.SetNodeDefault);
            else if (tokens.Accept("graph"u8)) ReadAttributes();
            else if (!tokens.Accept(';')) ReadChain(scope);
        }
    }

    bool IsKept(Setting setting) => file.Kept is not null && !NodeAttributes.IsName(setting.Name);

    bool MayBeWeight(Setting setting) => file.Kept is not null ||
        ColumnNames.IsMeasure(Encoding.UTF8.GetString(setting.Name)) ||
        WeightNames.Rank(Encoding.UTF8.GetString(setting.Name), file.Options) != WeightNames.NotAWeight;

    void ReadChain(Scope scope)
    {
        var line = tokens.Line;
        if (ReadEnds(scope) is not { } first) return;
        List<IReadOnlyCollection<int>> chain = [first];
        while (tokens.Kind == DotToken.EdgeOperator)
        {
            tokens.Advance();
            chain.Add(ReadEnds(scope) ?? throw tokens.Unexpected("a node"));
        }

        var own = ReadAttributes();
        if (chain is [List<int> nodes]) nodes.ForEach(node => Describe(node, own));
        if (chain.Count == 1) return;
        var key = own.FindLast(setting => setting.Name.AsSpan().SequenceEqual("key"u8));
        var statement = new EdgeStatement(key is null ? null : Encoding.UTF8.GetString(key.Value), InForce(own),
            InForce([.. scope.EdgeDefaults, .. own]), line);
        for (var link = 1; link < chain.Count; link++)
        {
            edgesMade += (long)chain[link - 1].Count * chain[link].Count;
            if (edgesMade > edgeLimit)
                throw file.OverLimit(line, "for this size of file, the number of edges", (int)edgeLimit);
            foreach (var from in chain[link - 1])
            {
                foreach (var to in chain[link]) Mention(from, to, statement);
            }
        }
    }

    // A label with \N in it stands for the node's own name.
    void Describe(int node, IEnumerable<Setting> settings)
    {
        foreach (var setting in settings)
        {
            if (setting.Value.AsSpan().IndexOf("\\N"u8) < 0) file.Nodes.Offer(setting.Name, setting.Value);
        }

        file.Nodes.Commit(node);
    }

    /// <summary>Reads a subgraph or a list of nodes. Null means that it was a setting, such as rankdir=LR.</summary>
    IReadOnlyCollection<int>? ReadEnds(Scope scope)
    {
        if (tokens.Accept("subgraph"u8) || tokens.IsAt('{'))
        {
            var inner = tokens.IsAt('{') ? new Scope(scope) : scope.Subgraph(tokens.ExpectIdentifier());
            if (tokens.IsAt('{')) ReadBody(inner);
            return inner.Nodes;
        }

        List<int> nodes = [];
        do
        {
            var line = tokens.Line;
            var name = tokens.ExpectIdentifier();
            if (tokens.Accept('='))
            {
                tokens.ExpectIdentifier();
                return null;
            }

            while (tokens.Accept(':')) tokens.ExpectIdentifier(); // A port, or a point of the compass.
            var known = file.Labels.Count;
            nodes.Add(file.NamedNode(name, line));
            if (nodes[^1] == known && file.Kept is not null) Describe(known, scope.NodeDefaults);
            scope.Include(nodes[^1]);
        }
        while (tokens.Accept(','));
        return nodes;
    }

    List<Setting> ReadAttributes()
    {
        List<Setting> settings = [];
        while (tokens.Accept('['))
        {
            while (!tokens.Accept(']'))
            {
                var (line, name) = (tokens.Line, tokens.ExpectIdentifier());
                if (tokens.Accept('=')) settings.Add(new Setting(name, tokens.ExpectIdentifier(), line));
                if (!tokens.Accept(',')) tokens.Accept(';');
            }
        }

        return settings;
    }

    /// <summary>The last setting of each name. So an empty value undoes a default.</summary>
    static List<Setting> InForce(List<Setting> settings) => settings.Count < 2
        ? settings
        : [.. settings.GroupBy(setting => Encoding.UTF8.GetString(setting.Name), (_, same) => same.Last())];

    void Mention(int from, int to, EdgeStatement statement)
    {
        var (first, second) = isDirected || from < to ? (from, to) : (to, from);
        var hasIdentity = isStrict || statement.Key is not null;
        if (hasIdentity && knownEdges.TryGetValue((first, second, statement.Key), out var known))
        {
            Change(known, statement.Own);
            return;
        }

        // A strict graph has no room for a second edge, so Graphviz ignores one that has a new key.
        if (isStrict && !knownEdges.TryAdd((first, second, null), file.Edges.Count)) return;
        if (statement.Key is not null) knownEdges[(first, second, statement.Key)] = file.Edges.Count;
        foreach (var setting in statement.WithDefaults) attributes.Offer(setting.Name, setting.Value, setting.Line);
        file.AddEdge(from, to, attributes.Take(), statement.Line);
    }

    void Change(int edge, List<Setting> settings)
    {
        foreach (var setting in settings)
        {
            attributes.Offer(setting.Name, setting.Value, setting.Line);
            if (setting.Value.Count == 0 && attributes.IsWeight(setting.Name)) file.Edges.ForgetWeight(edge);
        }

        file.Kept?.Attributes.Commit(edge);
        if (attributes.Take() is { } weight) file.Edges.SetWeight(edge, weight);
    }

    sealed record EdgeStatement(string? Key, List<Setting> Own, List<Setting> WithDefaults, int Line);

    sealed record Setting(ArraySegment<byte> Name, ArraySegment<byte> Value, int Line);

    sealed class Scope(Scope? parent)
    {
        readonly Dictionary<string, Setting> edgeDefaults = [], nodeDefaults = [];
        readonly Dictionary<string, Scope> subgraphs = [];

        public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

        public HashSet<int> Nodes { get; } = [];

        public List<Setting> EdgeDefaults => [.. parent?.EdgeDefaults ?? [], .. edgeDefaults.Values];

        public IEnumerable<Setting> NodeDefaults => (parent?.NodeDefaults ?? []).Concat(nodeDefaults.Values);

        public Scope Subgraph(ArraySegment<byte> name)
        {
            var key = Encoding.UTF8.GetString(name);
            return subgraphs.TryGetValue(key, out var known) ? known : subgraphs[key] = new Scope(this);
        }

        public void Include(int node)
        {
            if (parent is not null && Nodes.Add(node)) parent.Include(node);
        }

        public void SetEdgeDefault(Setting setting) => edgeDefaults[Encoding.UTF8.GetString(setting.Name)] = setting;

        public void SetNodeDefault(Setting setting) => nodeDefaults[Encoding.UTF8.GetString(setting.Name)] = setting;
    }
}
