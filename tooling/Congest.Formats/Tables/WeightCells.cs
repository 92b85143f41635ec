namespace Congest.Graphs;

/// <summary>
/// Reads a table's weights: numbers with a decimal point or comma, or NetworkX's <c>{'weight': 3}</c>.
/// </summary>
sealed class WeightCells(Reading file, byte separator, EdgeBatch? batch = null)
{
    readonly EdgeAttributes attributes = new(file, batch);

    // 1,234 and 1.234 are each a thousand or a little over one, until another weight shows what the mark means.
    readonly byte doubtfulMark = separator == ';' ? (byte)'.' : (byte)',';
    GraphFileException? doubt;
    bool markIsDecimal;
    byte mark;

    public DecimalWeight? Read(ReadOnlySpan<byte> cell, int line)
    {
        // Once the mark is settled, most cells need no more than to be parsed.
        if ((mark == 0 || mark != doubtfulMark || markIsDecimal) && !cell.IsEmpty &&
            DecimalWeight.Parse(cell, mark, out var plain) == NumberKind.Weight && plain.Tail == 0)
        {
            return plain;
        }

        if (cell is [(byte)'{', ..]) return ReadDictionary(cell, line);
        if (cell is [(byte)' ', ..] or [.., (byte)' ']) cell = Words.Trim(cell);
        var at = 0;
        while (at < cell.Length && cell[at] is not ((byte)'.' or (byte)',')) at++;
        if (at == cell.Length) return file.Weight(cell, line);
        var weight = file.Weight(cell, line, point: cell[at]);
        if (mark != 0 && mark != cell[at])
        {
            throw file.Error(line, $"the weight {Excerpt.Of(cell)} has a '{(char)cell[at]}' where earlier ones have " +
                $"a '{(char)mark}', so one of them may mark thousands", "Use one decimal mark, and none for thousands");
        }

        mark = cell[at];
        if (mark != doubtfulMark || markIsDecimal) return weight;
        markIsDecimal = at is 0 or > 3 || cell[0] == '0' || cell.Length - at != 4 ||
            !Words.TryCount(cell[(at + 1)..], out _);
        doubt ??= file.Error(line,
            $"in the weight {Excerpt.Of(cell)}, the '{(char)mark}' may mark decimals or thousands",
            "Remove it if it marks thousands. If it marks decimals, add a 0 after this weight");
        return weight;
    }

    public void Finish()
    {
        attributes.Finish();
        if (doubt is not null && !markIsDecimal) throw doubt;
        if (mark == ',') file.Note("Commas in weights were read as decimal marks.");
    }

    DecimalWeight? ReadDictionary(ReadOnlySpan<byte> cell, int line)
    {
        if (cell is not [_, .. var items, (byte)'}']) throw file.BadWeight(cell, NumberKind.NotANumber, line);
        while (!(items = Words.Trim(items)).IsEmpty)
        {
            var item = items[..Brackets.EndOfItem(items, ","u8)];
            items = items[Math.Min(item.Length + 1, items.Length)..];
            var colon = Brackets.EndOfItem(item, ":"u8);
            if (colon == item.Length) throw file.BadWeight(cell, NumberKind.NotANumber, line);
            var value = Words.Trim(item[(colon + 1)..]);
            // NumPy 2 spells a number np.float64(2.5).
            if (value.StartsWith("np."u8) && value[^1] == ')') value = value[(value.IndexOf((byte)'(') + 1)..^1];
            attributes.Offer(item[..colon].Trim(" '\""u8), value.Trim("'\""u8), line);
        }

        return attributes.Take();
    }
}
