using LayoutFarm.Formats.Parsing;
using LayoutFarm.Formats.Results;
using LayoutFarm.Formats.Tables;
using LayoutFarm.Studies.Analysis;
using LayoutFarm.Studies.Runs;

namespace LayoutFarm.Tests.Formats.Results;

public class RunOutcomesTests
{
    private static readonly RunTable Costs = new(new(), ["method"]);

    [Theory]
    [InlineData("", "")]
    [InlineData("-", "ok")]
    [InlineData("—", "")]
    [InlineData("N/A", "")]
    [InlineData("NaN", "")]
    [InlineData("TLE", "")]
    [InlineData(">3600", "")]
    [InlineData("out of memory", "")]
    [InlineData("", "timeout")]
    [InlineData("", "OOM")]
    [InlineData("", "killed")]
    [InlineData("", "cut-off")]
    [InlineData("", "keskeytetty")]
    public void A_run_without_a_value_has_failed(string value, string status) =>
        Assert.Equal((RunStatus.Failed, null), Last(Costs, $"{value},{status}"));

    [Theory]
    [InlineData("no solution", "")]
    [InlineData("", "infeasible")]
    [InlineData("400", "time limit; no solution")]
    [InlineData("400", "unzulässig")]
    public void A_run_is_infeasible_where_it_says_so(string value, string status) =>
        Assert.Equal((RunStatus.Infeasible, null), Last(Costs, $"{value},{status}"));

    [Theory]
    [InlineData("timeout")]
    [InlineData("TIME_LIMIT")]
    [InlineData("cut-off")]
    public void A_time_out_keeps_its_value_without_a_note(string status)
    {
        var notes = new ReadingNotes();

        Observation run = Costs.Read(Table($"400,{status}"), notes).Runs[^1];

        Assert.Equal((RunStatus.Feasible, 400), (run.Status, run.Value));
        Assert.Empty(notes.Lines());
    }

    [Theory]
    [InlineData("stalled")]
    [InlineData("killed")]
    [InlineData("3")]
    public void A_value_beside_a_status_that_cannot_be_placed_is_a_question_with_two_answers(string status)
    {
        string question = Costs.Question(Table($"400,{status}"));

        Assert.Contains($"line 4, column C: the status \"{status}\"", question);
        Assert.Matches($"--solved {status} .* --unsolved {status} ", question);
        Assert.Equal((RunStatus.Feasible, 400), Last(Costs with { Solved = [status] }, $"400,{status}"));
        Assert.Equal((RunStatus.Failed, null), Last(Costs with { Unsolved = [status] }, $"400,{status}"));
    }

    [Theory]
    [InlineData("-1")]
    [InlineData("0")]
    [InlineData("keskeytetty")]
    public void A_value_that_may_stand_for_no_result_is_a_question(string value)
    {
        Assert.Contains($"--unsolved {value}", Costs.Question(Table($"{value},")));
        Assert.Equal((RunStatus.Failed, null), Last(Costs with { Unsolved = [value] }, $"{value},"));
    }

    [Fact]
    public void A_zero_may_be_declared_a_result() =>
        Assert.Equal((RunStatus.Feasible, 0), Last(Costs with { Solved = ["0"] }, "0,"));

    [Fact]
    public void An_exit_code_that_is_declared_unsolved_does_not_strike_an_equal_value() => Assert.Equal(
        [1.0, null],
        (Costs with { Solved = ["0"], Unsolved = ["1"] }).Read("method,cost,status\na,1,0\nb,2,1").Runs.Select(run => run.Value));

    [Fact]
    public void An_exit_code_that_every_value_has_needs_no_answer() =>
        Assert.Equal([5.0, null, 6.0], Costs.Read("method,cost,status\na,5,0\nb,,124\nb,6,0").Runs.Select(run => run.Value));

    [Fact]
    public void Statuses_are_found_under_any_heading() =>
        Assert.Equal(RunStatus.Infeasible, Costs.Read("method,cost,lopputulos\na,5,ok\nb,2,infeasible").Runs[^1].Status);

    [Fact]
    public void A_dash_in_a_wide_table_is_a_failed_run() => Assert.Equal(
        [RunStatus.Feasible, RunStatus.Feasible, RunStatus.Feasible, RunStatus.Feasible, RunStatus.Failed, RunStatus.Failed],
        new RunTable(new(), []) { Wide = [] }.Read("problem,GA,SA\na1,210,200\na2,310,-\na3,410,timeout").Runs
            .Select(run => run.Status));

    [Fact]
    public void A_decimal_mark_that_the_other_values_speak_against_is_a_question()
    {
        const string Table = "method,cost\na,\"1,250\"\nb,2";

        Assert.Contains("--decimal comma", Costs.Question(Table));
        Assert.Equal(1.25, (Costs with { Decimal = DecimalMark.Comma }).Read(Table).Runs[0].Value);
        Assert.Equal(1250, Costs.Read(Table.Replace("b,2", "b,980")).Runs[0].Value);
    }

    private static string Table(string last) => $"method,cost,status\na,500,ok\na,510,ok\nb,{last}";

    private static (RunStatus, double?) Last(RunTable table, string last)
    {
        Observation run = table.Read(Table(last)).Runs[^1];
        return (run.Status, run.Value);
    }
}
