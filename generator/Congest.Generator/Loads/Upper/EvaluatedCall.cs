using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>
/// A call, with the values of its receiver and its arguments in the order in which they were evaluated.
/// </summary>
sealed class EvaluatedCall(IInvocationOperation operation, IReadOnlyList<Value?> values)
{
    public IInvocationOperation Operation => operation;

    /// <summary>The receiver, or the first argument of an extension method.</summary>
    public Value? Receiver => operation.Instance is null ? InParameterOrder().FirstOrDefault() : values[0];

    /// <summary>The argument for the parameter of this name, if there is one.</summary>
    public Value? this[string parameter]
    {
        get
        {
            var first = operation.Instance is null ? 0 : 1;
            for (var index = 0; index < operation.Arguments.Length; index++)
            {
                if (operation.Arguments[index].Parameter?.Name == parameter) return values[first + index];
            }

            return null;
        }
    }

    public List<Value?> InParameterOrder() => [.. operation.TargetMethod.Parameters.Select(each => this[each.Name])];
}
