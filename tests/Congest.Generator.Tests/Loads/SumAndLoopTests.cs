using static Congest.Generator.Tests.Verdict;

namespace Congest.Generator.Tests;

public class SumAndLoopTests
{
    [Theory]
    [InlineData(Proved, "SendAll(half); SendAll(half);")]
    [InlineData(Proved, "if (Coin) SendAll(full); else SendAll(full);")]
    [InlineData(Proved, "SendAll(full); EnqueueAll(full); EnqueueAll(full);")]
    [InlineData(Proved, "var odd = Coin; if (odd) SendAll(full); if (!odd) SendAll(full);")]
    [InlineData(Proved, "if (Coin) { SendAll(full); return; } SendAll(full);")]
    [InlineData(Proved, "switch (Id % 3) { case 0: SendAll(full); break; case 1: SendAll(full); break; }")]
    [InlineData(Never, "SendAll(full); SendAll(full);")]
    [InlineData(Never, "if (Coin) SendAll(full); else { SendAll(half); SendAll(half); } SendAll(full);")]
    [InlineData(Never, "SendAll(full); Send(Ports[Random.Next(Ports.Count)], full);")]
    [InlineData(Never, "var port = Ports[Random.Next(Ports.Count)]; Send(port, full); Send(port, full);")]
    [InlineData(Never, "Send(Ports[0], full); SendAll(full);")]
    [InlineData(Never, "foreach (var port in Ports) Send(port, full); SendAll(full);")]
    [InlineData(Grows, "SendAll(half); SendAll(half); SendAll(half);")]
    [InlineData(Grows, "var some = Ports.ToSet(_ => Coin); SendAll(full, to: some); SendAll(full, to: some);")]
    [InlineData(Doubt, "if (Coin) SendAll(full); SendAll(full);")]
    [InlineData(Doubt, "Send(Ports[0], full); Send(Ports[1], full);")]
    [InlineData(Doubt, "var port = Ports[0]; Send(port, full); port = Ports[1]; Send(port, full);")]
    [InlineData(Doubt, "var port = Ports[0]; Send(port, full); port = Coin ? Ports[1] : Ports[2]; Send(port, full);")]
    [InlineData(Doubt, "var port = Ports[0]; Send(port, full); SendAll(full, except: port);")]
    [InlineData(Doubt, "for (var i = 0; i < 20; i++) if (Coin) SendAll(ping);")]
    public Task Sends_in_one_round_add_up(string verdict, string body) => OfStart(verdict, body);

    [Theory]
    [InlineData(Proved, "for (var i = 0; i < 2; i++) SendAll(half);")]
    [InlineData(Proved, "for (var i = 7; i > 0; i -= 1) SendAll(ping);")]
    [InlineData(Proved, "for (var i = 0; i < 2 && i < Ports.Count; i++) SendAll(half);")]
    [InlineData(Proved, "foreach (var port in Ports.Take(2)) SendAll(half);")]
    [InlineData(Proved, "foreach (var i in Enumerable.Range(5, 2)) SendAll(half);")]
    [InlineData(Proved, "foreach (var each in new[] { half, half }) SendAll(each);")]
    [InlineData(Proved, "foreach (var port in Ports) { SendAll(full); break; }")]
    [InlineData(Proved, "var sent = 0; foreach (var port in Ports) { SendAll(half); if (++sent == 2) break; }")]
    [InlineData(Grows, "for (var i = 0; i < 3; i++) SendAll(half);")]
    [InlineData(Grows, "foreach (var port in Ports.Take(3)) SendAll(half);")]
    [InlineData(Grows, "foreach (var port in Ports) SendAll(ping);")]
    [InlineData(Grows, "for (var i = 0; i < NodeCount; i++) Send(Ports[0], ping);")]
    [InlineData(Grows, "var left = new Queue<Port>(Ports); while (left.TryDequeue(out _)) SendAll(ping);")]
    [InlineData(Grows, "foreach (var one in Ports) foreach (var other in Ports) Send(one, ping);")]
    [InlineData(Grows, "foreach (var one in Ports) foreach (var other in Ports) Send(other, ping);")]
    [InlineData(Grows, "var list = Ports.Take(1).ToList(); list.AddRange(Ports); foreach (var p in list) SendAll(ping);")]
    [InlineData(Doubt, "foreach (var port in Ports) if (port.Index == 0) SendAll(full);")]
    [InlineData(Doubt, "foreach (var port in Ports) { SendAll(half); if (port.Index == 1) break; }")]
    [InlineData(Doubt, "for (var i = 0; i < Math.Min(2, Ports.Count); i++) SendAll(half);")]
    [InlineData(Doubt, "again: if (Coin) SendAll(half); if (Coin) goto again;")]
    public Task A_loop_multiplies(string verdict, string body) => OfStart(verdict, body);

