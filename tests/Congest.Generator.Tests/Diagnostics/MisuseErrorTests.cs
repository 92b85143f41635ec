namespace Congest.Generator.Tests;

/// <summary>Each misuse of an attribute gives our one error, and none from half-generated code.</summary>
public class MisuseErrorTests
{
    [Fact]
    public Task Not_partial() => Check.Explains("CG0003", """
        [Protocol] class [|Alone|];
        class [|Outer|] { [Protocol] partial class Inner; }
        """);

    [Fact]
    public Task No_handler() => Check.Explains("CG0004", """
        [Message] record struct Shared(Count Value);

        [Protocol]
        partial class P
        {
            [Message] record struct Own;
            [Message] record struct NeverSent;
            record struct Unmarked;

            [OnStart]
            void Start()
            {
                [|SendAll(new Own())|];
                [|Enqueue(Ports[0], new Shared(1))|];
                [|EnqueueAll(new Unmarked(), to: default)|];
            }
        }
        """);

    [Fact]
    public Task Wrong_signatures() => Check.Explains("CG0006", """
        [Protocol]
        partial class P
        {
            [Message] struct A; [Message] struct B; [Message] struct C; [Message] struct D; [Message] struct E;
            [OnStart] void [|Start|](int round) => SendAll(new A());
            [OnWake] async void [|Wake|]() { }
            [OnRoundEnd] void [|End|]<T>() { }
            [OnMessage] void [|Swapped|](Port from, A a) { }
            [OnMessage] bool [|Returns|](B b) => true;
            [OnMessage] void [|Sender|](C c, NodeId from) { }
            [OnMessage] void [|Many|](D d, Port from, int round) { }
            [OnMessage] void [|Changes|](ref E e) { }
            [OnMessage] void [|Nothing|]() { }
            [OnMessage] void [|Text|](string text) { }
        }
        """);

    [Fact]
    public Task Duplicate_handlers() => Check.Explains("CG0007", """
        [Protocol]
        partial class P
        {
            [Message] struct M;
            [OnStart] void Start() => SendAll(new M());
            [OnStart] void [|Begin|]() { }
            [OnMessage] void On(M m) { }
            [OnMessage] void [|Also|](M m, Port from) { }
        }
        """);

    [Fact]
    public Task Unsuitable_types() => Check.Explains("CG0011", """
        [Protocol] static partial class [|Static|];
        [Protocol] abstract partial class [|Abstract|] { NodeId Mine => Id; }
        [Protocol] partial record [|Record|];
        [Protocol] file partial class [|Local|];
        [Protocol] partial class [|Derived|] : Exception;
        [Protocol] partial class [|Primary|](bool flag) { bool Flag => flag; }
        [Protocol] partial class Built { [|Built|]() => WakeAt(1); }
        [Message] ref struct [|Ref|];
        """);

    [Fact]
    public Task Unsuitable_inputs_and_outputs() => Check.Explains("CG0012", """
        [Protocol]
        partial class P
        {
            enum Colour { Red }
            [Input] static bool [|shared|];
            [Input] bool [|Computed|] => true;
            [Output] bool [|Unreadable|] { set { } }
            [Output] Span<int> [|Window|] => default;
            [Output] List<Colour> [|colours|] = [];
        }
        """);

    [Fact]
    public Task Taken_names() => Check.Explains("CG0013", """
        [Protocol] partial class [|Run|];
        [Protocol] partial class Reserved { [Output] Count [|Result|] => 0; }

        [Protocol]
        partial class Twice
        {
            [Input] bool flag, [|_flag|];
            [Output] bool [|terminationCharged|];
        }
        """);

    [Fact]
    public Task Stray_attributes() => Check.Explains("CG0015", """
        partial class Forgotten { [[|Input|]] bool isRoot; [OnStart] void Start() { } }

        [Protocol]
        partial class P
        {
            [[|Bits(3)|]] int level;
            void Take([[|NodeCode|]] int number) { [[|OnWake|]] void Local() { } }
        }
        """);

    [Fact]
    public Task Doing_the_generators_job() => Check.Explains("CG0016", """
        class [|ByHand|] : ProtocolNode;

        struct [|Forged|] : IPayload<Forged>
        {
            public static void Write(ref Congest.CompilerServices.MessageWriter writer, Forged value) { }
            public static Forged Read(ref Congest.CompilerServices.MessageReader reader) => default;
        }

        [Protocol]
        partial class P
        {
            protected override void [|DispatchGeneratedStart|]()
            {
                var writer = [|BeginGeneratedMessage|]();
                [|writer.WriteBool|](true);
                _ = [|new P()|];
            }
        }
        """);
}
