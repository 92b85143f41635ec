using static Congest.Generator.Tests.Verdict;

namespace Congest.Generator.Tests;

public class RoundTests
{
    const string Asks = "[OnStart] void Start() => SendAll(ping);";

    [Theory]
    [InlineData(Proved, "await NextRound();")]
    [InlineData(Proved, "await AnyMessage();")]
    [InlineData(Proved, "await Rounds(3);")]
    [InlineData(Proved, "await AnyMessage<Ping>();")]
    [InlineData(Proved, "await AnyMessage<Ping>(from: Ports[0]);")]
    [InlineData(Proved, "await AnyMessage<Ping>(from: Ports[0], orRound: Round + 2);")]
    [InlineData(Doubt, "await AnyMessage<Ping>(orRound: 5);")]
    [InlineData(Doubt, "await AnyMessage<Ping>(from: Ports[0], orRound: 5);")]
    [InlineData(Proved, "await UntilRound(Round + 1);")]
    [InlineData(Proved, "await (Coin ? NextRound() : AnyMessage());")]
    [InlineData(Proved, "await Pause(1);")]
    [InlineData(Proved, "do await AnyMessage(); while (Coin);")]
    [InlineData(Doubt, "await Pause(0);")]
    [InlineData(Doubt, "await Rounds(0);")]
    [InlineData(Doubt, "await Rounds(Id);")]
    [InlineData(Doubt, "await UntilRound(5);")]
    [InlineData(Doubt, "await AnyMessage(orRound: 5);")]
    [InlineData(Doubt, "await (Coin ? NextRound() : default);")]
    [InlineData(Doubt, "while (Coin) await NextRound();")]
    [InlineData(Never, "await Think();")]
    [InlineData(Never, "")]
    public Task Only_a_sure_wait_ends_the_round(string verdict, string wait) => OfProgram(
        verdict,
        $"await Rounds(9); SendAll(full); {wait} SendAll(full);",
        "NodeTask Pause(int rounds) => Rounds(rounds); async NodeTask Think() { _ = Coin; }");

    [Theory]
    [InlineData(Proved, "while (true) await Exchange<Full>(full);")]
    [InlineData(Proved, "await Exchange<Full>(full); SendAll(full);")]
    [InlineData(Proved, "foreach (var (_, from) in await Exchange<Ping>(ping)) Send(from, full);")]
    [InlineData(Never, "SendAll(full); await Exchange<Full>(full);")]
    [InlineData(Never, "await Exchange<Full>(full); SendAll(full); await Exchange<Full>(full);")]
    public Task An_exchange_is_a_send_and_then_a_sure_wait(string verdict, string body) => OfProgram(verdict, body);

    [Theory]
    [InlineData(true, "await AnyMessage<Ping>();")]
    [InlineData(false, "await AnyMessage<Half>();")]
    [InlineData(false, "await AnyMessage<Ping>(from: Ports[0]);")]
    public async Task Only_the_type_that_ended_a_wait_is_all_from_one_round(bool isProved, string wait)
    {
        var body = $"SendAll(ping); {wait} foreach (var (_, from) in Inbox<Ping>()) Send(from, full);";
        Assert.Equal(isProved, await Describe($"[NodeProgram] async NodeTask Go() {{ {body} }}") == "");
    }

    [Theory]
    [InlineData(Proved, "while (true) { SendAll(full); await NextRound(); }", "")]
    [InlineData(Proved, "for (var i = 0; i < 100000; i++) { SendAll(full); await NextRound(); }", "")]
    [InlineData(Proved, "foreach (var port in Ports) { SendAll(full); await NextRound(); }", "")]
    [InlineData(Proved, "SendAll(full); await NextRound(); await Go();", "")]
    [InlineData(Grows, "await NextRound(); while (Round < 9) SendAll(half);", "")]
    [InlineData(Doubt, "while (true) { SendAll(half); await UntilRound(9); }", "")]
    [InlineData(Doubt, "while (true) { SendAll(half); while (Coin) await NextRound(); }", "")]
    [InlineData(Never, "await Late(); SendAll(full);", "async NodeTask Late() { await NextRound(); SendAll(full); }")]
    [InlineData(Never, "SendAll(full); await Soon();", "async NodeTask Soon() { SendAll(full); await NextRound(); }")]
    [InlineData(Doubt, "await Odd();", "NodeTask Odd() { try { return NextRound(); } finally { SendAll(ping); } }")]
    public Task A_program_is_followed_from_wait_to_wait(string verdict, string body, string members) =>
        OfProgram(verdict, body, members);

