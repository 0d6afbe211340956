using System.Text;
using LayoutFarm.Formats.Report;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies;
using LayoutFarm.Studies.Presentation;
using LayoutFarm.Studies.Results;
using LayoutFarm.Tests.Studies.Support;

namespace LayoutFarm.Tests.Studies.Sections;

public class ComparisonSectionTests
{
    private const string Study = """
        budget: {evaluations: 1}
        replicates: 12
        methods: {"My GA, 100%": {method: island-ga, settings: {population: 20}}}
        factors:
          problem: [plant.json, other.json, third.json]
          method: [anneal, island-ga, "my ga, 100%"]
        analysis: {control: island-ga}
        """;

    // By problem, what each level adds to the cost.
    private static readonly double[] Offsets = [-5, 0, 0, 5, 0, -5, 0, 0, 0];

    private static readonly StudyResults Results = LocalStudy.Run(
        LocalStudy.Read(Study), (cell, run) => 100 + Offsets[cell.Index] + (run.Replicate + cell.Index) % 3);

    private static readonly FindingsTable Table = Findings.Of(Results).Sections.Single(one => one.Key == "comparison").Tables[0];

    [Fact]
    public void Each_level_is_marked_against_the_control_on_each_problem()
    {
        Assert.Equal(["plant", "other", "third", "total"], Column("problem"));
        Assert.Equal(["+", "−", "≈", "1+ 1− 1≈"], Column("anneal mark"));
        Assert.Equal(["≈", "+", "≈", "1+ 0− 2≈"], Column("My GA, 100% mark"));
        Assert.Equal([95.0, 105.0, 100.0, null], Column("anneal best"));
        Assert.Equal([96.0, 106.0, 101.0, null], Column("anneal mean"));
        Assert.Equal(Math.Sqrt(8 / 11.0), (double)Column("anneal sd")[0], 1e-12);
        Assert.Equal(0.5, Column("anneal seconds")[0]);
    }

    [Fact]
    public void The_best_of_a_row_is_bold_and_so_is_whatever_ties_with_it()
    {
        string[][] bold = [.. Table.Bold.GroupBy(cell => cell.Row).OrderBy(row => row.Key)
            .Select(row => row.Select(cell => Table.Columns[cell.Column].Key).Order().ToArray())];

        Assert.Equal(["anneal best", "anneal mean"], bold[0]);
        Assert.Equal(["My GA, 100% best", "My GA, 100% mean"], bold[1]);
        Assert.Equal(6, bold[2].Length);
        Assert.Contains(@"\textbf{96.0}", LatexTable.Of(Table));
        Assert.Contains(@"\multicolumn{5}{c}{My GA, 100\%}", LatexTable.Of(Table));
    }

    [Fact]
    public void The_seconds_are_in_the_table_but_not_in_the_analysis_that_repeats()
    {
        var files = ResultFiles.Render(Results).ToDictionary(file => file.Path, file => Encoding.UTF8.GetString(file.Content));

        Assert.Contains("anneal seconds", files["tables/comparison.csv"]);
        Assert.Contains(",+,", files["tables/comparison.csv"]);
        Assert.Contains("anneal mean", files["analysis.json"]);
        Assert.DoesNotContain("anneal seconds", files["analysis.json"]);
    }

    [Fact]
    public void Levels_that_did_not_compete_fairly_have_neither_marks_nor_bold()
    {
        StudyResults results = LocalStudy.Run(
            LocalStudy.Read("problem: plant.json\nfactors: {method: [anneal, mcraft]}"),
            (cell, run) => 9 * cell.Index + run.Replicate);
        FindingsTable table = Findings.Of(results).Sections.Single(one => one.Key == "comparison").Tables[0];

        Assert.Empty(table.Bold);
        Assert.Null(table.Rows[0][^1]);
    }

    [Fact]
    public void Against_a_control_that_never_has_a_result_one_that_always_has_is_better()
    {
        StudyResults results = LocalStudy.Run(
            LocalStudy.Read("problem: plant.json\nfactors: {method: [anneal, auto]}"),
            (cell, run) => cell.Index == 0 ? double.PositiveInfinity : run.Replicate);
        FindingsTable table = Findings.Of(results).Sections.Single(one => one.Key == "comparison").Tables[0];

        Assert.Equal(("Works", "+"), (table.Rows[0][0], table.Rows[0][^1]));
    }

    [Fact]
    public void A_control_that_is_no_level_is_refused_before_any_run() => Assert.Contains(
        "Did you mean \"island-ga\"?",
        Assert.Throws<InputException>(() => LocalStudy.Read(Study.Replace("control: island-ga", "control: islandga"))).Message);

    [Fact]
    public void Labels_keep_an_extension_that_alone_tells_them_apart()
    {
        Assert.Equal(["a", "b, auto"], Labels.Bare(["a.json", "b.dat, auto"]));
        Assert.Equal(["a.json", "a.dat"], Labels.Bare(["a.json", "a.dat"]));
    }

    private static object[] Column(string key) =>
        [.. Table.Rows.Select(row => row[Table.Columns.ToList().FindIndex(column => column.Key == key)])];
}
