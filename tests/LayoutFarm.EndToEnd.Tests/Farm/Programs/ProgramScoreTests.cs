using System.Text;
using System.Text.Json;
using LayoutFarm.EndToEnd.Tests.Farm.Support;
using LayoutFarm.Farm.Programs;
using LayoutFarm.Formats.Programs;
using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Designs;
using LayoutFarm.Studies.Results;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.EndToEnd.Tests.Farm.Programs;

/// <summary>Made-up output. "5@40" stands for a line with a layout that costs 5, after 40 evaluations.</summary>
public sealed class ProgramScoreTests
{
    private const string Hundred = "budget: {evaluations: 100}";

    private const string Plant = """
        {"site": {"width": 20, "height": 1}, "departments": [{"id": "a", "area": 1}, {"id": "b", "area": 1}],
         "flows": [{"from": "a", "to": "b", "amount": 1}]}
        """;

    [Theory]
    [InlineData(Hundred, "9@1 5@40 2@101", 5, 100)]
    [InlineData(Hundred, "9@1 5@100 2@101 1@7", 5, 100)]
    [InlineData(Hundred, "9@1 5@40 5@100", 5, 100)]
    [InlineData(Hundred, "9@1 5@40 5@60", 5, 60)]
    [InlineData(Hundred, "5@40", 5, 40)]
    [InlineData(Hundred, "9@1 5@96", 5, 96)]
    [InlineData(Hundred, "9@1 5@40", 5, 0)]
    [InlineData(Hundred, "9@1 5@40 5@0", 5, 0)]
    [InlineData("budget: {time: 1s}", "9@1 5@200000 5@300000", 5, 300_000)]
    [InlineData("budget: {evaluations: 100000}", "9@1 5@200000", 9, 100_000)]
    [InlineData("", "9@1 5@200000", 5, 200_000)]
    [InlineData("", "9@1 5@40", 5, 40)]
    public void The_last_layout_within_a_stated_budget_counts_with_what_the_lines_show_was_spent(
        string budget, string lines, double cost, long spent)
    {
        RunOutput output = Score(budget, Lines(lines));

        Assert.Equal((cost, spent, null, null), (Cost(output), output.Result.Evaluations, output.Result.Cause, output.HoldsFor));
        Assert.Equal(cost, output.Result.Traces[0][^1].Objective);
    }

    [Fact]
    public void A_run_without_a_layout_within_its_budget_is_unsolved()
    {
        RunResult result = Score(Hundred, Lines("5@101")).Result;

        Assert.Equal((RunStatus.Infeasible, 100), (result.Status, result.Evaluations));
        Assert.Equal("it printed no layout within its budget of 100 evaluations.", result.Cause);
    }

    [Fact]
    public void Stating_the_default_budget_makes_another_recipe() =>
        Assert.NotEqual(RunOf("").Key, RunOf("budget: {evaluations: 100000}").Key);

    [Fact]
    public void Wherever_a_timeout_cuts_a_line_the_last_whole_layout_counts()
    {
        string whole = Lines("9@1"), next = Lines("5@40").TrimEnd();
        for (int length = 0; length <= next.Length; length++)
        {
            RunOutput output = Score(Hundred, whole + next[..length], exitCode: null);

            Assert.Equal(length < next.Length ? (9, 1) : (5, 40), (Cost(output), output.Result.Evaluations));
            Assert.StartsWith("it did not end within its timeout", output.Result.Cause);
            Assert.Equal(RunOf(Hundred).Recipe.Program.Digest, output.HoldsFor);
        }
    }

    [Fact]
    public void The_table_of_runs_marks_one_that_was_cut_off()
    {
        Study study = StudyOf("");
        RunRow[] rows = [.. new int?[] { null, 0 }.Select(code =>
            new RunRow(study.Cells[0], 1, 1, Score("", Lines("5@40"), code).Result, new("node", default, 1)))];

        string table = Encoding.UTF8.GetString(RunFiles.Runs(new(study, rows, [], Complete: true)));

        Assert.EndsWith("1,1,true,5,40,cut-off\n1,1,true,5,40,feasible\n", table);
    }

    [Fact]
    public void A_program_that_is_stopped_beyond_its_budget_has_lost_nothing_by_it()
    {
        RunOutput[] outputs =
        [
            Score(Hundred, Lines("5@40 2@101"), exitCode: null),
            Score("budget: {time: 1s}", Lines("5@40") + "{\"depart", exitCode: null, outOfTime: true),
        ];

        Assert.All(outputs, output => Assert.Equal((5, null, null), (Cost(output), output.Result.Cause, output.HoldsFor)));
    }

    [Theory]
    [InlineData("", null, "did not end within its timeout")]
    [InlineData("5@40", 1, "exit code 1")]
    [InlineData("5@40 2@101", 1, "exit code 1")]
    public void A_timeout_without_a_layout_and_a_crash_with_one_are_failed_runs(string lines, int? exitCode, string cause)
    {
        RunResult result = Score(Hundred, Lines(lines), exitCode).Result;

        Assert.Equal(RunStatus.Failed, result.Status);
        Assert.Contains(cause, result.Cause);
    }

    [Fact]
    public void A_programs_seed_is_the_low_31_bits_of_its_runs()
    {
        Study study = StudyOf("");
        RunSpec[] runs = [.. Enumerable.Range(1, 50).Select(replicate => study.Run(study.Cells[0], replicate))];

        Assert.Equal(
            runs.Select(run => run.Seed & int.MaxValue),
            runs.Select(run => JsonElement.Parse(ProgramInput.Of(run)).GetProperty("seed").GetInt64()));
    }

    private static double Cost(RunOutput output) => output.Result["cost"].Value;

    private static Study StudyOf(string budget) =>
        new Sample($"method: mine\nprograms: {{mine: {{command: [mine]}}}}\n{budget}") { Plant = Plant }.Study;

    private static RunSpec RunOf(string budget)
    {
        Study study = StudyOf(budget);
        return study.Run(study.Cells[0], 1);
    }

    private static RunOutput Score(string budget, string printed, int? exitCode = 0, bool outOfTime = false) => ProgramRun.Of(
        RunOf(budget), new ProgramEnd(exitCode, Encoding.UTF8.GetBytes(printed), Flooded: false, "") { OutOfTime = outOfTime });

    private static string Lines(string lines) => string.Concat(lines.Split(' ', StringSplitOptions.RemoveEmptyEntries)
        .Select(line => line.Split('@'))
        .Select(line => $"{{\"departments\": [{Box("a", "0")}, {Box("b", line[0])}], \"evaluations\": {line[1]}}}\n"));

    private static string Box(string id, string x) => $$"""{"id": "{{id}}", "x": {{x}}, "y": 0, "width": 1, "height": 1}""";
}