    [Theory]
    [InlineData(Proved, "foreach (var port in Ports) Send(port, full);")]
    [InlineData(Proved, "foreach (var port in Ports.ToSet(_ => Coin)) { Send(port, half); Send(port, half); }")]
    [InlineData(Proved, "foreach (var port in Ports.Where(_ => Coin).OrderBy(p => p.Weight).ToList()) Send(port, full);")]
    [InlineData(Proved, "for (var i = 0; i < Ports.Count; i++) Send(Ports[i], full);")]
    [InlineData(Proved, "for (var i = Ports.Count - 1; i >= 0; i--) { var port = Ports[i]; Send(port, full); }")]
    [InlineData(Proved, "foreach (var port in Ports) Tell(port); void Tell(Port to) => Send(to, full);")]
    [InlineData(Doubt, "foreach (var port in Ports.Concat(Ports)) Send(port, full);")]
    [InlineData(Doubt, "foreach (var port in Ports.Select(p => Ports[p.Index / 2])) Send(port, full);")]
    [InlineData(Doubt, "for (var i = 0; i < Ports.Count; i++) { Send(Ports[i], full); if (Coin) i--; }")]
    [InlineData(Doubt, "foreach (var port in Ports) { var to = port; if (Coin) to = Ports[0]; Send(to, full); }")]
    [InlineData(Doubt, "foreach (var port in Ports) { var to = port; Set(ref to); Send(to, full); }")]
    public Task A_loop_over_ports_uses_each_once(string verdict, string body) =>
        OfStart(verdict, body, "void Set(ref Port port) => port = Ports[0];");

    [Theory]
    [InlineData(Proved, "Tell();", "void Tell() => SendAll(full);")]
    [InlineData(Never, "Tell(); Tell();", "void Tell() => SendAll(full);")]
    [InlineData(Never, "Tell(Ports[0]); Tell(Ports[0]);", "void Tell(Port to) => Send(to, full);")]
    [InlineData(Doubt, "Tell(Ports[0]); Tell(Ports[1]);", "void Tell(Port to) => Send(to, full);")]
    [InlineData(Proved, "Tell(true); Tell(false);", "void Tell(bool really) { if (really) SendAll(full); }")]
    [InlineData(Proved, "Tell(2);", "void Tell(int left) { if (left == 0) return; SendAll(half); Tell(left - 1); }")]
    [InlineData(Doubt, "Tell(Id);", "void Tell(long left) { if (left == 0) return; Tell(left - 1); SendAll(half); }")]
    [InlineData(Doubt, "Tell();", "void Tell() { if (Coin) Tell(); SendAll(half); }")]
    [InlineData(Doubt, "_ = Loud + Loud;", "int Loud { get { if (Coin) SendAll(full); return 1; } }")]
    [InlineData(Doubt, "Loud++;", "int Loud { get { SendAll(full); return 1; } set { if (Coin) SendAll(full); } }")]
    [InlineData(Proved, "Loud = Coin ? 1 : 2;", "int Loud { get { SendAll(full); return 1; } set => SendAll(full); }")]
    [InlineData(Doubt, "(Loud, Loud) = (1, 2);", "int Loud { set { if (Coin) SendAll(full); } }")]
    [InlineData(Doubt, "this[0] = this[1];", "int this[int i] { get { SendAll(full); return i; } set => SendAll(full); }")]
    [InlineData(Proved, "", "void Unused() { SendAll(full); SendAll(full); }")]
    public Task Calls_are_followed(string verdict, string body, string members) => OfStart(verdict, body, members);

    [Theory]
    [InlineData("Ports.ToList().ForEach(_ => SendAll(half));", "")]
    [InlineData("Ports.ToList().ForEach(Tell);", "void Tell(Port _) => SendAll(half);")]
    [InlineData("new List<Half>().ForEach(SendAll);", "")]
    [InlineData("_ = Talk().Count();", "IEnumerable<int> Talk() { SendAll(half); yield return 1; }")]
    [InlineData("Other.Use(this);", "static class Other { public static void Use(P node) => node.SendAll(half); }")]
    [InlineData("try { throw new Exception(); } catch when (Said()) { }", "bool Said() { SendAll(half); return true; }")]
    [InlineData("Said += () => { };", "event Action Said { add => SendAll(half); remove { } }")]
    public Task What_cannot_be_followed_is_not_proved(string body, string members) => OfStart(Doubt, body, members);

    [Theory]
    [InlineData(Doubt, "try { SendAll(full); } finally { SendAll(full); }")]
    [InlineData(Doubt, "try { Fail(); } catch (FormatException) { SendAll(full); }")]
    [InlineData(Doubt, "try { try { Fail(); } finally { _ = Coin; } } catch { SendAll(full); }")]
    [InlineData(Doubt, "try { if (Coin) return; } finally { SendAll(full); } SendAll(full);")]
    [InlineData(Proved, "try { SendAll(half); } catch { SendAll(half); }")]
    [InlineData(Proved, "foreach (var port in Ports) { try { _ = Coin; } finally { Send(port, full); } }")]
    public Task Exceptions_are_followed(string verdict, string body) =>
        OfStart(verdict, body, "void Fail() { SendAll(full); throw new FormatException(); }");

    [Theory]
    [InlineData(Proved, "if (f#) SendAll(ping);", 7)]
    [InlineData(Doubt, "if (f#) SendAll(ping);", 30)]
    [InlineData(Proved, "if (f#) count++; else count--; if (!f#) count = #;", 30)]
    public Task Branches_in_a_row_do_not_multiply_the_work(string verdict, string branch, int count)
    {
        string Each(string text) =>
            string.Concat(Enumerable.Range(0, count).Select(index => text.Replace("#", $"{index}")));
        return OfStart(
            verdict,
            Each(branch) + "foreach (var port in Ports) { " + Each("if (f#) count++;") + " Send(port, half); }",
            Each("[Input] bool f#;") + "int count;");
    }
}
