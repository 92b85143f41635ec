using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using Congest.Generator.Analyzers;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Calls;

/// <summary>Reads the code of any member of a compilation, in whichever file it is.</summary>
sealed class Sources(Compilation compilation)
{
    readonly ConcurrentDictionary<SyntaxTree, SemanticModel> models = new();

    public Compilation Compilation => compilation;

    public bool Contains(ISymbol symbol) => symbol.IsIn(compilation);

    /// <summary>A method's body, or a field's or property's initializer.</summary>
    public IEnumerable<IOperation> CodeOf(ISymbol member, CancellationToken cancellation) => member
        .DeclaringSyntaxReferences
        .Where(reference => !reference.SyntaxTree.IsGenerated())
        .Select(reference => reference.GetSyntax(cancellation) switch
        {
            VariableDeclaratorSyntax field => field.Initializer,
            PropertyDeclarationSyntax property => property.Initializer,
            ParameterSyntax => null,
            var other => other,
        })
        .Select(syntax => syntax is null ? null : ModelOf(syntax.SyntaxTree).GetOperation(syntax, cancellation))
        .OfType<IOperation>();

    /// <summary>
    /// The value that a read-only static member is given, unless a static constructor may give it another.
    /// </summary>
    public IOperation? FixedValue(ISymbol member) =>
        member.ContainingType.StaticConstructors.All(constructor => constructor.IsImplicitlyDeclared)
        && CodeOf(member.OriginalDefinition, CancellationToken.None)
            .FirstOrDefault() is ISymbolInitializerOperation initializer
            ? initializer.Value.Unwrapped()
            : null;

    [SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1030", Justification =
        "Following calls into other files on demand lets the error appear while typing, and not only in a build.")]
    SemanticModel ModelOf(SyntaxTree tree) => models.GetOrAdd(tree, found => compilation.GetSemanticModel(found));
}
