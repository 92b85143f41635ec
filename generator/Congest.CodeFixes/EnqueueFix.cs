using System.Composition;
using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Congest.CodeFixes;

/// <summary>Turns a send that may overflow its edge into one that waits for room.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class EnqueueFix() : SyntaxFix(["CG0021", "CG0022", "CG0023"], MendKeys.Queue)
{
    // The further locations are the other sends on the edge, which stay as they are.
    private protected override Location PlaceToMend(Diagnostic diagnostic) => diagnostic.Location;

    private protected override (string Title, SyntaxNode Old, SyntaxNode Mended)? Mend(SyntaxNode node, string value)
    {
        if (((node as MemberAccessExpressionSyntax)?.Name ?? node) is not IdentifierNameSyntax send) return null;
        var queued = send.Identifier.ValueText.Replace("Send", "Enqueue");
        return ($"Use {queued}, which may take further rounds", send, IdentifierName(queued).WithTriviaFrom(send));
    }
}
