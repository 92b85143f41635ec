using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace Congest.Generator.Tests;

/// <summary>The assertions of these tests. In a source, <c>[|this|]</c> marks where an error must point.</summary>
static partial class Check
{
    public const string Usings = """
        using System;
        using System.Collections.Generic;
        using System.Collections.Immutable;
        using System.Linq;
        using Congest;

        """;

    [ModuleInitializer]
    internal static void Initialize()
    {
        DiffEngine.DiffRunner.Disabled = true;
        VerifySourceGenerators.Initialize();
        UseProjectRelativeDirectory("Snapshots");
    }

    /// <summary>The source builds without a warning, and generates what its snapshot holds.</summary>
    public static Task Generates(params string[] files) => Generates(new Build(files));

    public static async Task Generates(Build build)
    {
        Assert.Empty(await build.Diagnostics());
        Assert.True(build.Output.Emit(Stream.Null).Success);

        // The eight sends of a message are the same everywhere, so only the first of them is kept.
        await Verify(build.Driver).AddScrubber(KeepFirstSends);
    }

    public static async Task Accepts(string source) => Assert.Empty(await new Build(Usings + source).Errors());

    /// <summary>
    /// Each mark has one error with this ID, and there is no other error, not even from the compiler.
    /// </summary>
    public static async Task<List<Diagnostic>> Refuses(
        string id, string marked, Func<string, Build>? build = null, string? beside = null)
    {
        var (source, spans) = Unmark(Usings + marked);
        var errors = (await (build?.Invoke(source) ?? new Build(source)).Errors()).FindAll(error => error.Id != beside);
        Assert.NotEmpty(spans);
        Assert.True(
            spans.Select(span => (id, span))
                .SequenceEqual(errors.Select(error => (error.Id, error.Location.SourceSpan))),
            $"Expected {spans.Count} of {id}, but got:\n{Describe(source, errors)}");
        return errors;
    }

    /// <summary>As <see cref="Refuses"/>, and the messages are those of the snapshot.</summary>
    public static async Task Explains(
        string id, string marked, Func<string, Build>? build = null, string? beside = null) =>
        await Verify(Describe(Unmark(Usings + marked).Source, await Refuses(id, marked, build, beside)));

    public static void KeepFirstSends(StringBuilder text)
    {
        var kept = RepeatedSend().Replace(text.ToString(), "");
        text.Clear().Append(kept);
    }

    static string Describe(string source, List<Diagnostic> errors) => string.Join("\n", errors.Select(error =>
        $"{Quote(source, error.Location)}\n    {error.Id}: {error.GetMessage(CultureInfo.InvariantCulture)}"));

    static string Quote(string source, Location place) =>
        place.GetLineSpan().Path == "File0.cs" ? source[place.SourceSpan.Start..place.SourceSpan.End] : $"{place}";

    static (string Source, List<TextSpan> Spans) Unmark(string marked) => (
        Mark().Replace(marked, "$1"),
        [.. Mark().Matches(marked).Select((match, index) => new TextSpan(match.Index - 4 * index, match.Length - 4))]);

    [GeneratedRegex(@"\[\|(.*?)\|\]")]
    private static partial Regex Mark();

    [GeneratedRegex(@" */// <summary>(Sends|Queues) a message.*\n *private void (SendAll|Enqueue).*\n.*\n\n")]
    private static partial Regex RepeatedSend();
}
