using System.CommandLine;
using System.Text.RegularExpressions;

namespace Congest.Hosting;

/// <summary>Prints a compile error's section of the manual, which travels inside this assembly.</summary>
sealed partial class ExplainCommand : ToolCommand
{
    const string Heading = "\n## ";

    readonly CongestApp app;
    readonly Argument<string> id;

    public ExplainCommand(CongestApp app) : base("explain", "Explain a compile error, such as CG0001, and its fix.")
    {
        this.app = app;
        id = this.Needs("ID", "The error's ID. Without one, all are listed.");
        id.Arity = ArgumentArity.ZeroOrOne;
    }

    public override string Epilogue => Example(app, "explain CG0001").TrimStart();

    public override ExitStatus Run(ParseResult parsed, Terminal terminal)
    {
        using var reader = new StreamReader(typeof(CongestApp).Assembly.GetManifestResourceStream("diagnostics.md")!);
        var manual = reader.ReadToEnd().ReplaceLineEndings("\n");
        var errors = Entry().Matches(manual)
            .Select(row => (Id: row.Groups[1].Value, Title: row.Groups[2].Value)).ToList();
        if (parsed.GetResult(id) is not { Tokens: [var asked] })
        {
            errors.ForEach(error => terminal.Text.WriteLine($"{error.Id}  {error.Title}"));
            return ExitStatus.Done;
        }

        var (found, title) = errors[Values.Pick("error", asked.Value, [.. errors.Select(error => error.Id)])];
        var section = manual.Split(Heading).Single(part => part.StartsWith(found + "\n", StringComparison.Ordinal));
        terminal.Text.WriteLine(
            $"{found}: {title}{AsPlainText(section[found.Length..]).TrimEnd()}".ReplaceLineEndings());
        return ExitStatus.Done;
    }

    // Code is indented, and a link leaves its words and its page.
    static string AsPlainText(string markdown) => string.Concat(Fence().Split(markdown).Select((part, at) => at % 2 == 1
        ? string.Concat(part.Split('\n')[..^1].Select(line => $"    {line}".TrimEnd() + "\n"))
        : Link().Replace(part,
            link => link.Groups[2].Length == 0 ? link.Groups[1].Value : link.Result("$1 (docs/$2)"))));

    [GeneratedRegex(@"^\| \[(CG\d+)\]\S* \| (.*?) \|", RegexOptions.Multiline)]
    private static partial Regex Entry();

    [GeneratedRegex(@"^```\w*\n", RegexOptions.Multiline)]
    private static partial Regex Fence();

    [GeneratedRegex(@"\[([^\[\]]+)\]\(([\w./-]+\.md)?(?:#[\w-]+)?\)")]
    private static partial Regex Link();
}
