namespace Congest.Formats.Tests;

/// <summary>What a file's reading says of itself, and what the file may say against it.</summary>
public class ReadingTests
{
    const string Keys = "<graphml><key id='k' attr.name='@'/><key id='j' attr.name='$'/><graph><node id='a'/>" +
        "<node id='b'/><edge source='a' target='b'><data key='k'>2</data><data key='j'>%</data></edge>" +
        "</graph></graphml>";

    [Theory]
    [InlineData("From,To,Weight\na,b,2\n", "From", "To", "Weight")]
    [InlineData("a b 2\nb c 1\n", "1", "2", "3")]
    [InlineData("a b\nb c\n", "1", "2", null)]
    [InlineData("name,bus0,bus1,bus2,length\nL,a,b,,2\nM,b,c,,4\n", "bus0", "bus1", "length")]
    [InlineData("a b 0 {'weight': 2}\na b 1 {'weight': 1}\n", "1", "2", "weight")]
    [InlineData("Source,Target,Type,timeset\na,b,Directed,2020-01-01\n", "Source", "Target", null)]
    [InlineData("% sym posweighted\n1 2 5 7\n2 3 6 9\n", "1", "2", "3")]
    [InlineData("""[{"from": "a", "to": "b", "Edge Weight": 2, "weight_unit": "kg"}]""", "from", "to", "Edge Weight")]
    [InlineData("from,to,weight_unit,Edge Weight\na,b,kg,2\n", "from", "to", "Edge Weight")]
    [InlineData("p sp 2 2\na 1 2 3\na 2 1 3\n", null, null, "weight")]
    public void A_reading_names_its_ends_and_weight(string text, string? source, string? target, string? weight)
    {
        var reading = Files.Read(text, new() { Strict = true, Duplicates = Duplicates.Once }).Reading;
        Assert.Equal((source, target, weight), (reading.Source, reading.Target, reading.Weight));
        Assert.Null(Files.Read(text, new() { Unweighted = true }).Reading.Weight);
    }

    [Theory]
    [InlineData("from,to,s_nom\na,b,2\n", "--weight s_nom or --unweighted")]
    [InlineData("from,to,length,lanes\na,b,2,3\n", "--weight length, --weight lanes or")]
    [InlineData("from,to,road,max speed\na,b,A,3\n", "--weight \"max speed\" or --unweighted")]
    [InlineData("from,to,$(x)\na,b,2\n", "--weight '$(x)' or")]
    [InlineData("a b 2 7\nb c 1 9\n", "--weight 3, --weight 4 or")]
    [InlineData("graph { a -- b [label=4] }", "--weight label or --unweighted")]
    [InlineData("a b 0\nb c 1\nc a 0\n", "0 on most edges")]
    [InlineData("a b\nb a\n", "--duplicates once")]
    [InlineData("a b\na b\n", "--duplicates sum")]
    [InlineData("0,a,b,2\n1,b,c,5\n", "--source 2 --target 3")]
    [InlineData("here,there,via,cost\na,b,c,2\nb,c,a,5\n", "--source here --target there")]
    [InlineData("Left Right\n1 2\n2 3\n", "--source Left --target Right")]
    [InlineData("2024\n1 2\n2 3\n3 1\n", "--format counted")]
    [InlineData("3 3\n2 3\n1 3\n1 2\n", "--format metis")]
    [InlineData("from,to\na,b\n#a,c\nb,c\n", "line 3 is shaped like an edge")]
    public void A_guess_comes_with_the_way_to_settle_it_and_strict_refuses_it(string text, string remedy)
    {
        var file = Files.Read(text);
        Assert.Contains(file.Reading.Guesses, guess => guess.Contains(remedy, StringComparison.Ordinal));
        file.HasNote(remedy);
        Files.Refusal(text, new() { Strict = true }).Says(null, remedy);
    }

    [Theory]
    [InlineData("a|b|0|bgp\nb|c|0|bgp\n", "0 on every edge")]
    [InlineData("u,v,key,osmid\n1,2,0,77\n2,3,0,95\n", "weights or ids")]
    [InlineData("a b 501\nb c 502\nc d 503\nd e 504\ne a 505\n", "weights or ids")]
    [InlineData("a b 0\na b 1\nb c 0\n", "weights or ids")]
    [InlineData("from,to,lanes,length\na,b,2,70\n", "--weight lanes, --weight length or")]
    [InlineData("from,to,length,cost\na,b,2,70\n", "--weight length, --weight cost or")]
    [InlineData("fbus,tbus,r,rateA,rateB\n1,2,0.1,5,5\n2,3,0.2,6,6\n", "--weight r, --weight rateA")]
    [InlineData("from,to,weight_2019,weight_2020\na,b,2,3\n", "--weight weight_2019, --weight weight_2020")]
    [InlineData("from,to,road,length\na,b,A,5 km\n", "\"5 km\"")]
    public void Weights_that_the_file_speaks_against_are_refused_until_an_option_settles_them(string text, string cause)
    {
        Assert.Contains(cause, Files.Refusal(text).Message, StringComparison.Ordinal);
        Assert.Null(Files.Read(text, new() { Unweighted = true }).Reading.Weight);
    }

