using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Studies.Designs;

namespace LayoutFarm.Tests.Formats.Results;

public class WideTableTests
{
    private const string Table = """
        Table 3. Costs
        instance,n,ours,theirs,source,best known
        p1,10,100,110,x,100
        p2,20,200,200,x,160
        p3,30,330,300,y,300
        p4,40,400,infeasible,y,500
        p5,50,500,,y,
        Average,30,306,203,,
        * after one hour
        """;

    private static readonly RunTable Wide = new(new AnalysisSpec(), []) { Wide = [] };

    [Fact]
    public void Each_column_of_results_is_a_method_and_what_is_left_out_is_named()
    {
        var notes = new ReadingNotes();

        JsonNode analysis = Analysed.Json(Table, Wide, notes);

        JsonNode pair = analysis.Row("problemPairs", "ours", "theirs");
        Assert.Equal((3, 1, 1), ((int)pair["wins"], (int)pair["ties"], (int)pair["losses"]));
        Assert.Equal((10, 2), ((int)analysis["runs"], analysis["ranking"].AsArray().Count));
        Assert.All(["\"Average\"", "one hour", "\"n\"", "\"source\"", "\"best known\""], name =>
            Assert.Contains(notes.Skipped, note => note.Contains(name)));
    }

    [Theory]
    [InlineData(null)]
    [InlineData("instance")]
    [InlineData("seed")]
    public void A_wide_table_gives_the_analysis_of_the_same_runs_in_rows(string? block)
    {
        (int Problem, int Seed)[] rows = [.. Enumerable.Range(0, 20).Select(i => (i / 5, i % 5))];
        string wide =
            "instance,seed,a,b" + string.Concat(rows.Select(row => $"\np{row.Problem},{row.Seed},{Cost(row, 1)},{Cost(row, 2)}"));
        IEnumerable<string> runs =
            "ab".SelectMany((method, i) => rows.Select(row => $"{method},p{row.Problem},{row.Seed},{Cost(row, i + 1)}"));

        Assert.Equal(
            Analysed.Json(runs.Prepend("method,instance,seed,cost"), "cost", ["method", "instance"], "seed").ToString(),
            Analysed.Json(wide, Wide with { Block = block }).ToString());

        static int Cost((int Problem, int Seed) row, int method) =>
            100 * row.Problem + 50 + 4 * method + (row.Seed * 7 + row.Problem) * method % 5;
    }

    [Fact]
    public void Columns_can_be_chosen() => Assert.Equal(
        "best known",
        (string)Analysed.Json(Table, Wide with { Wide = ["ours", "best known"] }).Row("problemWinners", "p2")["best"]);

    [Theory]
    [InlineData("330", "33O", "line 5, column C: \"33O\" is not a number.")]
    [InlineData("theirs", "ours", "there are two columns named \"ours\".")]
    [InlineData("ours,theirs", "size,optimum", "no column holds results.")]
    public void A_bad_wide_table_is_refused_with_the_place_and_the_cause(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Analysed.Json(Table.Replace(good, bad), Wide)).Message);

    [Fact]
    public void Gaps_are_measured_from_best_known_values_and_may_be_negative()
    {
        JsonNode analysis = Analysed.Json(Table, Wide with { BestKnown = Known(Table) });

        Assert.Equal((0 + 25 + 10 - 20 + 0) / 5.0, (double)analysis.Row("problemRanks", "ours")["meanGap"], 9);
        Assert.Equal(-20, (double)analysis.Row("bestKnown", "p4", "ours")["bestGap"]);
        Assert.Equal(
            [1, 0], ((string[])["ours", "theirs"]).Select(method => (int)analysis.Row("bestKnown", "p1", method)["reached"]));
        Assert.Contains("None is given for p5", analysis["notes"].ToString());
    }

    [Theory]
    [InlineData("problem,best,optimal,source\ndata/P1.json,50,yes,x")]
    [InlineData("Best values\n\nname;value\np1;50,0\np1;50")]
    [InlineData("problem,best\nP1,60\np1,50")]
    public void A_best_known_value_is_found_however_its_table_is_kept(string text) =>
        Assert.Equal(50, Known(text).For(0, ["p1", "p2"]).Of("p1"));

    [Theory]
    [InlineData("problem,best\nq1,50", "no problem has a best-known value here.")]
    [InlineData("problem,best\np1,50\np1,60", "line 3, column B: p1 has two values, 50 and 60.")]
    [InlineData("problem,best\np 1,50\nP1,60", "line 3, column B: p1 has two values, 50 and 60.")]
    [InlineData("problem,best\np1,5O\np2,3", "line 2, column B: \"5O\" is not a number.")]
    [InlineData("problem,n,z\np1,5,50", "with problem above the names and best above the values.")]
    public void A_bad_table_of_best_known_values_is_refused(string text, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Known(text).For(0, ["p1"])).Message);

    private static BestKnownTable Known(string text) =>
        BestKnownTable.Read(SheetFile.Parse("best.csv", Encoding.UTF8.GetBytes(text)), "cost", [], null, new ReadingNotes());
}
