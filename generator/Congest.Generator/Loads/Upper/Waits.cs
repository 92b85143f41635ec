using Congest.Generator.Parsing;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;

namespace Congest.Generator.Loads;

/// <summary>Knows which of the runtime's waits surely let a round pass. Any other may return at once.</summary>
static class Waits
{
    public static Wait? Of(EvaluatedCall call, ProtocolFacts protocol, bool isRoundZero)
    {
        var method = call.Operation.TargetMethod;
        if (!method.ContainingType.IsNodeBase()) return null;
        var message = method.IsGenericMethod ? protocol.Message(method.TypeArguments[0]) : null;
        return method.Name switch
        {
            "NextRound" => Lasting(1),
            "Rounds" => Lasting((call["count"] as Number)?.Amount),
            "UntilRound" => Lasting(RoundsUntil("round")),

            // It ends in the first round with a message, so the inbox holds no other round's.
            "AnyMessage" when !method.IsGenericMethod => new(SurelyWaits: RoundsUntil("orRound") > 0, InboxRounds: 1),
            "AnyMessage" when Takes("from") =>
                new(SurelyWaits: !Takes("orRound") || RoundsUntil("orRound") > 0, InboxRounds: null),
            "AnyMessage" => new(SurelyWaits: RoundsUntil("orRound") > 0, InboxRounds: null) { EndedBy = message },
            InboxParser.Exchange => Lasting(1) with { Gives = message },
            _ => null,
        };

        bool Takes(string parameter) => method.Parameters.Any(each => each.Name == parameter);

        long? RoundsUntil(string parameter) => call[parameter] switch
        {
            Number { Amount: long.MaxValue } never => never.Amount,
            Number round when isRoundZero => round.Amount,
            _ => RoundsFromNow(call.Operation.Argument(parameter)),
        };
    }

    static Wait Lasting(long? rounds) => new(SurelyWaits: rounds > 0, rounds);

    // The k of Round + k. One so large that the sum could wrap round is no use.
    static long? RoundsFromNow(IOperation? round) =>
        round is IBinaryOperation { OperatorKind: BinaryOperatorKind.Add } sum
        && sum.LeftOperand.IsInherited("Round")
        && sum.RightOperand.Constant() is <= int.MaxValue and var rounds
            ? rounds
            : null;
}
