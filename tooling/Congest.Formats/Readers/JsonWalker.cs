using System.Text;
using System.Text.Json;

namespace Congest.Graphs;

/// <summary>Walks through one value of a JSON file, and knows the line that it is on.</summary>
ref struct JsonWalker
{
    readonly Reading file;
    readonly int offset;
    Utf8JsonReader json;
    int countedTo;

    /// <summary>A walker on the first token of the value that begins at an offset.</summary>
    public JsonWalker(Reading file, int offset)
    {
        this.file = file;
        this.offset = offset;
        Line = 1;
        json = new Utf8JsonReader(file.Text.AsSpan(offset), new JsonReaderOptions
        {
            MaxDepth = Limits.Nesting,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        });
        Next();
    }

    public int Line { get; private set; }

    public readonly int Position => offset + (int)json.TokenStartIndex;

    public readonly JsonTokenType Kind => json.TokenType;

    public JsonTokenType Next()
    {
        json.Read();
        if (Position > countedTo) Line += file.Text.AsSpan(countedTo, Position - countedTo).Count((byte)'\n');
        countedTo = Math.Max(countedTo, Position);
        return Kind;
    }

    /// <summary>Moves to the value of the object's next property, if it has one.</summary>
    public bool NextProperty(out ReadOnlySpan<byte> name)
    {
        name = default;
        if (Next() != JsonTokenType.PropertyName) return false;
        name = Value();
        Next();
        return true;
    }

    public void Skip() => json.Skip();

    /// <summary>
    /// The current value as text. Null is empty, and an array, which was a tuple in Python, has no blanks.
    /// </summary>
    public ReadOnlySpan<byte> Value()
    {
        var start = Position;
        switch (Kind)
        {
            case JsonTokenType.Null:
                return [];
            case JsonTokenType.StartArray or JsonTokenType.StartObject:
                json.Skip();
                return PythonJson.WithoutBlanks(file.Text.AsSpan(start, offset + (int)json.BytesConsumed - start));
            case JsonTokenType.String or JsonTokenType.PropertyName when json.ValueIsEscaped:
                return Unescaped();
            default:
                return json.ValueSpan;
        }
    }

    byte[] Unescaped()
    {
        try
        {
            return Encoding.UTF8.GetBytes(json.GetString()!);
        }
        catch (InvalidOperationException)
        {
            throw file.Error(Line, $"{Excerpt.Of(json.ValueSpan)} holds half of a surrogate pair",
                "Correct the escape");
        }
    }
}
