using LayoutFarm.Formats.Results;
using LayoutFarm.Studies.Analysis;

namespace LayoutFarm.Tests.Formats.Results;

public class MethodColumnsTests
{
    private static readonly RunTable Wide = new(new() { Response = "value" }, []) { Wide = [] };
    private static readonly int[] Costs = [400, 900, 520, 1300, 610, 1100, 450, 800];

    [Theory]
    [InlineData("time")]
    [InlineData("CPU (s)")]
    [InlineData("Laufzeit")]
    [InlineData("gap %")]
    [InlineData("iterations")]
    [InlineData("n")]
    [InlineData("VNS time")]
    public void A_figure_that_its_heading_gives_away_is_left_out(string heading) =>
        Assert.Equal(["ACO", "VNS"], Methods(Table(heading, row => 20 + row * row % 7)));

    [Theory]
    [InlineData("BKS")]
    [InlineData("LB")]
    [InlineData("lower bound")]
    [InlineData("known optimum")]
    public void A_bound_that_its_heading_gives_away_is_left_out(string heading) =>
        Assert.Equal(["ACO", "VNS"], Methods(Table(heading, row => Costs[row] - 5)));

    [Theory]
    [InlineData("aika", "small")]
    [InlineData("XQ", "small")]
    [InlineData("aika", "unrelated")]
    [InlineData("alaraja", "bound")]
    [InlineData("MSC", "best")]
    [InlineData("LB", "between")]
    [InlineData("SD", "between")]
    [InlineData("VNS best", "bound")]
    public void A_column_that_may_be_no_method_is_a_question_whose_answer_works(string heading, string numbers)
    {
        string table = Table(heading, row => numbers switch
        {
            "small" => 20 + row,
            "unrelated" => Costs[(row + 3) % Costs.Length],
            "bound" => Costs[row] - 5,
            "best" => Costs[row],
            _ => Costs[row] + 7,
        });

        string question = Wide.Question(table);

        Assert.StartsWith($"runs.csv, line 1, column D: the column \"{heading}\"", question);
        Assert.EndsWith("--columns ACO VNS.", question);
        Assert.Equal(["ACO", "VNS"], Methods(table, Wide with { Wide = ["ACO", "VNS"] }));
    }

    [Theory]
    [InlineData("ILS", -9)]
    [InlineData("ours", -9)]
    [InlineData("2-opt", 60)]
    [InlineData("firefly", 7)]
    [InlineData("random", 4000)]
    public void A_method_that_always_wins_or_always_loses_needs_no_question(string heading, int excess) =>
        Assert.Equal(["ACO", "VNS", heading], Methods(Table(heading, row => Costs[row] + excess)));

    [Theory]
    [InlineData("ACO best,ACO avg,VNS best,VNS avg", "--columns \"ACO best\" \"VNS best\".")]
    [InlineData("ACO paras,ACO keski,VNS paras,VNS keski", "--columns \"ACO paras\" \"VNS paras\".")]
    public void Two_figures_for_each_method_are_a_question(string headings, string answer) =>
        Assert.EndsWith(answer, Wide.Question(Analysed.Lines($"problem,{headings}", 4, row =>
            $"q{row},{Costs[row]},{Costs[row] + 9},{Costs[row] + 2},{Costs[row] + 4}")));

    [Fact]
    public void Times_are_compared_where_there_is_nothing_else() => Assert.Equal(
        ["ACO time", "VNS time"],
        Methods(Analysed.Lines("problem,n,ACO time,VNS time", 5, row => $"q{row},{10 * row},{1 + row},{90 * row + 30}")));

    [Theory]
    [InlineData("problem,ACO,VNS,ILS\nq1,400,410,kesken\nq2,500,505,kesken\nq3,600,620,590", "mixes words with numbers")]
    [InlineData("problem,ACO,VNS,ACO status\nq1,400,410,ok\nq2,500,505,infeasible", "mixes words with numbers or statuses")]
    [InlineData("problem,ACO,,VNS\nq1,400,390,410\nq2,500,480,505", "has no heading")]
    [InlineData("algorithm,q1,q2\nACO,400,410\nVNS,500,505", "the methods are rows")]
    public void What_would_be_passed_over_is_a_question(string table, string cause) =>
        Assert.Matches($"{cause}.*--columns", Wide.Question(table));

    [Fact]
    public void Names_below_an_empty_corner_are_the_problems() =>
        Assert.True(Wide.Read(",ACO,VNS\nq1,400,410\nq2,5000,5050").UsesGaps);

    [Fact]
    public void A_last_row_of_means_is_no_problem_whatever_it_is_called() =>
        Assert.Equal(6, Wide.Read("problem,ACO,VNS\nq1,400,410\nq2,500,530\nq3,900,920\nkeskiarvo,600,620").Runs.Count);

    // Each of the two methods is the better one in every second row.
    private static string Table(string heading, Func<int, int> third) => Analysed.Lines(
        $"problem,ACO,VNS,{heading}",
        Costs.Length,
        row => $"q{row},{Costs[row] + 15 * (row % 2)},{Costs[row] + 15 * (1 - row % 2)},{third(row)}");

    private static IEnumerable<string> Methods(string table, RunTable? named = null)
    {
        Experiment experiment = (named ?? Wide).Read(table);
        return experiment.Runs.Select(run => run.Levels[0]).Distinct();
    }
}
