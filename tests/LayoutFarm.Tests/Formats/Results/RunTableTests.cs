using System.Text;
using System.Text.Json.Nodes;
using LayoutFarm.Formats.Files;
using LayoutFarm.Formats.Report;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Formats.Results;

public class RunTableTests
{
    private const string Clean = """
        method,seed,cost
        Große,1,1200.5
        Große,2,1210.25
        Große,3,1190.75
        tabu,1,1300.5
        tabu,2,1290.5
        tabu,3,1320.25
        """;

    public static TheoryData<string> Forms =>
        ["bom", "utf16", "1252", "semicolons", "tabs", "thousands", "title", "total", "spellings", "order"];

    [Theory]
    [MemberData(nameof(Forms))]
    public void A_table_as_people_save_it_gives_the_same_analysis(string form)
    {
        string text = form switch
        {
            "semicolons" => Clean.Replace(',', ';').Replace('.', ',').Replace("\n", "\r\n"),
            "tabs" => Clean.Replace(',', '\t'),
            "thousands" => Clean.Replace(',', ';').Replace('.', ',').Replace(";12", ";1.2").Replace(";13", ";1.3"),
            "title" => "Results of March\n\n" + Clean.Replace("\ntabu,1", "\n,,\ntabu,1"),
            "total" => Clean + "\nTotal,,7512.75",
            "spellings" => Clean.Replace("tabu,2", " Tabu ,2.0"),
            "order" => string.Join('\n', Clean.Split('\n').Select(line => string.Join(',', line.Split(',').Reverse()))),
            _ => Clean,
        };
        byte[] bytes = form switch
        {
            "bom" => [.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(text)],
            "utf16" => [.. Encoding.Unicode.Preamble, .. Encoding.Unicode.GetBytes(text)],
            "1252" => new Recoding(Encoding.Latin1).Apply("runs.csv", Encoding.Latin1.GetBytes(text)),
            _ => Encoding.UTF8.GetBytes(text),
        };

        Assert.Equal(Json(Clean).ToString(), Analysed.Json(Analysed.Findings(bytes, "cost", ["method"], "seed")).ToString());
    }

    [Theory]
    [InlineData("1290.5", "12x", "runs.csv, line 6, column C: \"12x\" is not a number.")]
    [InlineData("1290.5", "1e300", "line 6, column C: 1E+300 is outside")]
    [InlineData("tabu,2", ",2", "line 6, column A: the method of this run is missing.")]
    [InlineData("tabu,2", "tab\uFFFD,2", "line 6, column A: \"tab\uFFFD\" holds a damaged character")]
    [InlineData("cost", "costs", "\"cost\" is not a column. Did you mean \"costs\"?")]
    public void A_bad_table_is_refused_with_the_place_and_the_cause(string good, string bad, string message) =>
        Assert.Contains(message, Assert.Throws<InputException>(() => Json(Clean.Replace(good, bad))).Message);

    [Fact]
    public void Runs_without_a_solution_are_counted_and_never_averaged()
    {
        JsonNode row = Json("""
            method,seed,feasible,cost,status
            a,1,TRUE,10,
            a,2,yes,20,
            a,3,false,1,
            a,4,true,inf,
            a,5,false,,failed
            a,6,true,NA,
            """).Row("summaries", "a");

        Assert.Equal((6, 2, 2, 15.0), ((int)row["runs"], (int)row["infeasible"], (int)row["failed"], (double)row["mean"]));
    }

    [Theory]
    [InlineData("infeasible", 1, 0)]
    [InlineData("No solution", 1, 0)]
    [InlineData("FALSE", 1, 0)]
    [InlineData("error", 0, 1)]
    [InlineData("optimal", 0, 0)]
    public void A_status_counts_as_the_column_feasible_does(string status, int infeasible, int failed)
    {
        JsonNode row = Json($"method,seed,cost,Status\na,1,10,ok\na,2,4,{status}").Row("summaries", "a");

        Assert.Equal((infeasible, failed), ((int)row["infeasible"], (int)row["failed"]));
        Assert.Equal(infeasible + failed > 0 ? 10 : 7, (double)row["mean"]);
    }

