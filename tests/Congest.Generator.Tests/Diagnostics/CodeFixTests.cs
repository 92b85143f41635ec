using Congest.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Congest.Generator.Tests;

public class CodeFixTests
{
    [Theory]
    [InlineData("[Protocol]\n// Why.\nclass P;", "[Protocol]\n// Why.\npartial class P;")]
    [InlineData(
        "public static class O { [Protocol] partial class P; }",
        "public static partial class O { [Protocol] partial class P; }")]
    public Task Adds_partial(string before, string after) => Mends(new AddPartialFix(), before, after);

    [Theory]
    [InlineData("[Protocol]", "[Protocol(Words = 5)]")]
    [InlineData("[Protocol(Words = 2)]", "[Protocol(Words = 5)]")]
    [InlineData("[Protocol(FillRounds = true)]", "[Protocol(FillRounds = true, Words = 5)]")]
    public Task Raises_the_budget_in_another_file(string before, string after) => Mends(
        new RaiseBudgetFix(),
        $"{before} partial class P;",
        $"{after} partial class P;",
        "partial class P { [Message] record struct M(Count A, Count B, Count C, Count D, [Bits(14)] int E); }");

    [Theory]
    [InlineData("record struct M(bool A, int B);", "record struct M(bool A, [Bits(32, AllowNegative = true)] int B);")]
    [InlineData("struct M\n{\n    public byte? B;\n}", "struct M\n{\n    [Bits(8)]\n    public byte? B;\n}")]
    [InlineData("struct M { public ushort B { get; set; } }", "struct M { [Bits(16)] public ushort B { get; set; } }")]
    public Task Bounds_a_field(string before, string after) =>
        Mends(new BoundFieldFix(), $"[Message] {before}", $"[Message] {after}");

    [Fact]
    public Task Makes_a_lambda_static() => Mends(
        new MakeStaticFix(),
        "class A { object Go(Network n) => n.Ids.Map(id => id + 1); }",
        "class A { object Go(Network n) => n.Ids.Map(static id => id + 1); }");

    [Fact]
    public Task Adds_a_handler() => Mends(
        new AddHandlerFix(),
        """
        [Protocol]
        partial class P
        {
            [Message] struct Ping;
            [OnStart] void Start() => SendAll(new Ping());
        }
        """,
        """
        [Protocol]
        partial class P
        {
            [Message] struct Ping;
            [OnStart] void Start() => SendAll(new Ping());

            [OnMessage]
            void On(Ping message, Port from)
            {
            }
        }
        """);

    [Theory]
    [InlineData("SendAll(m); SendAll(m);", "SendAll(m); EnqueueAll(m);")]
    [InlineData("SendAll(m); this.Send(Ports[0], m);", "SendAll(m); this.Enqueue(Ports[0], m);")]
    public Task Queues_the_send_that_does_not_fit_and_not_the_one_before(string before, string after)
    {
        const string Protocol = """
            [Protocol(Words = 1)]
            partial class P
            {
                [Message] record struct M(Count A, [Bits(8)] int B);
                [OnStart] void Start() { var m = new M(); SENDS }
                [OnMessage] void On(M m) { }
            }
            """;
        return Mends(new EnqueueFix(), Protocol.Replace("SENDS", before), Protocol.Replace("SENDS", after));
    }

    [Fact]
    public async Task Offers_nothing_where_no_mend_is_obvious()
    {
        Assert.Empty(await Offers(new BoundFieldFix(), "[Message] record struct M(string Name);"));
        Assert.Empty(await Offers(
            new RaiseBudgetFix(),
            "[Protocol] partial class P { [Message] record struct M([Bits(64)] long A, [Bits(64)] long B); }"));
    }

    static async Task Mends(CodeFixProvider fix, string before, string after, params string[] others)
    {
        var operations = await Assert.Single(await Offers(fix, [before, .. others])).GetOperationsAsync(default);
        var project = operations.OfType<ApplyChangesOperation>().Single().ChangedSolution.Projects.Single();
        Assert.Equal(
            Check.Usings + after, (await project.Documents.First().GetTextAsync()).ToString().ReplaceLineEndings("\n"));
        Assert.Empty(await new Build((await project.GetCompilationAsync())!).Errors());
    }

    static async Task<List<CodeAction>> Offers(CodeFixProvider fix, params string[] files)
    {
        var project = new AdhocWorkspace().AddProject("Sample", LanguageNames.CSharp)
            .WithMetadataReferences(Build.References).WithCompilationOptions(Build.Options)
            .WithParseOptions(Build.Syntax);
        foreach (var (index, text) in files.Index())
            project = project.AddDocument($"File{index}.cs", Check.Usings + text, filePath: $"File{index}.cs").Project;

        var error = Assert.Single(await new Build((await project.GetCompilationAsync())!).Errors());
        Assert.Contains(error.Id, fix.FixableDiagnosticIds);
        var document = project.Documents.Single(file => file.FilePath == error.Location.GetLineSpan().Path);
        List<CodeAction> actions = [];
        await fix.RegisterCodeFixesAsync(
            new CodeFixContext(document, error, (action, _) => actions.Add(action), default));
        return actions;
    }
}
