using Spectre.Console;
using Spectre.Console.Rendering;

namespace Congest.Cli;

/// <summary>Lays out summaries. Nothing here is parsed as markup, and only a terminal gets styles.</summary>
sealed class Screen(Terminal terminal)
{
    const int NameWidth = 14, WideEnough = 1000;

    static readonly Style Strong = new(decoration: Decoration.Bold), Faint = new(decoration: Decoration.Dim);

    readonly IAnsiConsole console = Open(terminal);

    public void Facts(params IEnumerable<(string Name, string Text)> facts)
    {
        foreach (var (name, text) in facts)
        {
            console.Write(new Text(name.PadRight(NameWidth), Strong));
            terminal.Text.WriteLine(
                text.Replace("\n", Environment.NewLine + new string(' ', NameWidth), StringComparison.Ordinal));
        }
    }

    /// <summary>
    /// The first column is a name, and the others are figures. An indented row is a part of the one above.
    /// </summary>
    public void Table(string[] headings, IEnumerable<string[]> rows)
    {
        var table = new Table().Border(TableBorder.None);
        foreach (var heading in headings)
        {
            var column = new TableColumn(new Text(heading, Strong)) { NoWrap = true };
            table.AddColumn(table.Columns.Count == 0 ? column : column.RightAligned().PadLeft(2));
        }

        foreach (var row in rows)
            table.AddRow(row.Select(IRenderable (cell) => new Text(cell, row[0][0] == ' ' ? Faint : Style.Plain)));
        terminal.Text.WriteLine();
        console.Write(table);
    }

    static IAnsiConsole Open(Terminal terminal)
    {
        var console = AnsiConsole.Create(new AnsiConsoleSettings
        {
            Out = new AnsiConsoleOutput(terminal.Text),
            Ansi = terminal.OutputIsLive && Environment.GetEnvironmentVariable("TERM") != "dumb" &&
                string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR")) ? AnsiSupport.Yes : AnsiSupport.No,
            ColorSystem = ColorSystemSupport.NoColors,
            Interactive = InteractionSupport.No,
            // Otherwise escapes are switched on wherever a CI server's variables are set.
            Enrichment = new ProfileEnrichment { UseDefaultEnrichers = false },
        });
        console.Profile.Width = WideEnough;
        return console;
    }
}
