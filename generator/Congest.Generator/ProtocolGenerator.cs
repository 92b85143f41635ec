using Congest.Generator.Emit;
using Congest.Generator.Model;
using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Congest.Generator;

/// <summary>
/// Writes the codecs, sends, dispatch and entry point of each protocol, and the codec of each payload.
/// </summary>
[Generator(LanguageNames.CSharp)]
public sealed class ProtocolGenerator : IIncrementalGenerator
{
    /// <inheritdoc />
    public void Initialize(IncrementalGeneratorInitializationContext context)
    {
        Wire(context, Known.Protocol, ProtocolParser.Parse, ProtocolEmitter.Emit);
        Wire(context, Known.Message, PayloadParser.Parse, PayloadEmitter.Emit);
    }

    static void Wire<TModel>(
        IncrementalGeneratorInitializationContext context,
        string attribute,
        Func<INamedTypeSymbol, Compilation, CancellationToken, Parsed<TModel>> parse,
        Func<TModel, SourceFile> emit)
        where TModel : class
    {
        var parsed = context.SyntaxProvider
            .ForAttributeWithMetadataName(
                $"Congest.{attribute}",
                static (node, _) => node is TypeDeclarationSyntax,
                (target, cancellation) => Declarations.OwnedBy(target, attribute) is { } type
                    ? parse(type, target.SemanticModel.Compilation, cancellation)
                    : new Parsed<TModel>(null, default))
            .WithTrackingName($"Congest.Parse.{typeof(TModel).Name}");

        // Problems carry positions and models do not, so moving a line never writes the code again.
        var models = parsed
            .Select(static (result, _) => result.Model)
            .Where(static model => model is not null)
            .WithTrackingName($"Congest.Model.{typeof(TModel).Name}");
        context.RegisterSourceOutput(models, (output, model) =>
        {
            output.CancellationToken.ThrowIfCancellationRequested();
            var file = emit(model!);
            output.AddSource(file.Name, file.Text);
        });
        context.RegisterSourceOutput(
            parsed.SelectMany(static (result, _) => result.Problems),
            static (output, problem) => output.ReportDiagnostic(problem.ToDiagnostic()));
    }
}