    [Fact]
    public void A_problem_may_be_named_by_several_columns()
    {
        string rows =
            string.Concat(Enumerable.Range(0, 12).Select(i => $"\nf{i / 6},{i / 2 % 3},m{i % 2},{(10 + i % 2) << (i / 2)}"));

        JsonNode analysis = Analysed.Json("family,n,method,cost" + rows, new(new(), ["method"]) { Problem = ["family", "n"] });

        Assert.Equal(6, analysis["problemWinners"].AsArray().Count);
        Assert.Equal("m0", (string)analysis.Row("problemWinners", "f1, 2")["best"]);
        Assert.Equal(10, (double)analysis.Row("problemRanks", "m1")["worstGap"], 9);
    }

    [Fact]
    public void One_run_for_each_instance_is_compared_by_gaps_with_the_instances_as_blocks()
    {
        IEnumerable<string> rows = Enumerable.Range(1, 8)
            .SelectMany(i => new[] { $"old,p{i},{(101 + i) << i}", $"new,p{i},{100 << i}" });

        JsonNode analysis = Analysed.Json(rows.Prepend("solver,instance,cost"), "cost", ["solver"], block: "instance");

        Assert.Equal(5.5, (double)analysis.Row("ranking", "2", "old")["mean"], 9);
        Assert.Equal(2.0 / 256, (double)analysis.Row("rankTests", "old", "new")["p"]);
    }

    [Fact]
    public void The_runs_file_of_a_study_gives_the_conclusion_of_the_study()
    {
        Study study = LocalStudy.Read(
            "factors: {problem: [plant.json, other.json], islands: [1, 2, 3]}\nmethod: island-ga\nreplicates: 15");
        StudyResults results = LocalStudy.Run(study, (cell, run) => (run.Replicate, cell.Index) switch
        {
            (3, 1) => double.NaN,
            (4, 2) => double.PositiveInfinity,
            _ => 100 + 9 * cell.Index + run.Seed % (7 + cell.Index),
        });

        byte[] runs = ResultFiles.Render(results).Single(file => file.Path == "runs.csv").Content;

        Assert.Equal(
            Findings.Of(results).Conclusion,
            Analysed.Findings(runs, "cost", ["problem", "islands"], "replicate").Conclusion);
    }

    [Fact, Long]
    public void Any_edit_of_a_table_ends_in_findings_or_in_a_refusal()
    {
        string table = "method,problem,seed,feasible,cost\n"
            + string.Join('\n', Enumerable.Range(0, 18).Select(i => $"m{i % 3},p{i / 9},{i / 3 % 3},true,{i * i % 7}"));
        string[] intruders = ["", "0", "-1", "1e59", "1e-59", "inf", "nan", "false", "m0", "p1", "Total", "\"", "1,5", ";", "\n"];
        string[][] factors = [["method"], ["method", "problem"], ["problem"], ["method", "seed"]];
        Mutants.EndWell(table, 250, intruders, (text, random) =>
        {
            Findings findings = Analysed.Findings(
                Encoding.UTF8.GetBytes(text), "cost", factors[random.Next(4)], random.Next(2) == 0 ? "seed" : null);
            string conclusion = TextSummary.Of(findings, _ => true).Split("\n\n")[^1];
            Assert.DoesNotMatch("NaN|∞|Infinity", conclusion + Figures(findings));
            if (random.Next(10) == 0)
            {
                ResultFiles.Render(findings, []);
            }
        });

        static string Figures(Findings findings) => string.Join(' ', findings.Sections.SelectMany(section => section.Tables)
            .SelectMany(table => table.Rows).SelectMany(row => row).OfType<double>().Where(double.IsNaN));
    }

    private static JsonNode Json(string table) => Analysed.Json([table], "cost", ["method"], "seed");
}