    [Theory]
    [InlineData(Proved, "await NextRound(); foreach (var (_, from) in Inbox<Ping>()) Send(from, half);")]
    [InlineData(Proved, "await Rounds(1); foreach (var ask in Inbox<Ping>().Where(_ => Coin)) Send(ask.From, half);")]
    [InlineData(Doubt, "await Rounds(9); foreach (var (_, from) in Inbox<Ping>()) Send(from, half);")]
    [InlineData(Doubt, "await NextRound(); foreach (var ask in Inbox<Ping>()) Send((ask with { From = Ports[0] }).From, half);")]
    [InlineData(Grows, "await NextRound(); foreach (var ask in Inbox<Ping>()) SendAll(half);")]
    public Task An_inbox_holds_what_the_wait_let_in(string verdict, string body) =>
        OfProgram(verdict, $"while (true) {{ SendAll(ping); {body} }}");

    [Theory]
    [InlineData(Proved, "SendAll(full);")]
    [InlineData(Proved, "SendAll(full); WakeAt(1);")]
    [InlineData(Proved, "SendAll(full); WakeAt(Round + 2);")]
    [InlineData(Doubt, "SendAll(full); WakeAt(Id);")]
    [InlineData(Doubt, "SendAll(full); Array.ForEach([0L], WakeAt);")]
    public Task The_round_end_joins_round_0_only_if_the_start_can_wake_it(string verdict, string body) =>
        OfStart(verdict, body, "[OnRoundEnd] void End() => SendAll(full);");

    [Theory]
    [InlineData(Doubt, "[OnMessage] void On(Ping _) => SendAll(half);")]
    [InlineData(Doubt, "[OnMessage] void On(Ping _, Port from) => SendAll(half, except: from);")]
    [InlineData(Proved, "[OnMessage(OnePerRound = true)] void On(Ping _) => SendAll(full);")]
    [InlineData(Proved, "[OnMessage] void On(Ping _, Port from) => Send(from, full);")]
    [InlineData(Proved, "[OnMessage] void On(Ping _) => EnqueueAll(full);")]
    [InlineData(Doubt, "[OnMessage] void On(Ping _, Port from) { from = Ports[0]; Send(from, full); }")]
    [InlineData(Doubt, "[OnMessage] void On(Ping _, Port from) => Send(from, full); [OnWake] void W() => SendAll(full);")]
    [InlineData(Never, "[OnMessage] void On(Ping _, Port from) { Send(from, full); Send(from, full); }")]
    [InlineData(Doubt, "[OnWake] void Wake() => SendAll(full); [OnRoundEnd] void End() => SendAll(full);")]
    public Task A_handler_runs_once_for_each_message(string verdict, string members) => Is(verdict, Asks + members);

    [Theory]
    [InlineData(Proved, "SendAll(ping);", "Send(from, ping);", "")]
    [InlineData(Proved, "SendAll(ping); SendAll(ping);", "", "")]
    [InlineData(Doubt, "SendAll(ping); SendAll(ping); SendAll(ping);", "", "")]
    [InlineData(Doubt, "SendAll(ping);", "Send(from, ping); Send(from, ping);", "")]
    [InlineData(Proved, "EnqueueAll(ping); EnqueueAll(ping); EnqueueAll(ping);", "", "")]
    [InlineData(Doubt, "EnqueueAll(ping); EnqueueAll(ping); EnqueueAll(ping);", "", ", FillRounds = true")]
    public Task Answers_are_as_many_as_their_questions(string verdict, string start, string answer, string settings) =>
        Is(
        verdict,
        $$"""
        [OnStart] void Start() { {{start}} }
        [OnMessage] void On(Ping _, Port from) => Send(from, half);
        [OnMessage] void On(Half _, Port from) { {{answer}} }
        """,
        settings);

