using System.Composition;
using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Congest.CodeFixes;

/// <summary>Makes a lambda that nodes call static, after which the compiler names whatever it captures.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class MakeStaticFix() : SyntaxFix("CG0005", MendKeys.Static)
{
    private protected override (string Title, SyntaxNode Old, SyntaxNode Mended)? Mend(SyntaxNode node, string value)
    {
        if (node is not AnonymousFunctionExpressionSyntax lambda) return null;
        var bare = lambda.WithoutLeadingTrivia();
        var mended = bare.WithModifiers(bare.Modifiers.Insert(0, Token([], SyntaxKind.StaticKeyword, [Space])));
        return ("Make the lambda static", lambda, mended.WithLeadingTrivia(lambda.GetLeadingTrivia()));
    }
}
