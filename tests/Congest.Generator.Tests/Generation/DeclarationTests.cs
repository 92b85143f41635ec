namespace Congest.Generator.Tests;

/// <summary>Wherever and however a protocol is declared, its generated part compiles without a warning.</summary>
public class DeclarationTests
{
    [Fact]
    public Task Bfs_in_the_global_namespace() => Check.Generates("""
        using Congest;

        /// <summary>Public, so that all that it exposes needs documentation.</summary>
        [Protocol]
        public partial class Bfs
        {
            [Message] readonly record struct Join(Count Depth);

            [Input] bool isRoot;
            [Output] Port? parent;
            [Output] Count depth;

            [OnStart]
            void Start()
            {
                if (isRoot) SendAll(new Join(0));
            }

            [OnMessage]
            void On(Join join, Port from)
            {
                if (isRoot || parent is not null) return;
                (parent, depth) = (from, join.Depth + 1);
                SendAll(new Join(depth), except: from);
            }
        }
        """);

    [Fact]
    public Task Every_hook_in_a_file_scoped_namespace() => Check.Generates("""
        namespace One.Two;

        [Congest.Protocol(Words = 2, FillRounds = true)]
        partial class Hooks
        {
            [Congest.OnStart] void Start() => WakeAt(1);
            [Congest.OnWake] void Wake() { }
            [Congest.OnRoundEnd] static void End() { }
        }
        """);

    [Fact]
    public Task One_name_in_nested_namespaces_and_in_two_cases() => Check.Generates("""
        using Congest;
        namespace A { namespace @class { [Protocol] partial class Flood; } }
        namespace B { [Protocol] partial class Flood; [Protocol] partial class FLOOD; }
        """);

    [Fact]
    public Task Nested_in_every_kind_of_type() => Check.Generates("""
        using Congest;
        static partial class Outer<T>
        {
            partial record Middle
            {
                readonly partial record struct Inner
                {
                    partial interface IInnermost
                    {
                        private enum Colour { Red }
                        [Protocol] private partial class Deep { [Output] Colour Chosen => Colour.Red; }
                    }
                }
            }
        }
        """);

    [Fact]
    public Task Generic_protocol_with_a_generic_message() => Check.Generates("""
        using System;
        using Congest;

        [Message]
        readonly partial record struct Ranked<[MaxWidth(1, 20)] TCost>(TCost Cost, NodeId Low)
            where TCost : struct, IPayload<TCost>, IComparable<TCost>;

        [Protocol]
        partial class Upcast<[MaxWidth(1, 20)] TCost> where TCost : struct, IPayload<TCost>, IComparable<TCost>
        {
            [Message] readonly record struct Maybe(TCost? Cost);
            [Input] readonly Func<TCost, TCost, TCost> combine;
            [Input, Output] TCost best;
            [OnMessage] void On(Ranked<TCost> edge) => best = combine(best, edge.Cost);
            [OnMessage] void On(in Maybe maybe) => SendAll(best);
            [OnMessage] void On(TCost cost) => SendAll(new Maybe(cost));
        }
        """);

    [Fact]
    public Task Split_over_files() => Check.Generates(
        """
        [Congest.Protocol] partial class Split { [Congest.Input] bool first; [Congest.Message] struct Ping; }
        """,
        """
        partial class Split
        {
            [Congest.Input] bool second;
            [Congest.OnMessage] partial void On(Ping ping);
            partial void On(Ping ping) => first = second = first;
        }
        """);

    [Fact]
    public Task Inputs_and_outputs_of_every_form() => Check.Generates("""
        using Congest;
        record Secret(int Value);

        /// <summary>Its Run must be internal, and so must one of its outputs.</summary>
        [Protocol]
        public partial class Forms
        {
            [Input] readonly string _name;
            [Input] Secret? Hidden { get; }
            /// <summary>The constructor sets it.</summary>
            [Input] public required (Count Low, Count High) Range { get; init; }
            [Output] Secret?[] Secrets => [Hidden];
            [Output] string result => _name;
            /// <summary>It keeps the class from being sealed.</summary>
            protected void Spare() { }
        }
        """);

    [Fact]
    public Task Keywords_and_the_names_of_generated_locals() => Check.Generates("""
        using Congest;

        [Protocol]
        partial class @lock
        {
            [Message] record struct @struct(Count @event, bool writer, bool reader, bool message, bool value);
            [Input] bool @event, network, until, run, node, input0, network_;
            [Output] bool reader, inbox, woke, @class, equals;
            [OnWake] void @void() => reader = inbox = woke = @class = equals = @event;
            [OnMessage] void writer(@struct port) => @event = network & until & run & node & input0 & network_;
        }
        """);

    [Fact]
    public Task Types_named_like_ours_and_aliases() => Check.Generates("""
        using Hop = Congest.Count;
        using Link = Congest.Port;
        using Mark = Congest.MessageAttribute;
        using Pair = (Congest.NodeId A, Congest.Weight B);

        namespace Mine;

        class System;
        class Network;
        struct Port;
        record struct Count(bool Odd);

        [Congest.ProtocolAttribute]
        partial class Aliased
        {
            [Mark] record struct Note(Hop Hops, Count Parity, Port Nothing, Pair Pair);
            [Congest.Output] Count parity;
            [Congest.OnMessage] void On(Note note, Link from) => parity = note.Parity;
        }
        """);
}
