using System.Composition;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Congest.CodeFixes;

/// <summary>Makes a protocol, or a type around it, partial.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddPartialFix() : SyntaxFix("CG0003")
{
    private protected override (string Title, SyntaxNode Old, SyntaxNode Mended)? Mend(SyntaxNode node, string value)
    {
        if (node is not TypeDeclarationSyntax type) return null;

        // If the keyword came first, it holds the indentation and the comments, which must stay in front.
        var partial = Token(type.Keyword.LeadingTrivia, SyntaxKind.PartialKeyword, [Space]);
        return ("Make it partial", type, type.WithKeyword(type.Keyword.WithLeadingTrivia()).AddModifiers(partial));
    }
}