    [Theory]
    [InlineData(Proved, "if (done) return; done = true; SendAll(full);", "")]
    [InlineData(Proved, "if (!done) SendAll(full); done = true;", "")]
    [InlineData(Proved, "if (parent.HasValue) return; (parent, done) = (from, Coin); SendAll(full);", "")]
    [InlineData(Proved, "if (parent == null) SendAll(full); parent ??= from;", "")]
    [InlineData(Proved, "if (HasParent) return; Adopt(from); SendAll(full);", "")]
    [InlineData(Proved, "if (depth is not null) return; depth = Round + 1; SendAll(full);", "")]
    [InlineData(Proved, "if (Stage != DayOfWeek.Monday) return; Stage = DayOfWeek.Friday; SendAll(full);", "")]
    [InlineData(Proved, "if (done) return; done = true; SendAll(full);", "[OnRoundEnd] void End() => done = false;")]
    [InlineData(Doubt, "if (done) return; SendAll(full);", "")]
    [InlineData(Doubt, "if (done) return; if (Coin) done = true; SendAll(full);", "")]
    [InlineData(Doubt, "if (done && Coin) return; done = true; SendAll(full);", "")]
    [InlineData(Doubt, "if (done) return; done = true; done = Coin ? done : false; SendAll(full);", "")]
    [InlineData(Doubt, "if (HasParent) return; parent = Coin ? from : null; SendAll(full);", "")]
    [InlineData(Doubt, "if (done) return; done = true; SendAll(full);", "[OnMessage] void On(Full _) => done = false;")]
    [InlineData(Doubt, "if (done) return; done = true; SendAll(full); Clear(out done);", "")]
    [InlineData(Doubt, "if (done) return; done = true; SendAll(full); ref var same = ref done; same = false;", "")]
    [InlineData(Doubt, "if (done) return; done = true; SendAll(full); _ = Ports.Any(_ => done = false);", "")]
    [InlineData(Doubt, "if (done) return; Set(); SendAll(full);", "[System.Diagnostics.Conditional(\"X\")] void Set() => done = true;")]
    public Task A_latch_lets_one_through(string verdict, string handler, string others) => Is(verdict, $$"""
        {{Asks}}
        bool done;
        Port? parent;
        Count? depth;
        DayOfWeek Stage { get; set; }
        bool HasParent => parent is { };
        void Adopt(Port port) => parent = port;
        static void Clear(out bool flag) => flag = false;
        [OnMessage] void On(Ping _1, Port from) { {{handler}} }
        {{others}}
        """);

    [Theory]
    [InlineData(Proved, "foreach (var id in AllIds) Send(id, full);")]
    [InlineData(Proved, "foreach (var id in AllIds.Where(id => id != Id)) Send(id, full);")]
    [InlineData(Proved, "foreach (var port in Ports) Send(port.Neighbour, full);")]
    [InlineData(Grows, "foreach (var port in Ports) Send(AllIds[0], half);")]
    [InlineData(Doubt, "foreach (var id in AllIds) Send(AllIds[Random.Next(AllIds.Length)], half);")]
    [InlineData(Doubt, "SendAll(full); Send(AllIds[Random.Next(AllIds.Length)], full);")]
    public Task The_clique_has_a_budget_for_each_pair(string verdict, string body) =>
        Is(verdict, $"[OnStart] void Start() {{ {body} }}", ", Model = Model.CongestedClique");

    [Fact]
    public Task A_broadcast_is_a_load_too() =>
        Is(Never, "[OnStart] void Start() { SendAll(full); SendAll(full); }", ", Model = Model.BroadcastCongest");

    [Theory]
    [InlineData(Proved, "[Protocol(Model = Model.Local)] partial class P", "Count", "foreach (var p in Ports) SendAll(x);")]
    [InlineData(Proved, "[Protocol] partial class P<[MaxWidth(2, 0)] T> where T : struct, IPayload<T>", "T", "SendAll(x); SendAll(x);")]
    [InlineData(Doubt, "[Protocol] partial class P<[MaxWidth(4)] T> where T : struct, IPayload<T>", "T", "SendAll(x); SendAll(x);")]
    [InlineData(Doubt, "[Message] record struct M(BigCount? A, BigCount? B); [Protocol] partial class P", "M", "SendAll(x); SendAll(x);")]
    public async Task Only_the_least_width_of_a_message_is_sure(string verdict, string header, string type, string body)
    {
        var found = await new Build($$"""
            {{Check.Usings}}{{header}}
            {
                [OnStart] void Start() { {{type}} x = default; {{body}} }
                [OnMessage] void On({{type}} _) { }
            }
            """).LoadVerdicts();
        Assert.Equal(verdict, string.Concat(found.Select(each => each.Id)));
    }

    [Fact]
    public async Task Each_diagnostic_gives_the_sum_the_other_places_and_the_mends() => await Verify(string.Join(
        "\n\n",
        await Describe("[OnStart] void Start() {\nSendAll(half);\nSendAll(ping);\nSendAll(full);\nTell(); }\n"
            + "void Tell() => SendAll(full);"),
        await Describe(
            "[NodeProgram] async NodeTask Go() {\nforeach (var port in Ports)\nSendAll(half);\nawait NextRound(); }"),
        await Describe("[OnStart] void Start() {\nfor (var i = 0; i < 3; i++)\nSendAll(half); }"),
        await Describe(Asks + "\n[OnMessage] void On(Ping _) => SendAll(half);"),
        await Describe("[OnStart] void Start() {\nif (Coin) SendAll(full);\nSendAll(full); }"),
        await Describe("[OnStart] void Start() =>\nPorts.ToList().ForEach(port => Send(port, half));")));
}
