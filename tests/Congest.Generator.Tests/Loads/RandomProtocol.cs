using System.Text;

namespace Congest.Generator.Tests;

/// <summary>
/// Writes a protocol from a small grammar of sends, branches, loops, waits, latches and helpers. Each send and each
/// call has a line of its own, which tells the class <c>Probe</c> that it was passed.
/// </summary>
sealed class RandomProtocol(int seed)
{
    public const string Shared = """
        [Message] readonly record struct Full(Count A, Count B, [Bits(8)] int C);
        [Message] readonly record struct Half(Count A);
        [Message] readonly record struct Flags([Bits(7)] int A);

        public static class Probe
        {
            public static readonly HashSet<int> Lines = [];
            public static void Passed([System.Runtime.CompilerServices.CallerLineNumber] int line = 0) =>
                Lines.Add(line);
        }

        """;

    static readonly string[] Messages = ["Full", "Full", "Half", "Half", "Flags"];
    static readonly string[] Assignments = ["a = true;", "a = false;", "b = Coin;", "b = false;", "parent = null;"];

    readonly Random random = new(seed);
    readonly StringBuilder text = new();
    int names;

    /// <param name="Port">A port that is in scope, if any.</param>
    /// <param name="CanWait">Whether this is a part of the program.</param>
    /// <param name="CanCall">Whether it may call the helpers, which call nothing but themselves.</param>
    /// <param name="Depth">How many statements it is inside.</param>
    sealed record Scope(string? Port = null, bool CanWait = false, bool CanCall = true, int Depth = 0);

    public string Write(string name)
    {
        text.Append("[Protocol(Words = 2)] public partial class ").Append(name).AppendLine(" {");
        text.AppendLine("bool a, b; Port? parent; bool Coin => Random.NextBool();");

        // One doubt is enough for a protocol, and hides a missed one. So some have a latch or a wait, and little else.
        if (Chance(0.15)) LoneLatch();
        else Methods();
        return text.AppendLine("}").ToString();
    }

    void LoneLatch()
    {
        text.AppendLine("[OnStart] void Start() { EnqueueAll(new Flags()); }");
        text.AppendLine("[OnMessage] void On(Full message) { } [OnMessage] void On(Half message) { }");
        text.AppendLine("[OnMessage] void On(Flags message, Port from) {");
        var opening = Latch(new("from", CanCall: false));
        if (Chance(0.6)) text.AppendLine(Pick(opening, $"if (Coin) {opening}"));
        text.AppendLine("}");
    }

    void Methods()
    {
        var isSparse = Chance(0.2);
        var hasProgram = isSparse || Chance(0.4);
        var handlers = isSparse ? 0 : hasProgram ? 0.15 : 0.6;
        if (isSparse) SparseProgram();
        else if (hasProgram) Method("[NodeProgram] async NodeTask Go()", new(CanWait: true), 1, statements: 4);
        if (hasProgram) Method("async NodeTask Procedure()", new(CanWait: true, CanCall: false), 1);
        else text.AppendLine("[OnStart] void Start() { if (Coin) SendAll(new Half()); }");
        foreach (var message in Messages.Distinct())
            Method($"[OnMessage] void On({message} message, Port from)", new("from"), handlers);
        Method("[OnRoundEnd] void End()", new(), 0.15);
        Method("[OnWake] void Wake()", new(), 0.15);
        Method("void Helper(Port to)", new("to", CanCall: false), 1);
        text.AppendLine("void Repeat(int left) { if (left <= 0) return; SendAll(new Half()); Repeat(left - 1); }");
    }

    void SparseProgram()
    {
        text.AppendLine("[NodeProgram] async NodeTask Go() {");
        if (Chance(0.7)) Wait();
        Send(new());
        Wait();
        Send(new());
        text.AppendLine("}");
    }

    void Method(string header, Scope scope, double hasBody, int statements = 2)
    {
        text.AppendLine(header);
        Block(scope, Chance(hasBody) ? random.Next(1, statements + 1) : 0);
    }

    void Block(Scope scope, int statements)
    {
        text.AppendLine("{");
        for (var index = 0; index < statements; index++) Statement(scope);
        text.AppendLine("}");
    }

