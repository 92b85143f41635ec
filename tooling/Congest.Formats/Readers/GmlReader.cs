using System.Buffers;
using System.Net;
using System.Text;

namespace Congest.Graphs;

/// <summary>GML: nested lists of keys and values, with <c>node [ id ]</c> and <c>edge [ source target ]</c>.</summary>
sealed class GmlReader(Reading file)
{
    static readonly SearchValues<byte> EndsOfWord = SearchValues.Create(" \t\n[]\""u8);

    readonly Scanner scanner = new(file);
    readonly DeclaredNodes nodes = new(file);
    readonly EdgeAttributes attributes = new(file);
    readonly NumberLabels numbers = new(file);
    ArraySegment<byte> key, value;
    bool valueIsList, valueIsQuoted;

    bool IsTrue => value is [(byte)'1'] || Words.Same(value, "true"u8);

    public static bool Matches(Reading file)
    {
        var reader = new GmlReader(file);
        try
        {
            for (var pairs = 0; pairs < 20 && reader.NextPair(openedAt: 0); pairs++)
            {
                if (reader.valueIsList) return reader.KeyIs("graph"u8);
            }
        }
        catch (GraphFileException)
        {
            // What does not begin as GML is some other format.
        }

        return false;
    }

    public static void Read(Reading file) => new GmlReader(file).ReadFile();

    void ReadFile()
    {
        file.EndNames = ("source", "target");
        var found = false;
        while (NextPair(openedAt: 0))
        {
            if (!valueIsList || !KeyIs("graph"u8))
            {
                SkipValue(depth: 1);
                continue;
            }

            if (found) throw file.Error(scanner.Line, "a second graph begins here", "Save each in a file of its own");
            (found, file.IsDirected) = (true, false);
            for (var line = scanner.Line; NextPair(line);)
            {
                if (valueIsList && KeyIs("node"u8)) ReadNode(scanner.Line);
                else if (valueIsList && KeyIs("edge"u8)) ReadEdge(scanner.Line);
                else if (valueIsList) SkipValue(depth: 2);
                else if (KeyIs("directed"u8)) file.IsDirected = IsTrue;
                else if (KeyIs("multigraph"u8)) file.IsMultigraph = IsTrue;
            }
        }

        if (!found) throw file.Error(0, "there is no \"graph [\" as GML has", "Name the format with --format");
        nodes.Finish();
        attributes.Finish();
    }

    void ReadNode(int line)
    {
        int? node = null;
        var isGroup = false;
        while (NextPair(line))
        {
            if (valueIsList) SkipValue(depth: 3);
            else if (KeyIs("id"u8)) node ??= nodes.Declare(Id(), scanner.Line);
            else if (KeyIs("isGroup"u8)) isGroup = IsTrue;
            else file.Nodes.Offer(key, Text());
        }

        file.Nodes.Commit(node ?? throw file.Error(line, "this node has no id", "Give it one"));
        if (isGroup) file.Nodes.Boxes.Add(node.Value);
    }

    void ReadEdge(int line)
    {
        int? from = null, to = null;
        while (NextPair(line))
        {
            // In their own letter case only, since "Source" is a common attribute.
            if (valueIsList) SkipValue(depth: 3);
            else if (key.AsSpan().SequenceEqual("source"u8)) from = End(from);
            else if (key.AsSpan().SequenceEqual("target"u8)) to = End(to);
            else attributes.Offer(key, Text(), scanner.Line);
        }

        if (from is null || to is null) throw file.Error(line, "this edge lacks its source or target", "Give it both");
        file.AddEdge(from.Value, to.Value, attributes.Take(), line);
    }

    int End(int? earlier) => earlier is null
        ? nodes.Use(Id(), scanner.Line)
        : throw file.Error(scanner.Line, $"this edge has a second {Excerpt.Of(key)}", "Remove one");

    ReadOnlySpan<byte> Id() => valueIsQuoted ? Text() : numbers.Of(Text());

    ReadOnlySpan<byte> Text() => value.AsSpan().Contains((byte)'&') ? WithoutEntities(value) : value;

    static byte[] WithoutEntities(ReadOnlySpan<byte> text) =>
        Encoding.UTF8.GetBytes(WebUtility.HtmlDecode(Encoding.UTF8.GetString(text)));

    bool KeyIs(ReadOnlySpan<byte> name) => key.AsSpan().SequenceEqual(name);

    void SkipValue(int depth)
    {
        if (!valueIsList) return;
        if (depth > Limits.Nesting) throw file.OverLimit(scanner.Line, "the depth of nesting", Limits.Nesting);
        for (var line = scanner.Line; NextPair(line);) SkipValue(depth + 1);
    }

    /// <summary>
    /// Moves to the next pair of the list that opened at a line, or of the file for 0, if it has one.
    /// </summary>
    bool NextPair(int openedAt)
    {
        scanner.SkipBlanks(cComments: false);
        if (scanner.Rest.IsEmpty && openedAt == 0) return false;
        if (scanner.Rest.IsEmpty) throw file.Error(openedAt, "the list that opens here never closes", Reading.CutShort);
        if (scanner.Rest[0] == ']' && openedAt > 0)
        {
            scanner.Take(1);
            return false;
        }

        key = Word();
        if (key.Count == 0 || key[0] is < (byte)'A' or (byte)'{')
        {
            throw file.Error(scanner.Line,
                $"a GML key should stand before {Excerpt.Of(key.Count > 0 ? key : scanner.Rest)}",
                "Check the quotes and brackets, or name the format with --format");
        }

        scanner.SkipBlanks(cComments: false);
        valueIsList = scanner.Rest is [(byte)'[', ..];
        valueIsQuoted = scanner.Rest is [(byte)'"', ..];
        value = valueIsList ? scanner.Take(1) : valueIsQuoted ? Quoted(scanner.Rest[1..]) : Word();
        if (value.Count == 0 && !valueIsQuoted)
            throw file.Error(scanner.Line, $"{Excerpt.Of(key)} has no value", Reading.CutShort);
        return true;
    }

    ArraySegment<byte> Quoted(ReadOnlySpan<byte> afterQuote) =>
        scanner.Take(scanner.Closed(afterQuote.IndexOf((byte)'"'), "string") + 2)[1..^1];

    ArraySegment<byte> Word() =>
        scanner.Take(scanner.Rest.IndexOfAny(EndsOfWord) is >= 0 and var end ? end : scanner.Rest.Length);
}
