using System.Text;

namespace Congest.Formats.Tests;

public class FuzzTests
{
    static readonly string[] Fragments =
    [
        "\n", "\r", " ", "\t", ",", ";", "|", "\"", "'", "\\", "#", "%", "[", "]", "{", "}", "(", ")", "<", ">",
        "&", "=", ":", "-", "--", "+", ".", "e", "0", "1", "-1", "1e400", "1e-400", "99999999999999999999",
        "2147483648", "NaN", "null", "\\ud800", "é", "\u00A0", "\uFEFF", "/*", "*Matrix\n", "*Vertices 3\n",
        "weight", "source", "subgraph", "np.", "sep=",
    ];

    static readonly GraphFormat[] Formats = Enum.GetValues<GraphFormat>();

    static readonly ReadOptions[] Options =
    [
        new(), new(), new() { Unweighted = true }, new() { Weight = "4" }, new() { Duplicates = Duplicates.Once },
        new() { KCore = 2, LargestComponent = true }, new() { KeepAttributes = true, ForMinimumCut = true },
        new() { Source = "3", Target = "1" },
    ];

    [Theory]
    [MemberData(nameof(Samples.AllFormats), MemberType = typeof(Samples))]
    public void A_damaged_file_gives_a_sound_graph_or_our_own_error(GraphFormat format)
    {
        var trials = Files.Trials(2500);
        var random = new Random((int)format);
        var graphs = 0;
        for (var trial = 0; trial < trials; trial++)
        {
            var bytes = Damage(Samples.ByFormat.GetValueOrDefault(format) ?? Samples.Unweighted[format], random);
            var options = Options[random.Next(Options.Length)];
            if (trial % 4 == 0)
                options = options with { Format = trial % 8 == 0 ? format : random.GetItems(Formats, 1)[0] };
            try
            {
                var graph = Files.Read(bytes, options).Graph;
                Assert.True(graph.NodeCount >= 2);
                Assert.Equal(Graph.FromEdges(graph.NodeCount, graph.Edges).TotalWeight, graph.TotalWeight);
                graphs++;
            }
            catch (GraphFileException refusal)
            {
                Assert.DoesNotContain(refusal.Message, char.IsControl);
            }
            catch (Exception fault)
            {
                Assert.Fail($"{options}\n{Encoding.UTF8.GetString(bytes)}\n{fault}");
            }
        }

        Assert.InRange(graphs, trials / 100, trials - trials / 100);
    }

    [Theory]
    [InlineData(GraphFormat.EdgeList)]
    [InlineData(GraphFormat.Metis)]
    [InlineData(GraphFormat.Dimacs)]
    [InlineData(GraphFormat.MatrixMarket)]
    [InlineData(GraphFormat.GraphML)]
    [InlineData(GraphFormat.Gexf)]
    [InlineData(GraphFormat.Gml)]
    [InlineData(GraphFormat.Dot)]
    [InlineData(GraphFormat.NodeLinkJson)]
    public void A_format_that_can_show_that_it_lost_lines_is_never_read_without_them(GraphFormat format)
    {
        var lines = Samples.ByFormat[format].TrimEnd().Split('\n');
        for (var kept = 1; kept < lines.Length; kept++)
            Files.Refusal(string.Join('\n', lines[..kept]) + "\n", new() { Format = format });
    }

    static byte[] Damage(string text, Random random)
    {
        List<byte> bytes = [.. Encoding.UTF8.GetBytes(text)];
        for (var changes = random.Next(1, 5); changes > 0 && bytes.Count > 0; changes--)
        {
            var at = random.Next(bytes.Count);
            var length = random.Next(Math.Min(bytes.Count - at, 20) + 1);
            switch (random.Next(8))
            {
                case 0: bytes[at] = (byte)random.Next(256); break;
                case 1: bytes.RemoveRange(at, bytes.Count - at); break;
                case 2 or 3: bytes.RemoveRange(at, length); break;
                case 4: bytes.InsertRange(random.Next(bytes.Count), bytes.GetRange(at, length)); break;
                default: bytes.InsertRange(at, Encoding.UTF8.GetBytes(Fragments[random.Next(Fragments.Length)])); break;
            }
        }

        return [.. bytes];
    }
}
