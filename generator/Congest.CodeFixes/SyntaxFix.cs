using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;

namespace Congest.CodeFixes;

/// <summary>A code fix that rewrites the one node at which a diagnostic points.</summary>
public abstract class SyntaxFix : CodeFixProvider
{
    readonly string? key;

    /// <param name="ids">The diagnostics to mend.</param>
    /// <param name="key">The property that says how, if only some such diagnostics have an obvious mend.</param>
    private protected SyntaxFix(ImmutableArray<string> ids, string? key) =>
        (FixableDiagnosticIds, this.key) = (ids, key);

    private protected SyntaxFix(string id, string? key = null) : this([id], key) { }

    /// <inheritdoc />
    public sealed override ImmutableArray<string> FixableDiagnosticIds { get; }

    /// <inheritdoc />
    public override FixAllProvider? GetFixAllProvider() => WellKnownFixAllProviders.BatchFixer;

    /// <inheritdoc />
    public sealed override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        foreach (var diagnostic in context.Diagnostics)
        {
            string? value = null;
            if (key is not null && !diagnostic.Properties.TryGetValue(key, out value)) continue;

            var location = PlaceToMend(diagnostic);
            var document =
                context.Document.Project.Documents.FirstOrDefault(file => file.FilePath == location.GetLineSpan().Path)
                ?? context.Document;
            var root = await document.GetSyntaxRootAsync(context.CancellationToken).ConfigureAwait(false);
            if (root is null || !root.FullSpan.Contains(location.SourceSpan)) continue;
            if (Mend(root.FindNode(location.SourceSpan, getInnermostNodeForTie: true), value
                ?? "") is not var (title, old, mended))
                continue;
            context.RegisterCodeFix(
                CodeAction.Create(
                    title,
                    _ => Task.FromResult(document.WithSyntaxRoot(root.ReplaceNode(old, mended))),
                    GetType().Name),
                diagnostic);
        }
    }

    // The declaration to change may be in another part of a partial class.
    private protected virtual Location PlaceToMend(Diagnostic diagnostic) =>
        diagnostic.AdditionalLocations.Count > 0 ? diagnostic.AdditionalLocations[0] : diagnostic.Location;

    private protected abstract (string Title, SyntaxNode Old, SyntaxNode Mended)? Mend(SyntaxNode node, string value);
}
