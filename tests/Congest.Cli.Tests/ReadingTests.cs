using static Congest.Cli.Tests.Invocation;

namespace Congest.Cli.Tests;

/// <summary>A result says how its file was read.</summary>
public class ReadingTests
{
    const string Lines = "from,to,s_nom\na,b,2\nb,c,3\n", Guess = "\"s_nom\" was taken as the weight";

    [Fact]
    public void A_file_that_names_its_columns_needs_no_note()
    {
        var run = Of("mincut - --strict");
        Assert.Equal((0, ""), (run.Status, run.Error));
        Assert.Contains("csv: ends in \"source\" and \"target\", weights from the column \"weight\"", run.Output,
            StringComparison.Ordinal);
        Assert.Equal("""{"format":"csv","source":"source","target":"target","weight":"weight","guesses":[]}""",
            JsonOf("mincut -")["reading"]!.ToJsonString());
    }

    [Theory]
    [InlineData("mincut -", false)]
    [InlineData("inspect -", false)]
    [InlineData("compare - --algorithm gather", false)]
    [InlineData("run ids -", true)]
    public void A_guess_stands_beside_the_answer_and_strict_refuses_it(string line, bool isAuthors)
    {
        var app = isAuthors ? new CongestApp().Add("ids", network => network.Ids) : null;
        Assert.Matches($"Guess +{Guess}", Of(line, Lines, app: app).Output);
        var reading = Of(line + " --json", Lines, app: app).Json["reading"]!;
        Assert.StartsWith(Guess, (string?)Assert.Single(reading["guesses"]!.AsArray()), StringComparison.Ordinal);

        var strict = Of(line + " --strict", Lines, app: app);
        Assert.Equal((2, ""), (strict.Status, strict.Output));
        Assert.Contains("--weight s_nom", strict.Error, StringComparison.Ordinal);
        Assert.Equal(0, Of(line + " --strict --weight s_nom", Lines, app: app).Status);
    }

    [Fact]
    public void A_report_has_the_reading_and_its_guesses()
    {
        using var folder = new Folder();
        Assert.Equal(0, Of("mincut - --report", Lines, folder["cut.html"]).Status);
        var page = File.ReadAllText(folder["cut.html"]);
        Assert.Matches("\"reading\":\"ends in [^,]*from[^,]*, weights from the column [^,]*s_nom", page);
        Assert.Matches("\"guesses\":\\[\"[^\\]]*was taken as the weight", page);
    }
}
