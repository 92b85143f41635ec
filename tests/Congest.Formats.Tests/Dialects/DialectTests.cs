using System.Text;
using Xunit.Abstractions;

namespace Congest.Formats.Tests.Dialects;

public class DialectTests(ITestOutputHelper output)
{
    /// <summary>The last number is the most that may be refused, in per cent.</summary>
    [Theory]
    [InlineData("edges", 4)]
    [InlineData("edges both ways", 1)]
    [InlineData("named ends", 1)]
    [InlineData("unknown ends", 12)]
    [InlineData("index, no header", 60)]
    [InlineData("counts first", 20)]
    [InlineData("word between", 25)]
    [InlineData("brackets", 2)]
    [InlineData("adjacency", 10)]
    [InlineData("matrix", 5)]
    [InlineData("metis", 0)]
    [InlineData("tgf", 0)]
    [InlineData("dimacs", 0)]
    [InlineData("marked up", 0)]
    [InlineData("ids and dates", 45)]
    [InlineData("codes and keys", 50)]
    [InlineData("serial names", 25)]
    [InlineData("an edge a column", 100)]
    [InlineData("nodes above edges", 100)]
    [InlineData("lone count", 75)]
    [InlineData("units", 100)]
    [InlineData("floats as ends", 40)]
    [InlineData("hash marks", 25)]
    [InlineData("write.table", 15)]
    [InlineData("commas in labels", 2)]
    [InlineData("parallel links", 0)]
    [InlineData("dot defaults", 0)]
    public void A_graph_comes_back_as_itself_or_is_refused(string name, int mostRefused)
    {
        var trials = Files.Trials(400);
        var random = new Random(name.Sum(letter => letter));
        var dialect = new Dialect(random);
        List<string> misread = [], refused = [];
        for (var trial = 0; trial < trials; trial++)
        {
            var (meant, text) = Dialect.All[name](dialect, Drawn.Draw(random));
            var encoding = dialect.Pick(new UTF8Encoding(false), Encoding.UTF8, Encoding.Unicode, Encoding.Latin1);
            if (text.Contains('→')) encoding = Encoding.UTF8;
            try
            {
                var file = Files.Read(
                    [.. encoding.Preamble, .. encoding.GetBytes(text.ReplaceLineEndings(dialect.Pick("\n", "\r\n")))]);
                if (file.Spelled() != meant.Spelled) misread.Add($"{text}=> {file.Spelled()}");
            }
            catch (GraphFileException refusal)
            {
                refused.Add($"{text}=> {refusal.Message}");
            }
        }

        output.WriteLine($"{name}: {misread.Count} misread and {refused.Count} refused of {trials}");
        Assert.True(misread.Count == 0, misread.MinBy(text => text.Length));
        Assert.True(100 * refused.Count <= mostRefused * trials,
            $"{refused.Count}, as {refused.MinBy(text => text.Length)}");
    }
}
