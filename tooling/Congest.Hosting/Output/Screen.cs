namespace Congest.Hosting;

/// <summary>Lays out summaries. Only a terminal gets styles.</summary>
sealed class Screen(Terminal terminal)
{
    const int NameWidth = 14;
    const string Strong = "\e[1m", Faint = "\e[2m", Plain = "\e[0m";

    // The old Windows console would print the escapes. Its successors set one of these variables.
    readonly bool hasStyles = terminal.OutputIsLive && !IsSet("NO_COLOR")
        && Environment.GetEnvironmentVariable("TERM") != "dumb"
        && (!OperatingSystem.IsWindows() || IsSet("WT_SESSION") || IsSet("TERM") || IsSet("TERM_PROGRAM"));

    public void Facts(params IEnumerable<(string Name, string Text)> facts)
    {
        var indent = Environment.NewLine + new string(' ', NameWidth);
        foreach (var (name, text) in facts)
        {
            terminal.Text.WriteLine(Styled(Strong, name.PadRight(NameWidth - 1) + " ") +
                text.Replace("\n", indent, StringComparison.Ordinal));
        }
    }

    /// <summary>
    /// The first column is a name, and the others are figures. An indented row is a part of the one above.
    /// </summary>
    public void Table(string[] headings, IEnumerable<string[]> rows)
    {
        var (all, widths) = (rows.ToList(), new int[headings.Length]);
        foreach (var row in all.Prepend(headings))
        {
            for (var at = 0; at < widths.Length; at++) widths[at] = Math.Max(widths[at], row[at].Length);
        }

        Headings(headings, widths);
        foreach (var row in all) Row(row, widths);
    }

    /// <summary>Starts a table whose rows come one by one.</summary>
    public void Headings(string[] headings, int[] widths)
    {
        terminal.Text.WriteLine();
        terminal.Text.WriteLine(Styled(Strong, Line(headings, widths)));
    }

    public void Row(string[] cells, int[] widths) =>
        terminal.Text.WriteLine(cells[0] is [' ', ..] ? Styled(Faint, Line(cells, widths)) : Line(cells, widths));

    static string Line(string[] cells, int[] widths) =>
        string.Join(' ', cells.Select((cell, at) => at == 0 ? cell.PadRight(widths[0]) : cell.PadLeft(widths[at])));

    static bool IsSet(string variable) => !string.IsNullOrEmpty(Environment.GetEnvironmentVariable(variable));

    string Styled(string style, string text) => hasStyles ? style + text + Plain : text;
}
