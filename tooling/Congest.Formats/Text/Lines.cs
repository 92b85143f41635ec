namespace Congest.Graphs;

/// <summary>Walks through a text line by line.</summary>
ref struct Lines(ReadOnlySpan<byte> text)
{
    ReadOnlySpan<byte> rest = text;

    /// <summary>The number of the line last returned, from 1.</summary>
    public int Number { get; private set; }

    public readonly ReadOnlySpan<byte> Rest => rest;

    /// <summary>The next line, without the blanks around it.</summary>
    public bool Next(out ReadOnlySpan<byte> line)
    {
        line = rest;
        if (rest.IsEmpty) return false;
        var end = rest.IndexOf((byte)'\n');
        line = Words.Trim(end < 0 ? rest : rest[..end]);
        rest = end < 0 ? default : rest[(end + 1)..];
        Number++;
        return true;
    }

    /// <summary>The next line that is neither blank nor begins with one of the comment marks.</summary>
    public bool NextContent(ReadOnlySpan<byte> commentMarks, out ReadOnlySpan<byte> line)
    {
        while (Next(out line))
        {
            if (!line.IsEmpty && !commentMarks.Contains(line[0])) return true;
        }

        return false;
    }
}