    [Theory]
    [InlineData("0,1,0,3,2\n1,2,2,0,3\n", "edge_index")]
    [InlineData("src,0,1,0,3,2\ndst,1,2,2,0,3\n", "edge_index")]
    [InlineData("3 3\n1 2 2\n2 1 3\n3 3 1\n1 2 5\n2 3 5\n1 3 5\n", "seem to be nodes")]
    [InlineData("a -1.5 2\nb 7 -3\nc 0 0\na b 4\nb c 4\n", "seem to be nodes")]
    [InlineData("1 2 x y\n3 4 x y\n1 5 x z\n1 2 5\n2 3 6\n1 3 7\n", "blocks of different shapes")]
    [InlineData("from,to,capacity\nbus,bus,MW\na,b,5\nb,c,6\n", "a row of units")]
    [InlineData("from,to,capacity\n-,-,-\na,b,5\nb,c,6\n", "a row of units")]
    [InlineData("a b 1\nb c 1\nc d 1\nd e 1\ne f 1\na 7 -1\nb 9 2\nc 4 0\nd 8 3\ne 1 1\nf 5 2\n",
        "last 6 seem to be nodes")]
    [InlineData("from,to\nint,int\n1,2\n2,3\n", "a row of units")]
    [InlineData("from,to,km\na,b,5\nb,c,6\nEnd,of,list\n", "a footer")]
    [InlineData("5\n1 2 7\n2 3 7\n1 3 7\n", "(5 nodes, 3 listed edges), use --format counted")]
    [InlineData("from,to\n1,2.0\n2,3.0\n", "\"2\" and \"2.0\" are one number")]
    [InlineData("from,to\na,b\n#c,a\n", "\"#c\" may also be a node")]
    public void Rows_that_are_no_edges_are_refused_with_or_without_weights(string text, string cause)
    {
        foreach (var isUnweighted in new[] { false, true })
        {
            var refusal = Files.Refusal(text, new() { Unweighted = isUnweighted }).Message;
            Assert.Contains(cause, refusal, StringComparison.Ordinal);
            Assert.DoesNotContain("--unweighted", refusal, StringComparison.Ordinal);
        }
    }

    [Fact]
    public void Attributes_are_named_as_weights_by_the_rule_for_columns()
    {
        static string File(string one, string other, string value) =>
            Keys.Replace("@", one).Replace("$", other).Replace("%", value);
        Assert.Equal("a-b:2", Files.Read(File("Edge Weight", "fontweight", "bold")).Spelled());
        Assert.Equal("a-b:5", Files.Read(File("Edge Weight", "capacity", "5")).Spelled());
        Files.Refusal(File("weight1", "weight2", "5")).Says(null, "--weight weight1, --weight weight2");
    }

    [Fact]
    public void A_column_that_is_asked_for_as_the_weight_is_no_end()
    {
        const string Lines = "here,there,rateA,rateB\na,b,2,3\nb,c,3,4\n";
        Assert.Equal("a-b:2 b-c:3", Files.Read(Lines, new() { Weight = "rateA" }).Spelled());
    }

    [Theory]
    [InlineData("weight", "endopen='5'", "startopen='5'")]
    [InlineData("capacity", "end='5'", "start='6'")]
    [InlineData("Edge Weight", "timestamp='5'", "timestamp='6'")]
    public void A_weight_that_changes_with_time_is_refused(string title, string before, string after)
    {
        string File(int later) => $"""
            <gexf><graph><attributes class='edge'><attribute id='0' title='{title}'/></attributes>
            <nodes><node id='a'/><node id='b'/></nodes><edges><edge source='a' target='b'><attvalues>
            <attvalue for='0' value='2' {before}/><attvalue for='0' value='{later}' {after}/>
            </attvalues></edge></edges></graph></gexf>
            """;
        Files.Refusal(File(3)).Says(3, "other weights at other times");
        Assert.Equal("a-b:2", Files.Read(File(2)).Spelled());
    }
}
