using Congest.Generator.Calls;
using Congest.Generator.Loads;
using Congest.Generator.Parsing;

namespace Congest.Generator.Tests;

// The compiler checks its token between our callbacks, so these tests call what runs inside one.
public class CancellationTests
{
    static readonly Build Sample = new(Verdict.Source("[OnStart] void Start() => SendAll(full);"));

    [Fact]
    public void Parsing_stops() => Assert.Throws<OperationCanceledException>(() =>
        ProtocolParser.Parse(Sample.Output.GetTypeByMetadataName("P")!, Sample.Output, new(canceled: true)));

    [Fact]
    public void The_search_for_a_bound_stops()
    {
        using var source = new CancellationTokenSource();
        var protocol = ProtocolFacts.Of(Sample.Output.GetTypeByMetadataName("P")!, Sample.Output, source.Token)!;
        var code = Survey.Of(protocol, new Sources(Sample.Output), source.Token);
        Assert.Empty(UpperBound.Overflows(code));

        source.Cancel();
        Assert.Throws<OperationCanceledException>(() => UpperBound.Overflows(code));
    }
}
