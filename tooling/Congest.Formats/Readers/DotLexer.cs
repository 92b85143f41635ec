namespace Congest.Graphs;

enum DotToken { End, Name, Quoted, EdgeOperator, Symbol }

/// <summary>The tokens of DOT. A name, a numeral, a quoted string and an HTML string are all identifiers.</summary>
sealed class DotLexer(Reading file)
{
    readonly Scanner scanner = new(file);

    public DotToken Kind { get; private set; }

    public ArraySegment<byte> Text { get; private set; }

    public int Line { get; private set; }

    public void Advance()
    {
        scanner.SkipBlanks(cComments: true);
        Line = scanner.Line;
        var rest = scanner.Rest;
        (Kind, Text) = rest switch
        {
            [] => (DotToken.End, ArraySegment<byte>.Empty),
            [(byte)'-', (byte)'-' or (byte)'>', ..] => (DotToken.EdgeOperator, scanner.Take(2)),
            [(byte)'"', ..] => (DotToken.Quoted, JoinedStrings()),
            [(byte)'<', ..] => (DotToken.Quoted, scanner.Take(scanner.Closed(HtmlLength(rest), "HTML string"))[1..^1]),
            [(byte)'-' or (byte)'.' or (>= (byte)'0' and <= (byte)'9'), ..] => (DotToken.Name, Numeral(rest)),
            _ when IsLetter(rest[0]) => (DotToken.Name, scanner.Take(NameLength(rest))),
            _ => (DotToken.Symbol, scanner.Take(1)),
        };
    }

    public bool IsAt(char symbol) => Kind == DotToken.Symbol && Text[0] == symbol;

    public bool IsAt(ReadOnlySpan<byte> keyword) => Kind == DotToken.Name && Words.Same(Text, keyword);

    public bool Accept(char symbol) => AdvanceIf(IsAt(symbol));

    public bool Accept(ReadOnlySpan<byte> keyword) => AdvanceIf(IsAt(keyword));

    public bool AcceptIdentifier() => AdvanceIf(Kind is DotToken.Name or DotToken.Quoted);

    public void Expect(char symbol)
    {
        if (!Accept(symbol)) throw Unexpected($"\"{symbol}\"");
    }

    public ArraySegment<byte> ExpectIdentifier()
    {
        var text = Text;
        return AcceptIdentifier() ? text : throw Unexpected("a name");
    }

    public GraphFileException Unexpected(string expected) => Kind == DotToken.End
        ? file.Error(Line, $"the file ends where DOT needs {expected}", Reading.CutShort)
        : file.Error(Line, $"DOT needs {expected} in place of {Excerpt.Of(Text)}",
            "Correct it. A name with punctuation in it needs double quotes");

    static bool IsLetter(byte next) => next is >= 0x80 or (byte)'_' || char.IsAsciiLetter((char)next);

    static int NameLength(ReadOnlySpan<byte> rest)
    {
        var end = 1;
        while (end < rest.Length && (IsLetter(rest[end]) || char.IsAsciiDigit((char)rest[end])) &&
            rest[end..] is not [0xC2, 0xA0, ..])
        {
            end++;
        }

        return end;
    }

    static int HtmlLength(ReadOnlySpan<byte> rest)
    {
        for (int at = 0, depth = 0; at < rest.Length; at++)
        {
            if (rest[at] == '<') depth++;
            else if (rest[at] == '>' && --depth == 0) return at + 1;
        }

        return -1;
    }

    bool AdvanceIf(bool matches)
    {
        if (matches) Advance();
        return matches;
    }

    // Graphviz reads 2a as two nodes and a-b as an error, and warns. Nobody means that, so it is refused here.
    ArraySegment<byte> Numeral(ReadOnlySpan<byte> rest)
    {
        var end = 1;
        while (end < rest.Length && (IsLetter(rest[end]) || rest[end] == '.' || char.IsAsciiDigit((char)rest[end]) ||
            (rest[end - 1] is (byte)'e' or (byte)'E' && rest[end] is (byte)'+' or (byte)'-')))
        {
            end++;
        }

        return DecimalWeight.IsNumber(rest[..end]) && !scanner.FollowsWord
            ? scanner.Take(end)
            : throw file.Error(Line, $"{Excerpt.Of(rest[..end])} is neither a name nor a number by itself",
                "Put the whole name in double quotes");
    }

    ArraySegment<byte> JoinedStrings()
    {
        var text = QuotedString();
        List<byte>? joined = null;
        for (scanner.SkipBlanks(cComments: true); scanner.Rest is [(byte)'+', ..]; scanner.SkipBlanks(cComments: true))
        {
            scanner.Take(1);
            scanner.SkipBlanks(cComments: true);
            if (scanner.Rest is not [(byte)'"', ..])
                throw file.Error(scanner.Line, "a quoted string must follow \"+\"", "Add one, or remove the sign");
            (joined ??= [.. text]).AddRange(QuotedString());
        }

        return joined is null ? text : joined.ToArray();
    }

    ArraySegment<byte> QuotedString()
    {
        var rest = scanner.Rest;
        var end = 1;
        while (end < rest.Length && rest[end] != '"') end += rest[end] == '\\' ? 2 : 1;
        var text = scanner.Take(scanner.Closed(end < rest.Length ? end : -1, "string") + 1)[1..^1];
        if (!text.AsSpan().Contains((byte)'\\')) return text;
        var plain = new List<byte>(text.Count);
        for (var at = 0; at < text.Count; at++)
        {
            if (text[at] != '\\') plain.Add(text[at]);
            else if (text[++at] == '"') plain.Add(text[at]);
            else if (text[at] != '\n') plain.AddRange([(byte)'\\', text[at]]);
        }

        return plain.ToArray();
    }
}
