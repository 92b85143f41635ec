using System.Composition;
using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Formatting;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Congest.CodeFixes;

/// <summary>Adds an empty handler for a message that is sent.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class AddHandlerFix() : SyntaxFix("CG0004", MendKeys.Handler)
{
    /// <summary>None: two sends of one message would add two handlers.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    private protected override (string Title, SyntaxNode Old, SyntaxNode Mended)? Mend(SyntaxNode node, string value)
    {
        if (node.FirstAncestorOrSelf<ClassDeclarationSyntax>() is not { } protocol) return null;
        var newline = protocol.SyntaxTree.GetRoot().DescendantTrivia().Any(trivia => trivia.ToString() == "\r\n")
            ? "\r\n"
            : "\n";
        string[] lines =
            ["", "[global::Congest.OnMessage]", $"void On({value} message, global::Congest.Port from)", "{", "}", ""];
        var handler = ParseMemberDeclaration(string.Join(newline, lines))!
            .WithAdditionalAnnotations(Simplifier.Annotation, Formatter.Annotation);
        return ("Add a handler", protocol, protocol.AddMembers(handler));
    }
}
