using System.Composition;
using Congest.Generator.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using static Microsoft.CodeAnalysis.CSharp.SyntaxFactory;

namespace Congest.CodeFixes;

/// <summary>Raises a protocol's budget to what a message needs.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp), Shared]
public sealed class RaiseBudgetFix() : SyntaxFix("CG0001", MendKeys.Words)
{
    /// <summary>None: several messages may each ask for another budget, and the edits would collide.</summary>
    public override FixAllProvider? GetFixAllProvider() => null;

    private protected override (string Title, SyntaxNode Old, SyntaxNode Mended)? Mend(SyntaxNode node, string value)
    {
        if (node.FirstAncestorOrSelf<AttributeSyntax>() is not { } protocol) return null;
        var words = ParseExpression(value);
        var given = protocol.ArgumentList?.Arguments
            .FirstOrDefault(argument => argument.NameEquals?.Name.Identifier.Text == "Words");
        var mended = given is null
            ? protocol.AddArgumentListArguments(AttributeArgument(words).WithNameEquals(NameEquals("Words")))
            : protocol.ReplaceNode(given.Expression, words.WithTriviaFrom(given.Expression));
        return ($"Raise the budget to {value} words", protocol, mended);
    }
}
