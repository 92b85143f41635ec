using System.Composition;
using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Simplification;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Congest.CodeFixes;

/// <summary>Bounds an integer to the width of its type, which loses no value and is easy to narrow.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class BoundFieldFix() : SyntaxFix("CG0002", MendKeys.Bits)
{
    private protected override (string Title, SyntaxNode Old, SyntaxNode Mended)? Mend(SyntaxNode node, string value)
    {
        var name = ParseName("global::Congest.Bits").WithAdditionalAnnotations(Simplifier.Annotation);
        var bits = AttributeList([Attribute(name, ParseAttributeArgumentList($"({value})"))])
            .WithoutTrivia().WithTrailingTrivia(Space);
        var declaration =
            node.AncestorsAndSelf().FirstOrDefault(found => found is ParameterSyntax or MemberDeclarationSyntax);
        SyntaxNode? mended = declaration?.WithoutLeadingTrivia() switch
        {
            ParameterSyntax parameter => parameter.WithAttributeLists(parameter.AttributeLists.Insert(0, bits)),
            MemberDeclarationSyntax member => member.WithAttributeLists(member.AttributeLists.Insert(0, bits)),
            _ => null,
        };
        return mended is null ? null : ($"Bound it with [Bits({value})]", declaration!, mended.WithLeadingTrivia(
            declaration!.GetLeadingTrivia()));
    }
}