    void Nest(string header, Scope scope)
    {
        text.AppendLine(header);
        Block(scope with { Depth = scope.Depth + 1 }, random.Next(1, 3));
    }

    void Statement(Scope scope)
    {
        switch (random.Next(scope.Depth >= 2 ? 5 : 11))
        {
            case 0 or 1: Send(scope); break;
            case 2: text.AppendLine(Pick(Assignments)); break;
            case 3 when scope.CanCall: Call(scope); break;
            case 3 or 4 when scope.CanWait: SendAroundWait(scope); break;
            case 3 or 4: text.AppendLine(Pick("WakeAt(Round + 1);", "EnqueueAll(new Half());", "a = false;")); break;
            case 5: Branch(scope); break;
            case 6 or 7: Latch(scope); break;
            case 8 or 9: Loop(scope); break;
            default: Try(scope); break;
        }
    }

    void Send(Scope scope)
    {
        var message = $"new {Pick(Messages)}()";
        var port = scope.Port ?? "Ports[0]";
        Probed(Pick(
            $"SendAll({message});",
            $"Send({port}, {message});",
            $"Send({port}, {message});",
            $"SendAll({message}, except: {port});",
            $"SendAll({message}, to: Ports.ToSet(_ => Coin));"));
    }

    void Call(Scope scope) => Probed(Pick(
        $"Helper({scope.Port ?? "Ports[0]"});",
        $"Repeat({Pick("1", "2", "(int)(Id % 4)")});",
        scope.CanWait ? "await Procedure();" : "Helper(Ports[Ports.Count - 1]);"));

    void SendAroundWait(Scope scope)
    {
        if (Chance(0.6)) Send(scope);
        Wait();
        if (Chance(0.6)) Send(scope);
    }

    void Wait()
    {
        var wait = Pick(
            "NextRound()", "NextRound()", "AnyMessage()", "Rounds(2)", "Rounds(Id % 2)", "UntilRound(1)",
            "AnyMessage(orRound: 1)", "UntilRound(Round + 1)", "Rounds(Id % 3)", "Exchange(new Half())");
        text.Append("await ").Append(wait).AppendLine(";");
    }

    void Branch(Scope scope)
    {
        Nest($"if ({Pick("Coin", "a", "!a", "b", "Id == 0", "parent is null", "a && Coin", "a || b")})", scope);
        if (Chance(0.4)) Nest("else", scope);
    }

    /// <returns>The statement that would open the latch again.</returns>
    string Latch(Scope scope)
    {
        var (test, closing, opening) = Pick(
            ("!a", "a = true;", "a = false;"),
            ("!b", "b = true;", "b = false;"),
            ("parent is null", $"parent = {scope.Port ?? "Ports[0]"};", "parent = null;"));
        text.Append("if (").Append(test).Append(") { ").AppendLine(Chance(0.2) ? $"if (Coin) {closing}" : closing);
        Send(scope);
        if (Chance(0.3)) Statement(scope with { Depth = 2 });
        text.AppendLine("}");
        return opening;
    }

    void Loop(Scope scope)
    {
        var name = $"v{names++}";
        var inbox = $"Inbox<{Pick(Messages)}>().ToList()";
        var (header, port) = Pick(
            ($"foreach (var {name} in Ports.ToSet())", name),
            ($"foreach (var {name} in Ports.Where(_ => Coin))", name),
            ($"foreach (var {name} in Ports.Take(2))", name),
            ($"for (var {name} = 0; {name} < Ports.Count; {name}++)", $"Ports[{name}]"),
            ($"for (var {name} = 0; {name} < 2; {name}++)", scope.Port),
            scope.CanWait ? ($"foreach (var (_, {name}) in {inbox})", name) : ("while (Coin)", scope.Port));
        Nest(header, scope with { Port = port });
    }

    void Try(Scope scope)
    {
        Nest("try {", scope);
        text.AppendLine("if (Coin) throw new FormatException(); }");
        Nest("catch (FormatException)", scope with { CanWait = false });
        if (Chance(0.4)) Nest("finally", scope with { CanWait = false });
    }

    void Probed(string statement) => text.Append(statement).AppendLine(" Probe.Passed();");

    bool Chance(double probability) => random.NextDouble() < probability;

    T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
}
